package org.fourstep.paths;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Derivation;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** A network as its two matrices. The result has {@code connection} and {@code incidence}. */
public final class NetworkMatrices extends Method<NetworkMatrices, Solution> {
    private static final Mistake REVERSED = new Mistake(
            "directions-swapped",
            "that has the directions the wrong way round; 1 is for a link that leaves the row's node");
    private static final Mistake UNSIGNED =
            new Mistake("reverse-ignored", "that has no −1; it marks a link that only comes in to the row's node");

    private NetworkMatrices(Givens givens) {
        super("network-matrices", "A network as matrices", givens, NetworkMatrices::new, Solution::new);
    }

    /** Starts a problem from its network. */
    public static NetworkMatrices of(Network links) {
        return new NetworkMatrices(Givens.NONE.with(Roads.LINKS, links));
    }

    @Override
    protected void work(Working working) {
        working.givens();
        Roads roads = new Roads(working, givens, Set.of(), false);
        Graph graph = roads.graph;
        if (Math.max(graph.size(), graph.links()) > Labels.LIMIT) {
            throw Checks.refuse(
                    "links",
                    "there are ",
                    graph.size(),
                    " nodes and ",
                    graph.links(),
                    " links, and a matrix has at most 5,000 a side. Study a part of the network.");
        }
        Labels nodes = Labels.of(givens.need(Roads.LINKS).nodeNames());
        int[] at = nodes.names().stream().mapToInt(graph.nodes::place).toArray();
        BitSet joined = new BitSet();
        IntStream.range(0, graph.links()).forEach(a -> joined.set(graph.from[a] * at.length + graph.to[a]));
        working.findings()
                .describe(
                        "The connection matrix has 1 where a link runs from the row's node to the column's, −1 where one runs only the other way, and 0 elsewhere. The incidence matrix has a column for each link, with 1 at the node that it leaves and −1 at the node that it enters.");
        working.over("node", nodes, nodes);
        record(
                working,
                "connection",
                (i, j) -> joined.get(at[i] * at.length + at[j])
                        ? Expr.because(1, "a link runs that way")
                        : joined.get(at[j] * at.length + at[i])
                                ? Expr.because(-1, "a link runs only the other way")
                                : Expr.because(0, "no link joins them"));
        working.over("node", nodes, roads.streets.labels);
        record(
                working,
                "incidence",
                (i, a) -> graph.from[a] == graph.to[a]
                        ? Expr.because(0, "the link is a loop")
                        : graph.from[a] == at[i]
                                ? Expr.because(1, "the link leaves the node")
                                : graph.to[a] == at[i]
                                        ? Expr.because(-1, "the link enters the node")
                                        : Expr.because(0, "the link does not touch the node"));
        working.findings().result("nodes", nodes.names());
        working.findings().result("links", roads.streets.labels.names());
    }

    private static void record(Working working, String id, Derivation cells) {
        working.step(id, "The " + id + " matrix");
        working.findings()
                .results(working.record(
                        Quantity.matrix(id, Kind.NUMBER, "", id),
                        cells,
                        UNSIGNED.givesCells((i, j) -> Math.max(0, cells.of(i, j).value())),
                        REVERSED.givesCells((i, j) -> 0 - cells.of(i, j).value())));
    }
}
