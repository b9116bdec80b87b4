package org.fourstep.internal.graph;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.LinkField;
import org.fourstep.internal.read.Links;
import org.fourstep.internal.read.Nodes;
import org.fourstep.internal.read.ReadNetwork;

/** A network made ready for use: one row for each direction, its graph, its free-flow times and its map. */
public final class Streets {
    public final Links links;
    public final Nodes nodes;
    public final Graph graph;
    public final Labels labels;
    public final RoadMap map;
    public final List<String> warnings;

    /** What tolls and distance add to each link's time. */
    public final double[] charges;

    /** The time and the charge of an empty link. NaN for one that is shut. */
    public final double[] free;

    public Streets(ReadNetwork source) {
        this.links = source.links().directed();
        this.nodes = source.nodes();
        Set<String> names = new HashSet<>(nodes.listed());
        names.addAll(links.from());
        names.addAll(links.to());
        Labels sorted = Labels.sorted(names);
        this.charges = Vectors.of(
                links.size(),
                a -> source.tollFactor() * orZero(links.get(LinkField.TOLL, a))
                        + source.distanceFactor() * orZero(links.get(LinkField.LENGTH, a)));
        this.free = Vectors.of(
                links.size(),
                a -> Double.isInfinite(links.get(LinkField.TIME, a))
                        ? Double.NaN
                        : links.get(LinkField.TIME, a) + charges[a]);
        IntStream.range(0, free.length).filter(a -> free[a] < 0).findFirst().ifPresent(a -> {
            throw new FourstepException("The toll of the link " + Words.quote(links.label(a)) + " makes its time "
                    + Numbers.plain(free[a]) + ", which cannot be negative. Correct the toll or its factor.");
        });
        BitSet shut = new BitSet();
        IntStream.range(0, free.length).filter(a -> Double.isNaN(free[a])).forEach(shut::set);
        Function<List<String>, int[]> places =
                ends -> ends.stream().mapToInt(sorted::place).toArray();
        this.graph = new Graph(
                sorted,
                places.apply(links.from()),
                places.apply(links.to()),
                shut,
                node -> nodes.firstThrough() > 1
                        && sorted.get(node).matches("\\d{1,18}")
                        && Long.parseLong(sorted.get(node)) < nodes.firstThrough());
        this.labels = graph.linkLabels();
        this.map = new RoadMap(graph, nodes.points());
        List<String> unplaced = nodes.points().isEmpty()
                ? List.of()
                : sorted.names().stream()
                        .filter(name -> !nodes.points().containsKey(name))
                        .toList();
        this.warnings = Stream.concat(
                        source.warnings().stream(),
                        Stream.of("These nodes have no coordinates, so none are used: " + Words.list(unplaced) + ".")
                                .filter(text -> !unplaced.isEmpty()))
                .toList();
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** The node at which a zone's trips start and end, or -1. */
    public int centroid(String zone) {
        List<String> own = nodes.zones().getOrDefault(zone, nodes.zones().isEmpty() ? List.of(zone) : List.of());
        if (own.size() > 1) {
            throw new FourstepException("The zone " + Words.quote(zone) + " has the nodes " + Words.list(own)
                    + ". Give one of them the node_type centroid.");
        }
        return own.isEmpty() ? -1 : graph.nodes.place(own.get(0));
    }
}
