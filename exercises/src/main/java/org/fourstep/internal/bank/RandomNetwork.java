package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Node;

/** Draws a connected network that can be put on paper with no crossings: some of the sides and diagonals of a grid. */
final class RandomNetwork {
    static final String KEY = "generate";
    private static final int MOST_NODES = 60;

    private RandomNetwork() {}

    /** The rows of a table of links. Each key but {@code nodes} and {@code links} is a column, drawn anew for each row. */
    static Node of(Field field, Random random, UnaryOperator<Node> draw) {
        Fields fields = field.fields();
        ToIntFunction<String> count =
                key -> Field.root(key, draw.apply(fields.get(key).node())).whole();
        int nodes = count.applyAsInt("nodes");
        int links = count.applyAsInt("links");
        if (nodes < 2 || nodes > MOST_NODES) {
            throw fields.get("nodes").refuse("is " + nodes + ". Give from 2 to " + MOST_NODES + ".");
        }
        List<int[]> possible = possible(nodes, random);
        if (links < nodes - 1 || links > possible.size()) {
            throw fields.get("links")
                    .refuse("is " + links + ". For " + nodes + " nodes, give from " + (nodes - 1) + " to "
                            + possible.size() + ".");
        }
        List<Field> columns = fields.all().stream()
                .filter(column -> !List.of("nodes", "links").contains(column.key()))
                .toList();
        Function<Object, Node> text =
                value -> new Node.Scalar(field.node().place(), value.toString(), Node.Style.PLAIN);
        List<Node> rows = new ArrayList<>(List.of(new Node.Items(
                field.node().place(),
                Stream.concat(Stream.of("from", "to"), columns.stream().map(Field::key))
                        .map(text)
                        .toList())));
        for (int[] ends : connected(nodes, links, possible)) {
            rows.add(new Node.Items(
                    field.node().place(),
                    Stream.concat(
                                    Stream.of(ends[0] + 1, ends[1] + 1).map(text),
                                    columns.stream().map(column -> draw.apply(column.node())))
                            .toList()));
        }
        return new Node.Items(field.node().place(), rows);
    }

    /** The nodes go down each column of the grid in turn. The pairs come shuffled. */
    private static List<int[]> possible(int nodes, Random random) {
        int height = nodes < 9 ? 2 : 3;
        List<int[]> pairs = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            boolean bottom = node % height == height - 1;
            pairs.add(new int[] {node, node + height});
            if (!bottom) {
                pairs.add(new int[] {node, node + 1});
                pairs.add(
                        random.nextBoolean() && node + height + 1 < nodes
                                ? new int[] {node, node + height + 1}
                                : new int[] {node + 1, node + height});
            }
        }
        pairs.removeIf(pair -> pair[1] >= nodes);
        for (int k = pairs.size() - 1; k > 0; k--) {
            Collections.swap(pairs, k, random.nextInt(k + 1));
        }
        return pairs;
    }

    private static List<int[]> connected(int nodes, int links, List<int[]> possible) {
        int[] group = IntStream.range(0, nodes).toArray();
        List<int[]> chosen = new ArrayList<>();
        int spare = links - (nodes - 1);
        for (int[] pair : possible) {
            int kept = group[pair[0]];
            int joined = group[pair[1]];
            if (kept != joined || spare-- > 0) {
                chosen.add(pair);
                Arrays.setAll(group, node -> group[node] == joined ? kept : group[node]);
            }
        }
        chosen.sort(Arrays::compare);
        return chosen;
    }
}
