package org.fourstep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.row;

import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.data.Series;
import org.fourstep.data.Stop;
import org.fourstep.working.Step;
import org.junit.jupiter.api.Test;

/** The numbers are those printed in course notes, or worked by hand as the comments show. */
class PrintedExamplesTest {
    private static final Matrix SYMMETRIC = Examples.SYMMETRIC;
    private static final Series TARGETS = Series.of(360, 1260, 3120);

    @Test
    void uniform() {
        GrowthSolution run = UniformGrowth.of(SYMMETRIC)
                .productions(TARGETS)
                .attractions(TARGETS)
                .solve();
        assertThat(run.step("iteration 1").get("areaFactor")).isCloseTo(3.646, within(0.0005));
        assertThat(run.trips().row(1).toArray()).containsExactly(row(218.8, 365, 729), within(0.5));
        assertThat(run.stop()).isEqualTo(Stop.ONE_PASS);
        assertThat(run.converged()).isFalse();
    }

    @Test
    void uniformByOneFactor() {
        assertCells(
                UniformGrowth.of(Matrix.of(row(10, 20), row(30, 40)))
                        .growth(1.5)
                        .solve()
                        .trips(),
                1e-12,
                row(15, 30),
                row(45, 60));
    }

    @Test
    void average() {
        // The factors are 1, 3 and 6, so cell (2, 3) is 300 × 4.5.
        assertCells(
                AverageGrowth.of(SYMMETRIC)
                        .productions(TARGETS)
                        .attractions(TARGETS)
                        .iterations(1)
                        .solve()
                        .trips(),
                1e-9,
                row(60, 200, 700),
                row(200, 60, 1350),
                row(700, 1350, 120));
    }

    @Test
    void detroit() {
        assertCells(
                Detroit.of(SYMMETRIC)
                        .productions(TARGETS)
                        .attractions(TARGETS)
                        .iterations(1)
                        .solve()
                        .trips(),
                0.5,
                row(16, 82, 329),
                row(82, 49.4, 1481),
                row(329, 1481, 197));
    }

    @Test
    void fratar() {
        Matrix base = Matrix.parse("  A B C D\nA - 10 12 18\nB 10 - 14 14\nC 12 14 - 6\nD 18 14 6 -");
        GrowthSolution run = Fratar.of(base).growth(2, 3, 1.5, 1).iterations(1).solve();
        assertCells(run.trips(), 0.5, row(0, 39, 19, 19), row(39, 0, 36, 24), row(19, 36, 0, 4), row(19, 24, 4, 0));
        // A shares 80 trips by the weights 30, 18 and 18; B shares 114 by 20, 21 and 14.
        Step step = run.step("iteration 1");
        assertThat(step.get("originEstimates", "A", "B")).isCloseTo(80 * 30 / 66.0, within(1e-9));
        assertThat(step.get("destinationEstimates", "A", "B")).isCloseTo(114 * 20 / 55.0, within(1e-9));
    }

    @Test
    void furnessByHandReproducesEveryPrintedDigit() {
        GrowthSolution run = Examples.furness()
                .rounding(Rounding.factors(2).trips(2))
                .iterations(1)
                .solve();
        assertThat(run.step("iteration 1 rows").series("factors").toArray()).containsExactly(1.26, 1.15, 1.49);
        assertThat(run.step("iteration 1 columns").series("factors").toArray()).containsExactly(1.03, 0.94, 1.04);
        assertCells(run.trips(), 0, row(25.96, 35.53, 36.69), row(42.64, 34.59, 28.7), row(33.76, 47.62, 40.29));
        assertThat(run.error()).isEqualTo(1.52);
        assertThat(run.step("iteration 1 rows").why("trips", 1, 2)).hasToString("T₁₂ = t₁₂ × a₁ = 30 × 1.26 = 37.80");
        assertThat(run.step("iteration 1 rows").why("factors", 3))
                .hasToString("a₃ = P₃ ÷ O₃ = 122 ÷ 82 = 1.4878 → 1.49");
    }

    @Test
    void furnessColumnsFirstAndOneSided() {
        Matrix base = Matrix.of(row(10, 30), row(10, 10));
        // Scaling the columns makes the rows 4 to 3 and 4 to 1; they then get 70 and 10 trips.
        GrowthSolution both = Furness.of(base)
                .productions(70, 10)
                .attractions(40, 20)
                .scaleAttractions()
                .columnsFirst()
                .iterations(1)
                .solve();
        assertThat(both.stepIds()).containsExactly("givens", "iteration 1 columns", "iteration 1 rows");
        assertCells(both.trips(), 1e-9, row(40, 30), row(8, 2));
        GrowthSolution single = Furness.of(base).attractions(40, 20).solve();
        assertThat(single.stepIds()).containsExactly("givens", "iteration 1 columns");
        assertCells(single.trips(), 1e-9, row(20, 15), row(20, 5));
        assertThat(single.converged()).isTrue();
    }

    @Test
    void keepingTotalsGivesATieToTheSmallerCell() {
        // Halved, the row is 5.5, 1.5, 3: one trip is spare, and two cells tie for it.
        Matrix base = Matrix.of(row(11, 3, 6));
        assertCells(
                Furness.of(base)
                        .productions(10)
                        .rounding(Rounding.trips(0).keepTotals())
                        .solve()
                        .trips(),
                0,
                row(5, 2, 3));
        assertCells(
                Furness.of(base)
                        .productions(10)
                        .rounding(Rounding.trips(0))
                        .solve()
                        .trips(),
                0,
                row(6, 2, 3));
    }
}
