package org.fourstep.modechoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertRefused;

import java.util.Map;
import org.fourstep.ExampleFiles;
import org.fourstep.data.Records;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;

class LogitEstimationTest {
    /** Each group is a value of x for the bus, then how many took the bus and how many the car. */
    private static LogitEstimation survey(int[]... groups) {
        StringBuilder text = new StringBuilder("person, mode, chosen, x, twice, own\n");
        int person = 0;
        for (int[] group : groups) {
            for (int k = 0; k < group[1] + group[2]; k++) {
                boolean bus = k < group[1];
                text.append(++person + ", car, " + !bus + ", 0, 0, " + group[0] + "\n");
                text.append(person + ", bus, " + bus + ", " + group[0] + ", " + 2 * group[0] + ", " + group[0] + "\n");
            }
        }
        return LogitEstimation.of(Records.parse(text.toString()));
    }

    private static final LogitEstimation TWO_GROUPS = survey(new int[] {0, 6, 2}, new int[] {1, 4, 8});

    @Test
    void twoGroupsGiveTheirLogOdds() {
        EstimationSolution fit = TWO_GROUPS.attributes("x").solve();
        assertThat(fit.converged()).isTrue();
        assertThat(fit.constants().get("bus")).isCloseTo(Math.log(3), within(1e-7));
        assertThat(fit.coefficients().get("x")).isCloseTo(-Math.log(6), within(1e-7));
        assertThat(fit.standardErrors().get("x"))
                .isCloseTo(Math.sqrt(1 / 6.0 + 1 / 2.0 + 1 / 4.0 + 1 / 8.0), within(1e-7));
        double best = 6 * Math.log(0.75) + 2 * Math.log(0.25) + 4 * Math.log(1 / 3.0) + 8 * Math.log(2 / 3.0);
        assertThat(fit.rhoSquared()).isCloseTo(1 - best / (20 * Math.log(0.5)), within(1e-9));
    }

    @Test
    void aTraitOfThePersonCountsOnlyOnOneMode() {
        assertThat(TWO_GROUPS.specific("own", "bus").solve().coefficients().get("own (bus)"))
                .isCloseTo(-Math.log(6), within(1e-7));
        assertRefused(() -> TWO_GROUPS.attributes("own").solve(), "'own' cannot be identified", "specific");
    }

    @Test
    void whatHasNoEstimateIsNamed() {
        assertRefused(
                () -> TWO_GROUPS.attributes("x", "twice").solve(),
                "'twice' cannot be identified",
                "collinear with 'x'");
        assertRefused(
                () -> survey(new int[] {0, 5, 0}, new int[] {1, 0, 5})
                        .attributes("x")
                        .solve(),
                "perfectly separated",
                "'x'");
        assertRefused(
                () -> survey(new int[] {0, 3, 2}, new int[] {1, 0, 5})
                        .attributes("x")
                        .solve(),
                "perfectly separated",
                "'x'");
        assertRefused(
                () -> survey(new int[] {0, 0, 5}, new int[] {1, 0, 5})
                        .attributes("x")
                        .solve(),
                "nobody chose 'bus'");
    }

    @Test
    void theModelThatDrewTheCourseSurveyIsFoundAgain() {
        Solution fit = ExampleFiles.solve("logit-estimation");
        Map.of("time", -0.06, "cost", -0.3, "income (car)", 0.015)
                .forEach((name, truth) -> assertThat(fit.series("coefficients").get(name))
                        .isCloseTo(
                                truth, within(2 * fit.series("standardErrors").get(name))));
        assertThat(0.2).isBetween(fit.number("valueOfTimeLow"), fit.number("valueOfTimeHigh"));
    }

    @Test
    void aPersonWhoLacksAValueIsLeftOutWholeAndCounted() {
        String text =
                "person, mode, chosen, time\n1, a, 1, 3\n1, b, 0, 5\n2, a, 0, 3\n2, b, 1, 4\n3, a, 1, 2\n3, b, 0, 6\n4, a, 1, NA\n4, b, 0, 1";
        Solution fit = LogitEstimation.of(Records.parse(text))
                .attributes("time")
                .constants(false)
                .solve();
        assertThat(fit.number("observations")).isEqualTo(3);
        assertThat(fit.warnings()).singleElement().asString().contains("1 of the 4 persons", "line 8");
        assertRefused(
                () -> LogitEstimation.of(Records.parse(text.replace("2, a, 0", "2, a, 1")))
                        .attributes("time")
                        .solve(),
                "person '2' has 2 chosen modes");
    }
}
