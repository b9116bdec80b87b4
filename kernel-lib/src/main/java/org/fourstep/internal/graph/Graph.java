package org.fourstep.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;

/** Nodes and the links between them, by place. Nodes are in natural order, which is what breaks ties. */
public final class Graph {
    public final Labels nodes;
    public final int[] from;
    public final int[] to;

    // The open links that leave node i are out[start[i]] up to out[start[i + 1]], in the order given.
    final int[] start;
    final int[] out;
    private final BitSet shutLinks;
    private final boolean[] ends;

    /** No path uses a shut link, or crosses one of the {@code ends}. */
    public Graph(Labels nodes, int[] from, int[] to, BitSet shutLinks, IntPredicate ends) {
        this.nodes = nodes;
        this.from = from;
        this.to = to;
        this.shutLinks = shutLinks;
        this.ends = new boolean[nodes.size()];
        this.start = new int[nodes.size() + 1];
        this.out = new int[from.length - shutLinks.cardinality()];
        for (int a = 0; a < from.length; a++) {
            start[from[a] + 1] += shutLinks.get(a) ? 0 : 1;
        }
        for (int i = 0; i < nodes.size(); i++) {
            this.ends[i] = ends.test(i);
            start[i + 1] += start[i];
        }
        int[] next = start.clone();
        for (int a = 0; a < from.length; a++) {
            if (!shutLinks.get(a)) {
                out[next[from[a]]++] = a;
            }
        }
    }

    public int size() {
        return ends.length;
    }

    public int links() {
        return from.length;
    }

    public String name(int node) {
        return nodes.get(node);
    }

    /** The links by which a path from an origin may leave a node. */
    public int[] leaving(int node, int origin) {
        return passes(node, origin) ? Arrays.copyOfRange(out, start[node], start[node + 1]) : new int[0];
    }

    public boolean passes(int node, int origin) {
        return !ends[node] || node == origin;
    }

    public boolean allows(int link, int origin) {
        return !shutLinks.get(link) && passes(from[link], origin);
    }

    public Graph reversed() {
        return new Graph(nodes, to, from, shutLinks, node -> ends[node]);
    }

    public Graph withEnds(IntPredicate others) {
        return new Graph(nodes, from, to, shutLinks, others);
    }

    /** Each link as from-to. One that repeats an earlier name gains (2), (3) and so on. */
    public Labels linkLabels() {
        Map<Integer, Integer> copies = new HashMap<>();
        boolean hyphens = nodes.names().stream().anyMatch(name -> name.contains("-"));
        Map<Object, Integer> seen = new HashMap<>();
        for (int[] fan : hyphens
                ? new int[][] {IntStream.range(0, links()).toArray()}
                : Vectors.grouped(links(), size(), a -> from[a])) {
            for (int a : fan) {
                int copy = seen.merge(hyphens ? name(from[a]) + "-" + name(to[a]) : (Object) to[a], 1, Integer::sum);
                if (copy > 1) {
                    copies.put(a, copy);
                }
            }
            seen = new HashMap<>();
        }
        return Labels.lazy(
                links(),
                a -> name(from[a]) + "-" + name(to[a]) + (copies.containsKey(a) ? " (" + copies.get(a) + ")" : ""));
    }

    /** The nodes along some links, as in 1-2-4. */
    public String along(int[] path) {
        return name(from[path[0]])
                + Arrays.stream(path).mapToObj(a -> "-" + name(to[a])).collect(Collectors.joining());
    }

    /** The links from a tree's root to a node, given the link by which the tree enters each node. */
    public int[] path(int[] entering, int node) {
        int[] back = IntStream.iterate(entering[node], a -> a >= 0, a -> entering[from[a]])
                .toArray();
        return IntStream.range(0, back.length)
                .map(k -> back[back.length - 1 - k])
                .toArray();
    }
}
