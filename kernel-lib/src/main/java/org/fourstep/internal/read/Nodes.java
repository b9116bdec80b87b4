package org.fourstep.internal.read;

import java.util.List;
import java.util.Map;

/**
 * What is known of a network's nodes, beyond the links that join them.
 *
 * @param listed those that were named, in order, whether or not a link reaches them
 * @param points x and y
 * @param zones for a zone that has a name of its own, the nodes that could be its centroid
 * @param firstThrough paths may not cross a node whose number is below this
 */
public record Nodes(
        List<String> listed, Map<String, double[]> points, Map<String, List<String>> zones, long firstThrough) {
    public static final Nodes NONE = new Nodes(List.of(), Map.of(), Map.of(), 0);

    /** This with whatever the other says in its place. */
    public Nodes updated(Nodes other) {
        return new Nodes(
                other.listed.isEmpty() ? listed : other.listed,
                other.points.isEmpty() ? points : other.points,
                other.zones.isEmpty() ? zones : other.zones,
                Math.max(firstThrough, other.firstThrough));
    }
}
