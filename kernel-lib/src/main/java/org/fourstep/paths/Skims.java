package org.fourstep.paths;

import java.util.Arrays;
import org.fourstep.data.Drawing;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.graph.Cores;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.Tree;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The least time between each pair of zones. */
final class Skims {
    private Skims() {}

    static void record(Working working, Roads roads, Labels zones, int[] nodes) {
        Graph graph = roads.graph;
        double[][] least = new double[nodes.length][];
        Cores.sum(nodes.length, graph.links(), 0, () -> {
            Tree tree = new Tree(graph, Numbers.TIE);
            return (i, none) -> {
                tree.grow(roads.streets.free, nodes[i]);
                least[i] = Vectors.of(
                        nodes.length, j -> Double.isFinite(tree.time[nodes[j]]) ? tree.time[nodes[j]] : Double.NaN);
            };
        });
        working.findings()
                .describe(
                        "A tree is grown from each zone, and its times make one row. Every algorithm gives the same table; name an origin to see one at work.");
        working.over("zone", zones, zones);
        working.step("skims", "The least time between zones");
        Values times = working.record(
                Quantity.matrix("times", Kind.TIME, "d", "least time").with(Quantity.Trait.PARTIAL),
                Grid.wrap(least),
                (i, j) -> {
                    if (i == j || Double.isNaN(least[i][j])) {
                        return Expr.because(least[i][j], i == j ? "the zones are the same" : "no path joins them");
                    }
                    if (!roads.isSmall()) {
                        return Expr.because(least[i][j], "the quickest path takes that");
                    }
                    return Expr.added(Arrays.stream(
                                    graph.path(Tree.of(graph, roads.streets.free, nodes[i]).entering, nodes[j]))
                            .mapToObj(roads::free));
                });
        working.findings().results(times);
        working.findings().result("zones", zones.names());
        working.findings().keep(new Drawing(roads.streets.map.plain(roads.streets.free, node -> false)));
    }
}
