package org.fourstep.assignment;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.Tree;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.network.TreeTable;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Loads each tree in one pass, from its farthest node. Its steps are {@code tree from 1} and {@code cascade from 1}. */
final class Cascade {
    private static final Mistake NOT_CARRIED = new Mistake(
            "volume-not-carried",
            "that is only the trips that end at the node; add those that pass through it to farther nodes");

    private Cascade() {}

    /** Puts each row's tree in {@code trees}, and returns the arithmetic of each link's volume. */
    static IntFunction<Expr> record(Traffic traffic, Map<Integer, int[]> trees) {
        Working working = traffic.working;
        Roads roads = traffic.roads;
        List<List<Expr>> parts = Stream.<List<Expr>>generate(ArrayList::new)
                .limit(roads.graph.links())
                .toList();
        for (int row : traffic.demand.rows()) {
            String zone = traffic.given.trips.rows().get(row);
            Tree found = Tree.of(roads.graph, roads.streets.free, traffic.demand.origins[row]);
            roads.overNodes(working);
            working.step("tree from " + zone, "The tree from " + Words.clip(zone));
            TreeTable tree = new TreeTable(working, roads, traffic.demand.origins[row], found.time, found.entering);
            working.draw(tree.drawing("The tree from " + Words.clip(zone), tree.order.length, false));
            trees.put(row, tree.entering);
            working.step("cascade from " + zone, "The cascade from " + Words.clip(zone));
            Values passing = volumeArray(traffic, row, tree);
            workingTable(traffic, row, tree, passing);
            Arrays.stream(tree.order)
                    .skip(1)
                    .filter(j -> passing.get(j) != 0)
                    .forEach(j ->
                            parts.get(tree.entering[j]).add(Expr.word("from " + zone, Kind.TRIPS, passing.get(j))));
        }
        return a -> parts.get(a).isEmpty() ? Expr.because(0, "no tree loads it") : Expr.added(parts.get(a).stream());
    }

    private static double[] ending(Traffic traffic, int row, TreeTable tree) {
        double[] ending = new double[traffic.roads.graph.size()];
        Arrays.stream(traffic.demand.columns(row))
                .filter(j -> tree.entering[traffic.demand.destinations[j]] >= 0)
                .forEach(j -> ending[traffic.demand.destinations[j]] += traffic.demand.trips.get(row, j));
        return ending;
    }

    private static Values volumeArray(Traffic traffic, int row, TreeTable tree) {
        Graph graph = traffic.roads.graph;
        Values ending = traffic.working.given(
                Quantity.byRow("trips", Kind.TRIPS, "T", "trips that end there").headed(), ending(traffic, row, tree));
        double[] passing = ending.array();
        for (int k = tree.order.length - 1; k > 0; k--) {
            passing[graph.from[tree.entering[tree.order[k]]]] += passing[tree.order[k]];
        }
        Quantity quantity = Quantity.byRow("volumes", Kind.TRIPS, "V", "volume array")
                .headed()
                .formula("T_i + Σ V_{'next in the tree'}");
        Values exact = Values.of(quantity, graph.nodes, passing.clone());
        int[][] next = Vectors.grouped(
                graph.size(),
                graph.size() + 1,
                j -> tree.entering[j] < 0 ? graph.size() : graph.from[tree.entering[j]]);
        return traffic.working.record(
                quantity,
                passing,
                j -> Expr.added(Stream.concat(
                        Stream.of(ending.at(j)), Arrays.stream(next[j]).mapToObj(exact::at))),
                NOT_CARRIED.givesEach(ending::get),
                Route.fromOwnValues(own -> (j, none) -> ending.get(j)
                        + Arrays.stream(next[j]).mapToDouble(k -> own.get(k, 0)).sum()));
    }

    private static void workingTable(Traffic traffic, int row, TreeTable tree, Values passing) {
        Working working = traffic.working;
        Graph graph = traffic.roads.graph;
        int[] nodes = IntStream.range(1, tree.order.length)
                .map(k -> tree.order[tree.order.length - k])
                .toArray();
        double[] soFar = ending(traffic, row, tree);
        double[] before = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            before[k] = soFar[graph.from[tree.entering[nodes[k]]]];
            soFar[graph.from[tree.entering[nodes[k]]]] += passing.get(nodes[k]);
        }
        working.nextTable();
        working.over("step", Labels.numbered(nodes.length), Labels.NONE);
        working.remark(
                "nodes", "node j", Arrays.stream(nodes).mapToObj(graph::name).toList());
        Values at = working.record(
                Roads.link("atNode", Kind.TRIPS, "V_j", "volume at the node")
                        .heading("")
                        .with(ROUTINE),
                k -> passing.at(nodes[k]));
        working.remark(
                "predecessors",
                "predecessor i",
                Arrays.stream(nodes)
                        .mapToObj(j -> graph.name(graph.from[tree.entering[j]]))
                        .toList());
        working.remark(
                "links",
                "link",
                Arrays.stream(nodes)
                        .mapToObj(j -> traffic.roads.streets.labels.get(tree.entering[j]))
                        .toList());
        Values onLink = working.record(
                Roads.link("linkVolumes", Kind.TRIPS, "", "link volume").with(ROUTINE),
                k -> Expr.symbol("V_j", Kind.TRIPS, at.get(k)));
        working.record(
                Roads.link("atPredecessor", Kind.TRIPS, "V_i", "volume at the predecessor")
                        .heading("New")
                        .with(ROUTINE),
                k -> Expr.symbol("V_i", Kind.TRIPS, before[k]).plus(Expr.symbol("V_j", Kind.TRIPS, onLink.get(k))));
    }
}
