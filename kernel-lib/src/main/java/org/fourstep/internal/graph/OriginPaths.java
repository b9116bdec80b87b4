package org.fourstep.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paths that the trips of one origin use. */
final class OriginPaths {
    // Sums of the same times in another order differ by about this much.
    private static final double NOISE = 1 - 4e-15;

    private final Graph graph;
    private final int origin;
    private final int[] destinations;
    private final double[] trips;
    private final PathTrie trie = new PathTrie();
    // A destination has one path, or else a choice. Path 0 stands for none.
    private final int[] single;
    private final @Nullable PathChoice[] choices;

    /** Memory that one thread uses for origin after origin. */
    static final class Scratch {
        private final Tree tree;
        private final int[] pathTo;
        private final int[] counts;
        private final int[] buffer;
        private double[] byPath = {};

        Scratch(Graph graph) {
            this.tree = new Tree(graph, 0);
            this.pathTo = new int[graph.size()];
            this.buffer = new int[graph.size()];
            this.counts = new int[graph.links()];
        }

        private double[] byPath(int size) {
            byPath = byPath.length < size ? new double[2 * size] : byPath;
            return byPath;
        }
    }

    /** Starts with every trip on its shortest path, with ties broken as on paper. */
    OriginPaths(Demand demand, int row, Tree tree, Scratch scratch) {
        int[] columns = demand.columns(row);
        this.graph = demand.graph;
        this.origin = demand.origins[row];
        this.destinations = new int[columns.length];
        this.trips = new double[columns.length];
        this.single = new int[columns.length];
        this.choices = new PathChoice[columns.length];
        Arrays.fill(scratch.pathTo, 0);
        for (int d = 0; d < columns.length; d++) {
            destinations[d] = demand.destinations[columns[d]];
            trips[d] = demand.trips.get(row, columns[d]);
            single[d] = pathTo(destinations[d], tree, scratch);
        }
    }

    /** Gives each pair its shortest path, if it lacks it. Returns the time that all the trips would take on those. */
    double addShortest(double[] times, Scratch scratch) {
        double[] costs = scratch.byPath(trie.size());
        trie.fillCosts(times, costs);
        Tree tree = scratch.tree.regrow(times, origin, trie, costs);
        Arrays.fill(scratch.pathTo, 0);
        double least = 0;
        for (int d = 0; d < destinations.length; d++) {
            if (single[d] > 0) {
                least += trips[d] * tree.time[destinations[d]];
                offer(d, costs, scratch);
            }
        }
        return least;
    }

    private void offer(int d, double[] costs, Scratch scratch) {
        PathChoice choice = choices[d];
        double best = choice == null ? costs[single[d]] : Double.POSITIVE_INFINITY;
        for (int k = 0; choice != null && k < choice.paths.length; k++) {
            best = Math.min(best, costs[choice.paths[k]]);
        }
        if (scratch.tree.time[destinations[d]] < best * NOISE) {
            choice = choice == null ? new PathChoice(single[d], trips[d]) : choice;
            choice.add(pathTo(destinations[d], scratch.tree, scratch));
            choices[d] = choice;
        }
        if (choice != null && choice.own == null) {
            choice.findOwnLinks(trie, scratch.counts, scratch.buffer);
        }
    }

    private int pathTo(int node, Tree tree, Scratch scratch) {
        int depth = 0;
        int at = node;
        for (; tree.entering[at] >= 0 && scratch.pathTo[at] == 0; at = graph.from[tree.entering[at]]) {
            scratch.buffer[depth++] = at;
        }
        int path = scratch.pathTo[at];
        while (depth > 0) {
            at = scratch.buffer[--depth];
            path = trie.extended(path, tree.entering[at]);
            scratch.pathTo[at] = path;
        }
        return path;
    }

    /** Forgets the paths that have lost their trips, and adds the rest to the links. */
    void load(double[] volumes, Scratch scratch) {
        double[] flows = scratch.byPath(trie.size());
        Arrays.fill(flows, 0, trie.size(), 0);
        for (int d = 0; d < destinations.length; d++) {
            PathChoice choice = choices[d];
            if (choice != null) {
                choice.dropUnused();
                single[d] = choice.paths[0];
                choices[d] = choice.paths.length > 1 ? choice : null;
                for (int k = 0; k < choice.paths.length; k++) {
                    flows[choice.paths[k]] = choice.paths.length > 1 ? choice.flows[k] : trips[d];
                }
            } else {
                flows[single[d]] = trips[d];
            }
        }
        if (3 * trie.load(flows, volumes) < 2 * trie.size()) {
            renumber(trie.keep(flows));
        }
    }

    private void renumber(int[] numbers) {
        for (int d = 0; d < destinations.length; d++) {
            single[d] = numbers[single[d]];
            PathChoice choice = choices[d];
            for (int k = 0; choice != null && k < choice.paths.length; k++) {
                choice.paths[k] = numbers[choice.paths[k]];
            }
        }
    }

    void addChoicesTo(List<PathChoice> all) {
        for (PathChoice choice : choices) {
            if (choice != null) {
                all.add(choice);
            }
        }
    }

    /** The trips on one path from this origin. */
    double flow(int[] links) {
        int path = 0;
        for (int link : links) {
            path = trie.extended(path, link);
        }
        double flow = 0;
        for (int d = 0; d < destinations.length; d++) {
            PathChoice choice = choices[d];
            flow += choice == null && single[d] == path ? trips[d] : 0;
            for (int k = 0; choice != null && k < choice.paths.length; k++) {
                flow += choice.paths[k] == path ? choice.flows[k] : 0;
            }
        }
        return flow;
    }
}
