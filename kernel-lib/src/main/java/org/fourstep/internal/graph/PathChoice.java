package org.fourstep.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The paths that one pair of zones uses, when there are several, with their flows. */
final class PathChoice {
    int[] paths;
    double[] flows;

    /** Each path's links in rising order, less those that all the paths share. Null until they are needed again. */
    int @Nullable [][] own;

    PathChoice(int path, double trips) {
        this.paths = new int[] {path};
        this.flows = new double[] {trips};
    }

    void add(int path) {
        paths = Arrays.copyOf(paths, paths.length + 1);
        flows = Arrays.copyOf(flows, paths.length);
        paths[paths.length - 1] = path;
        own = null;
    }

    void dropUnused() {
        int kept = 0;
        for (int k = 0; k < paths.length; k++) {
            if (flows[k] > 0) {
                paths[kept] = paths[k];
                flows[kept++] = flows[k];
            }
        }
        if (kept < paths.length) {
            paths = Arrays.copyOf(paths, kept);
            flows = Arrays.copyOf(flows, kept);
            own = null;
        }
    }

    /** {@code counts} has a place for each link, and is all 0 before and after. */
    void findOwnLinks(PathTrie trie, int[] counts, int[] buffer) {
        int fork = paths[0];
        for (int path : paths) {
            for (int other = path; other != fork; ) {
                if (other > fork) {
                    other = trie.parent(other);
                } else {
                    fork = trie.parent(fork);
                }
            }
        }
        count(trie, fork, counts, 1);
        int[][] found = new int[paths.length][];
        for (int k = 0; k < paths.length; k++) {
            int size = 0;
            for (int path = paths[k]; path != fork; path = trie.parent(path)) {
                if (counts[trie.lastLink(path)] < paths.length) {
                    buffer[size++] = trie.lastLink(path);
                }
            }
            found[k] = Arrays.copyOf(buffer, size);
            if (paths.length > 2) {
                Arrays.sort(found[k]);
            }
        }
        count(trie, fork, counts, -1);
        own = found;
    }

    private void count(PathTrie trie, int fork, int[] counts, int by) {
        for (int end : paths) {
            for (int path = end; path != fork; path = trie.parent(path)) {
                counts[trie.lastLink(path)] += by;
            }
        }
    }
}
