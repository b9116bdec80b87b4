package org.fourstep.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.internal.base.Labels;

class TreeTest {
    private static final int NODES = 12;
    private static final int LINKS = 40;

    /** The networks have parallel links, loops, times of 0, a shut link, and nodes that no path crosses or reaches. */
    @Property(tries = 300, seed = "9")
    void aTreeRegrownFromOldPathsHasBellmansTimes(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = new Graph(
                Labels.of(IntStream.range(0, NODES).boxed().toList()),
                random.ints(LINKS, 0, NODES).toArray(),
                random.ints(LINKS, 0, NODES).toArray(),
                BitSet.valueOf(new long[] {1}),
                node -> node < 2);
        PathTrie known = new PathTrie();
        Tree tree = new Tree(graph, 0);
        for (int round = 0; round < 4; round++) {
            double[] times = random.ints(LINKS, 0, 4).asDoubleStream().toArray();
            double[] costs = new double[known.size()];
            known.fillCosts(times, costs);

            tree.regrow(times, 0, known, costs);

            assertThat(tree.time).containsExactly(bellman(graph, times));
            for (int node = 1; node < NODES; node++) {
                if (Double.isFinite(tree.time[node])) {
                    int[] path = graph.path(tree.entering, node);
                    assertThat(graph.from[path[0]]).isZero();
                    assertThat(Arrays.stream(path).mapToDouble(a -> times[a]).sum())
                            .isEqualTo(tree.time[node]);
                    if (random.nextBoolean()) {
                        remember(path, known);
                    }
                }
            }
        }
    }

    private static void remember(int[] links, PathTrie known) {
        int path = 0;
        for (int link : links) {
            path = known.extended(path, link);
        }
    }

    private static double[] bellman(Graph graph, double[] times) {
        double[] least = new double[NODES];
        Arrays.fill(least, 1, NODES, Double.POSITIVE_INFINITY);
        for (int pass = 0; pass < NODES; pass++) {
            for (int a = 0; a < LINKS; a++) {
                if (graph.allows(a, 0)) {
                    least[graph.to[a]] = Math.min(least[graph.to[a]], least[graph.from[a]] + times[a]);
                }
            }
        }
        return least;
    }
}
