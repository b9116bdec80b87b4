package org.fourstep.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.ExampleFiles;
import org.fourstep.Networks;
import org.fourstep.data.Network;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class ShortestPathTest {
    private static final List<String> ALGORITHMS = List.of("moore", "shortreed-wilson", "dijkstra", "desopo");
    // Node 2 is first reached in 9, and later in 2 by way of 3.
    private static final ShortestPath DETOUR =
            ShortestPath.of(Network.parse("1 2 9\n1 3 1\n2 4 1\n3 2 1\n4 5 1")).origin(1);

    @Property(tries = 60, seed = "5")
    void allFourAgreeWithFloyd(@ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int nodes) {
        Network network = Networks.random(seed, nodes);
        double[][] least = Networks.leastTimes(
                network, network.table().doubleColumn("time").asDoubleArray());
        for (String algorithm : ALGORITHMS) {
            PathSolution tree =
                    ShortestPath.of(network).origin(1).algorithm(algorithm).solve();
            assertThat(tree.times().toArray()).containsExactly(least[0]);
            assertThat(tree.order().stream().map(node -> tree.times().get(node)).toList())
                    .isSorted()
                    .hasSize(nodes);
            assertDerivationsHold(tree);
        }
        assertCells(ShortestPath.of(network).solve().skims(), 0, least);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dijkstra; 1-2 1-3 3-2 2-4 4-5",
                "moore; 1-2 1-3 2-4 3-2 4-5 2-4 4-5",
                "desopo; 1-2 1-3 2-4 3-2 2-4 4-5",
                "shortreed-wilson; 1-2 1-3 2-4 3-2 4-5 2-4 4-5"
            })
    void eachTriesTheLinksInItsOwnOrder(String algorithm, String links) {
        Table trials = DETOUR.algorithm(algorithm).solve().step("search").table();
        assertThat(trials.stream()
                        .filter(row -> !row.getString("To").equals("no link"))
                        .map(row -> row.getString("From") + "-" + row.getString("To"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(links);
    }

    @Test
    void eachShowsItsOwnList() {
        assertThat(DETOUR.solve().step("search").text("list", 2)).isEqualTo("3 (1), 2 (9)");
        assertThat(DETOUR.algorithm("moore").solve().step("search").text("list", 4))
                .isEqualTo("4, 2");
        assertThat(DETOUR.algorithm("desopo").solve().step("search").text("list", 4))
                .isEqualTo("2, 4");
        assertThat(DETOUR.algorithm("shortreed-wilson").solve().step("search").text("list", 2))
                .isEqualTo("2-4, 3-2");
    }

    @Test
    void aTieGoesToTheLowerNodeInNaturalOrderAndIsPointedOut() {
        PathSolution tree = ShortestPath.of(Network.parse("1 11 0.1\n1 2 0.1\n11 5 0.2\n2 5 0.2\n1 7 0.3"))
                .origin(1)
                .solve();
        assertThat(tree.order()).containsExactly("1", "2", "11", "5", "7");
        assertThat(tree.path(5)).containsExactly("1", "2", "5");
        assertThat(tree.toString()).contains("A tie: 5 is reached in 0.3 by the link 11-5");
    }

    @Test
    void whatIsNotReachedIsSaid() {
        PathSolution tree = DETOUR.origin(4).solve();
        assertThat(tree.list("unreached")).containsExactly("1", "2", "3");
        assertThat(tree.toString()).contains("set twoWay").doesNotContain("NaN", "Infinity");
        assertRefused(() -> DETOUR.origin(4).destination(1).solve(), "no path leads from 4 to 1");
        assertRefused(() -> DETOUR.origin(6).solve(), "no node '6'");
        assertThat(DETOUR.origin(5).algorithm("shortreed-wilson").solve().order())
                .containsExactly("5");
    }

    @Test
    void noPathCrossesAClosedZone() {
        assertThat(DETOUR.zones(1, 3).throughZones(false).solve().times().get(5))
                .isEqualTo(11);
    }

    @Test
    void theMatricesMarkDirections() {
        Solution matrices = ExampleFiles.solve("network-matrices");
        assertCells(matrices.matrix("connection"), 0, row(0, 1, -1), row(1, 0, 1), row(1, -1, 0));
        assertCells(matrices.matrix("incidence"), 0, row(1, -1, 0, -1), row(-1, 1, 1, 0), row(0, 0, -1, 1));
    }
}
