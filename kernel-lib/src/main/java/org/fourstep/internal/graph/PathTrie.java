package org.fourstep.internal.graph;

import java.util.Arrays;

/** The paths from one origin, each of which is an earlier path and one more link. Path 0 is the empty one. */
final class PathTrie {
    private int[] parent = new int[16];
    private int[] link = new int[16];
    private int[] child = new int[16];
    private int[] sibling = new int[16];
    private int size = 1;

    int size() {
        return size;
    }

    /** The path that follows another by one link, which is added if it is new. */
    int extended(int path, int by) {
        for (int known = child[path]; known > 0; known = sibling[known]) {
            if (link[known] == by) {
                return known;
            }
        }
        if (size == parent.length) {
            int room = size + size / 2;
            parent = Arrays.copyOf(parent, room);
            link = Arrays.copyOf(link, room);
            child = Arrays.copyOf(child, room);
            sibling = Arrays.copyOf(sibling, room);
        }
        parent[size] = path;
        link[size] = by;
        child[size] = 0;
        sibling[size] = child[path];
        child[path] = size;
        return size++;
    }

    int parent(int path) {
        return parent[path];
    }

    int lastLink(int path) {
        return link[path];
    }

    void fillCosts(double[] times, double[] costs) {
        costs[0] = 0;
        for (int path = 1; path < size; path++) {
            costs[path] = costs[parent[path]] + times[link[path]];
        }
    }

    /** Adds the paths' flows to their links, and leaves each flow with all that passes along it. Returns how many carry any. */
    int load(double[] flows, double[] volumes) {
        int used = 0;
        for (int path = size - 1; path > 0; path--) {
            if (flows[path] > 0) {
                volumes[link[path]] += flows[path];
                flows[parent[path]] += flows[path];
                used++;
            }
        }
        return used;
    }

    /** Forgets the paths along which nothing passes, and returns the new number of each that is left. */
    int[] keep(double[] passing) {
        int[] renumbered = new int[size];
        int old = size;
        size = 1;
        child[0] = 0;
        for (int path = 1; path < old; path++) {
            if (passing[path] > 0) {
                renumbered[path] = extended(renumbered[parent[path]], link[path]);
            }
        }
        return renumbered;
    }
}
