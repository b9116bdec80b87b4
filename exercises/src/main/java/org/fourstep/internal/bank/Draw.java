package org.fourstep.internal.bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Node;

/**
 * Puts numbers in place of the ranges in a problem.
 *
 * <p>{@link Random}'s sequence is fixed by the Java specification, and the steps are decimal, so a seed gives the same numbers on any JVM.
 */
final class Draw {
    private static final String NUMBER = "(-?\\d{1,12}(?:\\.\\d{1,9})?)";
    private static final Pattern RANGE = Pattern.compile(
            NUMBER + " ?\\.\\. ?" + NUMBER + "(?: by " + NUMBER + ")?(?: to match (\\w+))?(?: as (\\w+))?");
    private static final Pattern SAME = Pattern.compile("same as (\\w+)");
    private static final String MIRROR = "mirror";

    private final Random random;
    private final Map<String, Node> drawn = new LinkedHashMap<>();
    private final Map<String, Node> named = new LinkedHashMap<>();
    private boolean fits = true;

    private Draw(Random random) {
        this.random = random;
    }

    /** The problem with numbers drawn, or nothing if a value that has to match a total fell outside its range. */
    static Optional<Node> of(Node.Mapping problem, Random random) {
        Draw draw = new Draw(random);
        problem.values().forEach((key, value) -> draw.drawn.put(key, draw.fill(value, List.of())));
        return draw.fits
                ? Optional.of(new Node.Mapping(problem.place(), draw.drawn, problem.keys()))
                : Optional.empty();
    }

    static boolean hasRanges(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return RANGE.matcher(scalar.text()).matches();
        }
        return (node instanceof Node.Items list
                        ? list.items()
                        : ((Node.Mapping) node).values().values())
                .stream().anyMatch(Draw::hasRanges);
    }

    /** {@code earlier} is what stands before the node in its own list. */
    private Node fill(Node node, List<Node> earlier) {
        if (node instanceof Node.Items list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                items.add(isWord(item, MIRROR) ? mirrored(item, earlier, items.size()) : fill(item, items));
            }
            return new Node.Items(list.place(), items);
        }
        if (node instanceof Node.Mapping mapping && mapping.values().containsKey(RandomNetwork.KEY)) {
            return RandomNetwork.of(
                    Field.root("links", node).fields().only(RandomNetwork.KEY).get(RandomNetwork.KEY),
                    random,
                    range -> fill(range, List.of()));
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Node> values = new LinkedHashMap<>();
            mapping.values().forEach((key, value) -> values.put(key, fill(value, List.copyOf(values.values()))));
            return new Node.Mapping(mapping.place(), values, mapping.keys());
        }
        String text = ((Node.Scalar) node).text();
        Matcher same = SAME.matcher(text);
        Matcher range = RANGE.matcher(text);
        return same.matches() ? above(node, same.group(1)) : range.matches() ? pick(node, range, earlier) : node;
    }

    private Node pick(Node node, Matcher range, List<Node> earlier) {
        BigDecimal low = new BigDecimal(range.group(1));
        BigDecimal high = new BigDecimal(range.group(2));
        BigDecimal step = range.group(3) == null
                ? BigDecimal.ONE.movePointLeft(Math.max(low.scale(), high.scale()))
                : new BigDecimal(range.group(3));
        if (step.signum() <= 0 || high.compareTo(low) < 0 || high.subtract(low).compareTo(step.movePointRight(9)) > 0) {
            throw node.refuse("the range " + node.describe()
                    + " cannot be drawn from. Write it as low..high, or low..high by step.");
        }
        BigDecimal value;
        if (range.group(4) == null) {
            value = low.add(step.multiply(BigDecimal.valueOf(random.nextInt(
                    high.subtract(low).divideToIntegralValue(step).intValue() + 1))));
        } else {
            value = (range.group(4).matches("\\d+") ? new BigDecimal(range.group(4)) : sum(above(node, range.group(4))))
                    .subtract(sum(new Node.Items(node.place(), earlier)));
            fits &= value.compareTo(low) >= 0 && value.compareTo(high) <= 0;
        }
        Node picked = new Node.Scalar(node.place(), value.toPlainString(), Node.Style.PLAIN);
        if (range.group(5) != null) {
            named.put(range.group(5), picked);
        }
        return picked;
    }

    private Node above(Node node, String key) {
        Node found = named.getOrDefault(key, drawn.get(key));
        if (found == null) {
            throw node.refuse(Words.quote(key) + " is not a key or a named number above this one. "
                    + Words.suggest(key, drawn.keySet()));
        }
        return found;
    }

    private static Node mirrored(Node cell, List<Node> rowsAbove, int column) {
        int row = rowsAbove.size();
        if (column >= row
                || !(rowsAbove.get(column) instanceof Node.Items other)
                || other.items().size() <= row) {
            throw cell.refuse(
                    "'mirror' copies the cell across the diagonal, so it belongs below the diagonal of a square matrix.");
        }
        return other.items().get(row);
    }

    private static BigDecimal sum(Node node) {
        if (node instanceof Node.Scalar) {
            return BigDecimal.valueOf(
                    Field.root("a value that is added up", node).number());
        }
        return (node instanceof Node.Items list
                        ? list.items()
                        : ((Node.Mapping) node).values().values())
                .stream()
                        .map(Draw::sum)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .stripTrailingZeros();
    }

    private static boolean isWord(Node node, String word) {
        return node instanceof Node.Scalar scalar && scalar.text().equals(word);
    }
}
