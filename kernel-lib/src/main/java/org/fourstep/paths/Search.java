package org.fourstep.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.Tree;

/** Four ways to grow a tree. All try labels alike; they differ in which links they try next. */
final class Search {
    private static final int MOST_TRIALS = 2000;
    private static final int MOST_LISTED = 9;

    final double[] time;
    final int[] entering;
    /** The first of the labels that were tried. */
    final List<Trial> trials = new ArrayList<>();

    private final Graph graph;
    private final double[] times;
    private final int origin;
    private long tried;

    /**
     * One label that was tried, or with no link, a node that had none to try.
     *
     * @param list what was waiting afterwards, if this was the last trial of its turn
     */
    record Trial(int node, int link, double start, double before, boolean kept, String list) {}

    Search(String algorithm, Graph graph, double[] times, int origin) {
        this.graph = graph;
        this.times = times;
        this.origin = origin;
        this.time = Vectors.filled(graph.size(), Double.POSITIVE_INFINITY);
        this.entering = IntStream.range(0, graph.size()).map(node -> -1).toArray();
        time[origin] = 0;
        switch (algorithm) {
            case "moore" -> byQueue(false);
            case "desopo" -> byQueue(true);
            case "shortreed-wilson" -> byLinks();
            default -> nearestFirst();
        }
    }

    long tried() {
        return tried;
    }

    private void nearestFirst() {
        TreeSet<Integer> list = new TreeSet<>(Comparator.<Integer>comparingDouble(node -> Tree.key(time[node]))
                .thenComparing(node -> node));
        for (Integer i = origin; i != null; i = list.pollFirst()) {
            for (int a : graph.leaving(i, origin)) {
                // A node's place in the list goes by its time, so it must be out while that changes.
                boolean waiting = list.remove(graph.to[a]);
                if (attempt(a) || waiting) {
                    list.add(graph.to[a]);
                }
            }
            endTurn(i, list, node -> graph.name(node) + " (" + Kind.TIME.format(time[node]) + ")");
        }
    }

    /** Moore's queue; or D'Esopo's, to whose front go the nodes that have been through it before. */
    private void byQueue(boolean twoEnded) {
        Deque<Integer> queue = new ArrayDeque<>();
        BitSet waiting = new BitSet();
        BitSet seen = new BitSet();
        for (Integer i = origin; i != null; i = queue.pollFirst()) {
            waiting.clear(i);
            seen.set(i);
            for (int a : graph.leaving(i, origin)) {
                int j = graph.to[a];
                if (attempt(a) && !waiting.get(j)) {
                    waiting.set(j);
                    if (twoEnded && seen.get(j)) {
                        queue.addFirst(j);
                    } else {
                        queue.addLast(j);
                    }
                }
            }
            endTurn(i, queue, graph::name);
        }
    }

    private void byLinks() {
        Set<Integer> list = new LinkedHashSet<>();
        Arrays.stream(graph.leaving(origin, origin)).forEach(list::add);
        while (!list.isEmpty()) {
            int a = list.iterator().next();
            list.remove(a);
            if (attempt(a)) {
                Arrays.stream(graph.leaving(graph.to[a], origin)).forEach(list::add);
            }
            endTurn(graph.from[a], list, link -> graph.along(new int[] {link}));
        }
    }

    private boolean attempt(int a) {
        Interrupts.poll();
        int i = graph.from[a];
        int j = graph.to[a];
        boolean kept = time[i] + times[a] < time[j] - Numbers.TIE;
        if (++tried <= MOST_TRIALS) {
            trials.add(new Trial(i, a, time[i], time[j], kept, ""));
        }
        if (kept) {
            time[j] = time[i] + times[a];
            entering[j] = a;
        }
        return kept;
    }

    private void endTurn(int node, Collection<Integer> list, Function<Integer, String> name) {
        if (tried > MOST_TRIALS) {
            return;
        }
        String text = list.isEmpty()
                ? "empty"
                : list.stream().limit(MOST_LISTED).map(name).collect(Collectors.joining(", "))
                        + (list.size() > MOST_LISTED ? ", …" : "");
        Trial last = graph.leaving(node, origin).length == 0
                ? new Trial(node, -1, Double.NaN, Double.NaN, false, "")
                : trials.remove(trials.size() - 1);
        trials.add(new Trial(node, last.link, last.start, last.before, last.kept, text));
    }
}
