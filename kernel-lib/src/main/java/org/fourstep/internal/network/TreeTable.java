package org.fourstep.internal.network;

import static org.fourstep.internal.record.Quantity.Trait.PARTIAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.TiedLoading;
import org.fourstep.internal.graph.Tree;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** One origin's tree as the recorder hands it back: the time to each node, and the link by which it is reached. */
public final class TreeTable {
    private static final Quantity TIMES = Quantity.byRow("times", Kind.TIME, "d", "time from the origin")
            .heading("Time")
            .formula("d_{'predecessor'} + t")
            .with(PARTIAL);
    private static final Mistake FEWEST =
            new Mistake("fewest-links", "that takes the path with the fewest links; one with more may be quicker");
    private static final Mistake LAST_LINK =
            new Mistake("last-link-only", "that is the time of the last link alone; add the time to its start");
    private static final int MOST_TIES = 8;

    public final Values times;
    public final int[] entering;
    /** The nodes that are reached, nearest first, and each after its predecessor. */
    public final int[] order;

    private final Roads roads;
    private final Graph graph;
    private final int origin;
    private final double[] linkTimes;

    /** Records a tree that a search found, in the step that is open. */
    public TreeTable(Working working, Roads roads, int origin, double[] least, int[] found) {
        this.roads = roads;
        this.graph = roads.graph;
        this.origin = origin;
        this.linkTimes = roads.streets.free;
        roads.overNodes(working);
        Values exact = Values.of(TIMES, graph.nodes, least);
        this.times = working.record(
                TIMES,
                Vectors.of(least.length, j -> Double.isFinite(least[j]) ? least[j] : Double.NaN),
                j -> found[j] >= 0
                        ? exact.at(graph.from[found[j]]).plus(roads.free(found[j]))
                        : j == origin
                                ? Expr.because(0, "it is the origin")
                                : Expr.because(Double.NaN, "no path reaches it"),
                FEWEST.givesAll(this::byFewestLinks),
                LAST_LINK.givesEach(j -> found[j] < 0 ? (j == origin ? 0 : Double.NaN) : linkTimes[found[j]]),
                Route.fromOwnValues(own -> (j, none) ->
                        found[j] < 0 ? Double.NaN : own.get(graph.from[found[j]], 0) + linkTimes[found[j]]));
        double[] recorded = working.isMarking() ? times.array() : least;
        Values predecessors = working.record(
                Quantity.choice("predecessors", "predecessor", graph.nodes.names())
                        .headed()
                        .with(PARTIAL),
                j -> found[j] < 0
                        ? Expr.because(Double.NaN, j == origin ? "it is the origin" : "no path reaches it")
                        : Expr.because(
                                graph.from[found[j]] + 1,
                                "the quickest path comes by the link "
                                        + Words.clip(roads.streets.labels.get(found[j]))),
                Route.anyValid(own -> valid(own, recorded, found)));
        this.entering = IntStream.range(0, graph.size())
                .map(j -> found[j] < 0 || predecessors.get(j) == graph.from[found[j]] + 1
                        ? found[j]
                        : quickestLink(predecessors.get(j), j))
                .toArray();
        this.order = order(entering, recorded);
        if (order.length != 1 + Arrays.stream(found).filter(a -> a >= 0).count()) {
            throw new FourstepException("These predecessors make no tree.");
        }
        pointOutTies(working, least, found);
    }

    private double[] byFewestLinks() {
        Tree tree = Tree.of(graph, Vectors.of(linkTimes.length, a -> 1e6 + linkTimes[a]), origin);
        return Vectors.of(
                graph.size(),
                j -> Double.isFinite(tree.time[j])
                        ? Arrays.stream(graph.path(tree.entering, j))
                                .mapToDouble(a -> linkTimes[a])
                                .sum()
                        : Double.NaN);
    }

    private int quickestLink(double predecessor, int node) {
        return predecessor >= 1
                ? Arrays.stream(graph.leaving((int) predecessor - 1, origin))
                        .filter(a -> graph.to[a] == node)
                        .boxed()
                        .min(Comparator.comparingDouble(a -> linkTimes[a]))
                        .orElse(-1)
                : -1;
    }

    /** The student's predecessors wherever they give the time, and ours elsewhere. */
    private Cells valid(Cells own, double[] least, int[] found) {
        int[] links = IntStream.range(0, graph.size())
                .map(j -> {
                    int a = quickestLink(own.get(j, 0), j);
                    return a >= 0 && TiedLoading.isTight(graph, linkTimes, least, origin, a) ? a : found[j];
                })
                .toArray();
        int[] tree = order(links, least).length == order(found, least).length ? links : found;
        return (j, none) -> tree[j] < 0 ? Double.NaN : graph.from[tree[j]] + 1;
    }

    private int[] order(int[] links, double[] least) {
        int[][] children = Vectors.grouped(
                graph.size(), graph.size() + 1, j -> links[j] < 0 ? graph.size() : graph.from[links[j]]);
        PriorityQueue<Integer> next = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(j -> Tree.key(least[j])).thenComparing(j -> j));
        IntStream.Builder order = IntStream.builder();
        for (Integer node = origin; node != null; node = next.poll()) {
            order.add(node);
            Arrays.stream(children[node]).forEach(next::add);
        }
        return order.build().toArray();
    }

    private void pointOutTies(Working working, double[] least, int[] found) {
        int[] tied = IntStream.range(0, graph.links())
                .filter(a -> a != found[graph.to[a]]
                        && TiedLoading.isTight(graph, linkTimes, least, origin, a)
                        && graph.from[found[graph.from[a]] < 0 ? a : found[graph.from[a]]] != graph.to[a])
                .toArray();
        for (int a : Arrays.copyOf(tied, Math.min(MOST_TIES, tied.length))) {
            working.findings().tie();
            working.note(
                    "A tie: ",
                    Words.clip(graph.name(graph.to[a])),
                    " is reached in ",
                    Kind.TIME.format(least[graph.to[a]]),
                    " by the link ",
                    Words.clip(roads.streets.labels.get(a)),
                    " as well. The link that was found first stays, but either is right.");
        }
        if (tied.length > MOST_TIES) {
            working.note("There are ", tied.length - MOST_TIES, " more ties.");
        }
    }

    /** The tree as far as its first so many nodes, each with its label. */
    public Block drawing(String title, int nodes, boolean small) {
        Set<Integer> grown = Arrays.stream(order, 0, nodes).boxed().collect(Collectors.toSet());
        return roads.streets.map.chosen(
                title,
                small,
                linkTimes,
                a -> grown.contains(graph.to[a]) && entering[graph.to[a]] == a,
                j -> j == (small ? order[nodes - 1] : origin),
                j -> small || !grown.contains(j) ? "" : label(entering[j], times.get(j)));
    }

    public String label(int link, double time) {
        return label(graph, link, time);
    }

    /** As the books write it: [predecessor, time]. */
    public static String label(Graph graph, int link, double time) {
        return "[" + (link < 0 ? "–" : Words.clip(graph.name(graph.from[link]))) + ", " + Kind.TIME.format(time) + "]";
    }
}
