package org.fourstep.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertRefused;

import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.data.Series;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthSolution;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class SolutionTest {
    private final GrowthSolution run = Examples.furness()
            .rounding(Rounding.factors(2).trips(2))
            .iterations(1)
            .solve();

    @Test
    void aStepIsATablesawTableWithItsMargins() {
        Table table = run.step("iteration 1 rows").table();
        assertThat(table.columnNames())
                .containsExactly(
                        "Zone", "Factor aᵢ", "Πaᵢ", "1", "2", "3", "Total Oᵢ", "Target Pᵢ", "Target ÷ total rᵢ");
        assertThat(table.doubleColumn("2").asList()).startsWith(37.8, 36.8, 50.66, 125.26, 118.0);
        assertThat(run.step("iteration 1 rows").table("factors").doubleColumn(1).asList())
                .containsExactly(1.26, 1.15, 1.49);
        assertThat(Matrix.from(run.step("givens").table("base"))).isEqualTo(Examples.THREE);
    }

    @Test
    void zonesThatTablesawWouldConfuseKeepTheirColumns() {
        Table table =
                Examples.furness().zones("a", "A", "NA").solve().step("givens").table();
        assertThat(table.columnNames()).startsWith("Zone", "a", "A (2)", "NA");
        assertThat(table.stringColumn(0).asList()).startsWith("a", "A", "NA");
    }

    @Test
    void theConvergenceChartAndTableStartFromTheGivens() {
        // Row 3 is the worst at first, with 82 for 122. The error is 20 + 14 + 40 + 24 + 22 + 28.
        assertThat(run.convergence().getSeriesMap().get("Largest miss").getYData()[0])
                .isCloseTo(40 / 122.0, within(1e-12));
        assertThat(run.convergenceTable().doubleColumn("Error").asList()).containsExactly(148.0, 1.52);
    }

    @Test
    void wrongNamesAreRefusedWithTheRightOnes() {
        assertRefused(() -> run.step("iteration 1 row"), "Did you mean 'iteration 1 rows'");
        assertRefused(() -> run.step("givens").why("bases", 1, 1), "Did you mean 'base'");
        assertRefused(() -> run.step("givens").why("base", 1), "takes 2 labels");
        assertRefused(() -> run.trips().get(0, 1), "no row '0'", "1, 2, 3");
        assertRefused(() -> run.step("givens").matrix("rowTotals"), "series(\"rowTotals\")");
        assertRefused(() -> run.iteration(2), "1 iteration");
        assertRefused(() -> run.save("out.docx"), "out.docx", ".html");
    }

    @Test
    void resultsAndGivensAreCopied() {
        double[][] cells = {{1, 2}, {3, 4}};
        double[] targets = {6, 14};
        Furness problem = Furness.of(Matrix.of(cells)).productions(targets);
        cells[0][0] = 99;
        targets[0] = 99;
        GrowthSolution solved = problem.solve();
        solved.trips().toArray()[0][0] = 99;
        assertThat(solved.trips().get(1, 1)).isEqualTo(2);
    }

    @Test
    void methodsAreComparedSideBySide() {
        Series targets = Series.of(360, 1260, 3120);
        Comparison comparison = Furness.of(Examples.SYMMETRIC)
                .productions(targets)
                .attractions(targets)
                .iterations(1)
                .compareMethods();
        assertThat(comparison.table().stringColumn("Method").asList())
                .containsExactly(
                        "Uniform growth", "Average growth", "Detroit method", "Fratar method", "Furness method");
        Table trips = comparison.table("trips");
        assertThat(trips.doubleColumn("Average growth").get(2)).isEqualTo(700);
        assertThat(trips.doubleColumn("Detroit method").get(2)).isCloseTo(329, within(0.5));
        assertThat(comparison.convergence().getSeriesMap()).hasSize(6);
    }

    @Test
    void aComparisonSaysWhichMethodsItLeftOut() {
        Comparison comparison =
                Furness.of(Examples.THREE).productions(98, 106, 122).compareMethods();
        assertThat(comparison.solutions()).extracting(Solution::method).containsExactly("uniform-growth", "furness");
        assertThat(comparison.toString()).contains("Fratar method is left out");
    }
}
