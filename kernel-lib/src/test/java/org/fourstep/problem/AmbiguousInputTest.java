package org.fourstep.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertRefused;

import org.fourstep.data.Matrix;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a student may well type, and that has a second reading. */
class AmbiguousInputTest {
    private static final String ROAD =
            "method: all-or-nothing\nlinks: [[1, 2, 5], [2, 3, 4], [3, 4, 2]]\ntwoWay: true\ntrips: ";
    private static final String GROWTH = "method: uniform-growth\nbase: [[20, 30], [36, 32]]\n";

    private static Solution solve(String problem) {
        return ProblemFile.parse(problem).solve();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[1, 4, 200]]", "[[1, 4, 200], [2, 4, 100]]", "|\n  1 4 200\n  2 4 100"})
    void tripsTypedLikeLinksAreRefused(String trips) {
        assertRefused(() -> solve(ROAD + trips), "line 4", "200 trips from node 1 to node 4", "from, to, trips");
    }

    @Test
    void threeSuchRowsAreAMatrixWithAWarning() {
        Solution loaded = solve(ROAD + "[[1, 4, 200], [2, 4, 100], [1, 3, 50]]");
        assertThat(loaded.series("volumes").get("1-2")).isEqualTo(4 + 200);
        assertThat(loaded.warnings()).singleElement().asString().contains("three zones", "from, to, trips");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[from, to, trips], [1, 4, 200], [2, 4, 100]]",
                "[{from: 1, to: 4, trips: 200}, {to: 4, from: 2, trips: 100}]",
                "[[0, 0, 0, 200], [0, 0, 0, 100]]"
            })
    void tripsThatReadOneWayAreLoaded(String trips) {
        Solution loaded = solve(ROAD + trips);
        assertThat(loaded.series("volumes").toArray()).containsExactly(200, 0, 300, 0, 300, 0);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void zerosAreNoPairThoughANodeIsCalledZero() {
        Solution loaded = solve(
                "method: all-or-nothing\nlinks: [[0, 1, 5], [1, 2, 4]]\nzones: [0, 1, 2]\ntrips: [[0, 0, 9], [0, 0, 4], [0, 0, 0]]");
        assertThat(loaded.series("volumes").toArray()).containsExactly(9, 13);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void theRefusalOfAMatrixShowsHowToWriteOne() {
        assertRefused(() -> solve(ROAD + "200"), "line 4", "one number, 200", "{A: {B: 30}}");
        assertRefused(() -> solve(ROAD + "[{1: 20, 2: 30}]"), "line 4", "{from: A, to: B, value: 30}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"growth: 20%", "originGrowth: [1.1, 20%]", "destinationGrowth: {1: 20%, 2: 1.1}"})
    void growthInPerCentIsRefused(String growth) {
        assertRefused(() -> solve(GROWTH + growth), "line 3", "'20%'", "give 1.2");
    }

    @Test
    void aScenarioThatGrowsInPerCentIsRefused() {
        assertRefused(
                () -> solve("method: forecast\nbase: ../notebooks/town/forecast.yaml\ngrow: {households: 15%}"),
                "line 3",
                "'15%'",
                "give 1.2");
    }

    @Test
    void factorsThatAreAllBelowOneGetAWarning() {
        UniformGrowth problem = UniformGrowth.of(Matrix.parse("20 30\n36 32"));
        assertThat(problem.growth(0.2).solve().warnings())
                .singleElement()
                .asString()
                .contains("0.2", "1.2");
        assertThat(problem.growth(0.2, 0.3).solve().warnings()).anyMatch(text -> text.contains("above 0.3"));
        assertThat(problem.growth(0.9, 1.1).solve().warnings()).noneMatch(text -> text.contains("trips fall"));
    }

    @Test
    void numbersThatLookLikeLabelsOrTotalsGetAWarning() {
        assertThat(Matrix.parse("1 20 30\n2 36 32").warnings())
                .singleElement()
                .asString()
                .contains("first column", "O/D");
        assertThat(Matrix.parse("20 30 50\n36 32 68\n56 62 -").warnings())
                .singleElement()
                .asString()
                .contains("zone 3", "totals");
        assertThat(solve("method: uniform-growth\ngrowth: 2\nbase: [[1, 1, 20], [1, 2, 30], [2, 1, 36], [2, 2, 32]]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("4 rows by 3 columns", "from, to, value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 20\n2 36",
                "20 30 50\n36 32 68\n56 61 9",
                "0 0 0\n0 0 0\n0 0 7",
                "O/D A B C\nA 1 1 2\nB 1 1 2\nC 2 2 4"
            })
    void otherMatricesGetNone(String matrix) {
        assertThat(Matrix.parse(matrix).warnings()).isEmpty();
    }

    @Test
    void frictionWithNoFormIsShownTheForms() {
        assertRefused(
                () -> solve("method: gravity\nproductions: [1]\nattractions: [1]\ncosts: [[1]]\nfriction: 2"),
                "line 5",
                "{power: 2}",
                "frictionFactors");
    }
}
