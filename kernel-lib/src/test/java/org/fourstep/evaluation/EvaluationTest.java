package org.fourstep.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.stream.Stream;
import org.fourstep.ExampleFiles;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    @Test
    void ranksAreDenseAndWeighted() {
        Solution ranking = ExampleFiles.solve("ranking");
        assertCells(ranking.step("ranks").matrix("ranks"), 0, row(1, 2, 2), row(3, 2, 1), row(3, 2, 1));
        assertThat(ranking.series("totals").toArray()).containsExactly(12, 12, 9);
        assertThat(ranking.text("best")).isEqualTo("tolls");
    }

    @Test
    void scaledScoresRunFromWorstToBestAndATieIsSaid() {
        Ranking routes =
                Ranking.of("a", "b", "c").criterion("time", "low", 10, 15, 30).criterion("reach", "high", 0, 1, 4);
        assertThat(routes.by("scaled").solve().series("totals").toArray()).containsExactly(1, 1, 1);
        assertThat(routes.solve().list("tied")).containsExactly("a", "b", "c");
        assertRefused(() -> routes.by("scores").solve(), "prefer the same way");
        assertRefused(() -> routes.criterion("cost", "low", 1, 2).solve(), "cost", "expected 3");
    }

    @Test
    void theBestRatioIsNotTheBestChoice() {
        // At 10%, 121 in each of two years is worth 210, and 121 in the second alone 100.
        Solution appraisal = ExampleFiles.solve("appraisal");
        assertThat(appraisal.series("npv").toArray()).containsExactly(row(110, 525 - 321), within(1e-9));
        assertThat(appraisal.series("benefitCost").toArray()).containsExactly(row(2.1, 525 / 321.0), within(1e-12));
        assertThat(appraisal.series("annualCost").get("signals")).isCloseTo(100 * 121 / 210.0, within(1e-9));
        assertThat(appraisal.series("incrementalRatios").get("roundabout")).isCloseTo(315 / 221.0, within(1e-12));
        assertThat(appraisal.text("best")).isEqualTo("roundabout");
    }

    @Test
    void aRateOfReturnIsGivenOnlyWhereThereIsJustOne() {
        Solution appraisal = Appraisal.of(
                        Alternative.of("one").cost(100).benefits(0, 144),
                        Alternative.of("two").cost(100).benefits(230).costs(0, 132),
                        Alternative.of("none").cost(5))
                .rate(0)
                .solve();
        assertThat(appraisal.series("irr").toArray()).containsExactly(row(0.2, Double.NaN, Double.NaN), within(1e-10));
        assertThat(appraisal.series("npv").toArray()).containsExactly(44, -2, -5);
        assertRefused(() -> Appraisal.of(Alternative.of("a")).rate(6).years(3).solve(), "rate is 6", "0.25");
    }

    @Test
    void aFleetKeepsUpTheHeadway() {
        Solution line = ExampleFiles.solve("transit-line");
        assertThat(Stream.of("headway", "cycleTime", "fleet").map(line::number)).containsExactly(8.0, 70.0, 9.0);
        TransitLine quiet = TransitLine.of(100).vehicleCapacity(60).runningTime(30);
        assertThat(quiet.maxHeadway(20).solve().number("fleet")).isEqualTo(3);
        assertThat(quiet.headwayStep(15).solve().number("headway")).isEqualTo(30);
    }
}
