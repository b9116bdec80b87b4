package org.fourstep.internal.graph;

import java.util.Arrays;
import org.fourstep.internal.base.Numbers;

/** Dijkstra's algorithm on a heap, for speed. One instance grows tree after tree in the same memory. */
public final class Tree {
    /** Infinite where a node is not reached. */
    public final double[] time;

    /** The link by which each node is reached, or -1. */
    public final int[] entering;

    /** The first {@link #reached} places hold the nodes, nearest first. */
    public final int[] order;

    final boolean[] tied;
    private final Graph graph;
    private final double tie;
    private final int[] heap;
    private final double[] keys;
    private final int[] place;
    private int waiting;
    private int reached;

    /** Times within {@code tie} of each other are equal. */
    public Tree(Graph graph, double tie) {
        this.graph = graph;
        this.tie = tie;
        this.time = new double[graph.size()];
        this.entering = new int[graph.size()];
        this.order = new int[graph.size()];
        this.tied = new boolean[graph.size()];
        this.heap = new int[graph.size()];
        this.keys = new double[graph.size()];
        this.place = new int[graph.size()];
    }

    public static Tree of(Graph graph, double[] times, int origin) {
        return new Tree(graph, Numbers.TIE).grow(times, origin);
    }

    /** What to sort a time by, so that times which tie sort as equal. */
    public static double key(double time) {
        return Math.rint(time / Numbers.TIE);
    }

    public int reached() {
        return reached;
    }

    public Tree grow(double[] times, int origin) {
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        Arrays.fill(entering, -1);
        reached = 0;
        time[origin] = 0;
        tied[origin] = false;
        rise(waiting++, origin, 0);
        while (waiting > 0) {
            int i = pop();
            order[reached++] = i;
            if (graph.passes(i, origin)) {
                scan(i, times);
            }
        }
        return this;
    }

    /**
     * Finds the times and entering links alone, starting from known paths and their {@code costs}. Near equilibrium few
     * of those can be bettered, so few nodes go through the heap.
     */
    Tree regrow(double[] times, int origin, PathTrie known, double[] costs) {
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        Arrays.fill(entering, -1);
        Arrays.fill(place, -1);
        reached = 0;
        time[origin] = 0;
        for (int path = 1; path < known.size(); path++) {
            int j = graph.to[known.lastLink(path)];
            if (costs[path] < time[j]) {
                time[j] = costs[path];
                entering[j] = known.lastLink(path);
            }
        }
        for (int i = 0; i < time.length; i++) {
            if (place[i] < 0) {
                improveFrom(i, times, origin);
            }
        }
        while (waiting > 0) {
            improveFrom(pop(), times, origin);
        }
        return this;
    }

    private void improveFrom(int i, double[] times, int origin) {
        int end = graph.passes(i, origin) ? graph.start[i + 1] : 0;
        for (int k = graph.start[i]; k < end; k++) {
            int a = graph.out[k];
            int j = graph.to[a];
            double tried = time[i] + times[a];
            if (tried < time[j]) {
                rise(place[j] < 0 ? waiting++ : place[j], j, tried);
                time[j] = tried;
                entering[j] = a;
            }
        }
    }

    private void scan(int i, double[] times) {
        for (int k = graph.start[i]; k < graph.start[i + 1]; k++) {
            int a = graph.out[k];
            int j = graph.to[a];
            double tried = time[i] + times[a];
            if (tried < time[j] - tie && (entering[j] < 0 || place[j] >= 0)) {
                rise(entering[j] < 0 ? waiting++ : place[j], j, tie > 0 ? key(tried) : tried);
                time[j] = tried;
                entering[j] = a;
                tied[j] = false;
            } else if (tried <= time[j] + tie && j != i && (entering[i] < 0 || graph.from[entering[i]] != j)) {
                tied[j] = true;
            }
        }
    }

    private boolean isBefore(double key, int node, int other) {
        return key < keys[other] || (key == keys[other] && node < heap[other]);
    }

    private void put(int at, int node, double key) {
        heap[at] = node;
        keys[at] = key;
        place[node] = at;
    }

    private void rise(int from, int node, double key) {
        int at = from;
        for (int up = (at - 1) >> 1; at > 0 && isBefore(key, node, up); up = (at - 1) >> 1) {
            put(at, heap[up], keys[up]);
            at = up;
        }
        put(at, node, key);
    }

    private int pop() {
        int first = heap[0];
        int last = --waiting;
        int at = 0;
        for (int child = 1; child < last; child = 2 * at + 1) {
            int least = child + 1 < last && isBefore(keys[child + 1], heap[child + 1], child) ? child + 1 : child;
            if (isBefore(keys[last], heap[last], least)) {
                break;
            }
            put(at, heap[least], keys[least]);
            at = least;
        }
        put(at, heap[last], keys[last]);
        place[first] = -1;
        return first;
    }
}
