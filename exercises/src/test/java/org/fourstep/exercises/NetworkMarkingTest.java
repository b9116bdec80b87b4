package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fourstep.assignment.AllOrNothing;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.paths.ShortestPath;
import org.fourstep.working.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkMarkingTest {
    // From 1, both ways to 4 take 9 minutes, and the direct link 10.
    private static final Network TIED = Network.parse("1 2 4\n2 4 5\n1 3 6\n3 4 3\n1 4 10\n4 5 2");
    private static final AllOrNothing LOADING = AllOrNothing.of(TIED).trips(1, 5, 500);

    private static List<String> slips(Problem<?> problem, String answer) {
        return Checker.check(problem, Answer.parse(answer)).errors().stream()
                .map(Slip::toString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"500, 500, 0, 0, 0, 500", "0, 0, 500, 500, 0, 500", "200, 200, 300, 300, 0, 500"})
    void anyLoadingOfShortestPathsIsRight(String volumes) {
        assertThat(slips(LOADING, "link volumes: {volumes: [" + volumes + "]}")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "500, 500, 500, 500, 0, 500",
                "0, 0, 0, 0, 500, 500",
                "500, 0, 0, 500, 0, 500",
                "0, 0, 0, 0, 0, 500"
            })
    void aLoadingThatLosesTripsOrTakesASlowerPathIsNot(String volumes) {
        assertThat(slips(LOADING, "link volumes: {volumes: [" + volumes + "]}")).isNotEmpty();
    }

    @Test
    void aSlipBesideATieIsTheOnlyError() {
        assertThat(slips(LOADING, "link volumes: {volumes: [0, 0, 500, 500, 0, 50]}"))
                .containsExactly("link volumes, volumes at 4-5: decimal-point");
    }

    @Test
    void theCascadeFollowsTheStudentsOwnTree() {
        String tree = "tree from 1: {predecessors: {2: 1, 3: 1, 4: 3, 5: 4}}\n";
        assertThat(
                        slips(
                                LOADING.loading("cascade"),
                                tree
                                        + "cascade from 1: {volumes: [500, 0, 500, 500, 500]}\nlink volumes: {volumes: [0, 0, 500, 500, 0, 500]}"))
                .isEmpty();
    }

    @Test
    void aMissedShortcutCostsOnce() {
        assertThat(slips(
                        ShortestPath.of(TIED).origin(1),
                        "tree: {times: [0, 4, 6, 10, 12], predecessors: ['-', 1, 1, 1, 4]}"))
                .hasSize(1)
                .allMatch(slip -> slip.startsWith("tree, times at 4"));
    }

    @Test
    void nodesThatTieMayComeInEitherOrderButOnlyOnce() {
        ShortestPath star =
                ShortestPath.of(Network.parse("1 2 4\n1 3 4\n1 4 7")).origin(1);
        assertThat(slips(star, "order: {order: [1, 3, 2, 4]}")).isEmpty();
        assertThat(slips(star, "order: {order: [1, 3, 3, 4]}")).hasSize(1);
        assertThat(slips(star, "order: {order: [1, 2, 4, 3]}")).hasSize(2);
    }

    @Test
    void loadingOneDirectionIsNamed() {
        AllOrNothing road = AllOrNothing.of(Network.parse("1 2 4\n2 3 5").twoWay())
                .trips(Matrix.parse("0 10 20\n30 0 40\n50 60 0"));
        assertThat(slips(road, "link volumes: {volumes: [30, 0, 60, 0]}"))
                .containsExactly("link volumes, volumes: one-direction-only");
    }
}
