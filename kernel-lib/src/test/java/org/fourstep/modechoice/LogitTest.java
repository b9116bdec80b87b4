package org.fourstep.modechoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Vectors;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;

class LogitTest {
    private static final double LN2 = Math.log(2);

    @Test
    void sharesGoByTheExponentials() {
        SplitSolution split = Logit.of(Mode.of("car", Math.log(5)), Mode.of("bus", LN2), Mode.of("walk", 0))
                .trips(800)
                .solve();
        assertThat(split.trips().toArray()).containsExactly(row(500, 200, 100), within(1e-9));
    }

    @Test
    void generalisedCostBecomesUtility() {
        SplitSolution split = Logit.of(
                        Mode.of("car").with("ride", 10).with("fare", 2),
                        Mode.of("bus").with("ride", 40).with("fare", 1))
                .generalisedCost("0.1 ride + fare")
                .beta(LN2)
                .solve();
        assertThat(split.step("utilities").series("costs").toArray()).containsExactly(3, 5);
        assertThat(split.shares().get("car")).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void aNestCompetesAsOne() {
        Logit buses = Logit.of(Mode.of("car", 0), Mode.of("red", Math.log(3)), Mode.of("blue", Math.log(4)))
                .nest("bus", 0.5, "red", "blue");
        // Scaled, the nest's weight is √(9 + 16); unscaled, √(3 + 4).
        assertThat(buses.solve().shares().toArray())
                .containsExactly(row(1 / 6.0, 5 / 6.0 * 9 / 25, 5 / 6.0 * 16 / 25), within(1e-12));
        assertThat(buses.unscaled().solve().shares().get("red"))
                .isCloseTo(Math.sqrt(7) / (1 + Math.sqrt(7)) * 3 / 7, within(1e-12));
        assertDerivationsHold(buses.solve());
    }

    @Property(tries = 40, seed = "4")
    void onlyDifferencesInUtilityMatter(
            @ForAll @IntRange(min = -5000, max = 5000) int shift, @ForAll @IntRange(min = 1, max = 10) int tenths) {
        IntFunction<double[]> shares = by -> Logit.of(Mode.of("a", by + 0.5), Mode.of("b", by - 0.25), Mode.of("c", by))
                .nest("n", tenths / 10.0, "b", "c")
                .solve()
                .shares()
                .toArray();
        assertThat(shares.apply(shift)).containsExactly(shares.apply(0), within(1e-7));
        assertThat(Vectors.sum(shares.apply(shift))).isCloseTo(1, within(1e-12));
    }

    @Test
    void elasticitiesAreDirectAndCross() {
        Solution split = Logit.of(Mode.of("bus", "1 - 0.5 fare").with("fare", 2), Mode.of("car", Math.log(3)))
                .sensitivity("bus", "fare")
                .solve();
        assertThat(split.series("elasticities").toArray()).containsExactly(row(-0.75, 0.25), within(1e-9));
    }

    @Test
    void matricesAreSplitPairByPairAndADashIsNoService() {
        SplitSolution split = Logit.of(
                        Mode.of("car").with("cost", Matrix.parse("1 2\n2 1")),
                        Mode.of("bus").with("cost", Matrix.parse("- 2\n4 2")))
                .beta(LN2)
                .trips(Matrix.of(row(10, 20), row(50, 30)))
                .solve();
        assertCells(split.trips("bus"), 1e-9, row(0, 10), row(10, 10));
        assertThat(split.trips().get("car")).isCloseTo(80, within(1e-9));
        assertThat(split.toString()).doesNotContain("NaN");
        assertDerivationsHold(split);
    }

    @Test
    void aUtilityMustHaveItsAttributes() {
        assertRefused(
                () -> Logit.of(Mode.of("car", "-0.1 time - parking").with("time", 3), Mode.of("bus", 0))
                        .solve(),
                "'car'",
                "'parking'");
        assertThat(Logit.of(Mode.of("car", "-0.1 time").with("time", 3).with("toll", 2), Mode.of("bus", 0))
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("toll");
        assertRefused(
                () -> Logit.of(Mode.of("car", 0), Mode.of("bus", 0))
                        .nest("n", 0.5, "tram")
                        .solve(),
                "no mode 'tram'");
    }

    @Test
    void aPivotStartsFromTodaysShares() {
        PivotLogit today = PivotLogit.of(Series.of("car", 0.75).and("bus", 0.25));
        assertThat(today.utilityChanges(Series.of("bus", LN2)).solve().shares().get("bus"))
                .isCloseTo(0.4, within(1e-12));
        assertRefused(
                () -> PivotLogit.of(Series.of("car", 0.7).and("bus", 0.2))
                        .utilityChanges(0, 1)
                        .solve(),
                "add up to 0.9");
    }
}
