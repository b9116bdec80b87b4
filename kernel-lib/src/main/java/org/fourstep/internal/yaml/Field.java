package org.fourstep.internal.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.NumberReader;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.read.Separator;

/**
 * A value in a YAML file, read as whatever its key calls for.
 *
 * @param decimal the decimal mark that the file states for its tables, or {@link NumberReader#DETECT}
 */
public record Field(String key, Node node, char decimal) {
    /** A whole file. {@code what} names it in messages. */
    public static Field root(String what, Node node) {
        return new Field(what, node, NumberReader.DETECT);
    }

    public FourstepException refuse(String problem) {
        return node.refuse(key + " " + problem);
    }

    public String text() {
        if (!(node instanceof Node.Scalar scalar) || scalar.isEmpty()) {
            throw refuse("is " + node.describe() + ". Give it some text.");
        }
        return scalar.text().strip();
    }

    public double number() {
        if (!(node instanceof Node.Scalar scalar)
                || scalar.isEmpty()
                || NumberText.isNone(scalar.text().strip())) {
            throw refuse("is " + node.describe() + ". Give one number.");
        }
        return NumberReader.run(
                Separator.NONE,
                decimal,
                new ArrayList<>(),
                numbers -> numbers.read(cell(), () -> node.place() + ", " + key));
    }

    /** This value, unless it holds a percentage: as a growth factor, 20% could be 0.2 or 1.2. */
    public Field withoutPercent() {
        if (!(node instanceof Node.Scalar scalar)) {
            (node instanceof Node.Mapping ? fields().all() : items()).forEach(Field::withoutPercent);
        } else if (scalar.text().strip().matches("[-+]?[\\d.,]+ ?%")) {
            throw refuse("has " + node.describe()
                    + ", which may be the rise or the new size. Give a factor: for growth of 20%, give 1.2.");
        }
        return this;
    }

    /** A number that may also be written as a percentage. */
    public double fraction() {
        if (node instanceof Node.Scalar scalar && scalar.text().strip().endsWith("%")) {
            return Numbers.tidy(with(new Node.Scalar(
                                    node.place(),
                                    scalar.text().replaceFirst("%\\s*$", "").strip(),
                                    scalar.style()))
                            .number()
                    / 100);
        }
        return number();
    }

    public int whole() {
        double value = number();
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw refuse("is " + node.describe() + ". Give a whole number of a sensible size.");
        }
        return (int) value;
    }

    public boolean flag() {
        return List.of("true", "yes").contains(choice(List.of("true", "false", "yes", "no")));
    }

    /** One of some words, whatever its case. */
    public String choice(Collection<String> words) {
        String typed = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        return words.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> refuse("is " + node.describe() + ", which is not known. " + Words.suggest(typed, words)));
    }

    /** The items of a list. A single value is a list of one. */
    public List<Field> items() {
        return node instanceof Node.Items list
                ? list.items().stream().map(this::with).toList()
                : List.of(this);
    }

    /** A list of names, or one line of them with commas or spaces between. */
    public Labels labels() {
        List<String> names = node instanceof Node.Scalar
                ? List.of(text().split(text().matches("(?s).*[,;\t\n].*") ? "[,;\t\n]" : " +", -1))
                : items().stream()
                        .map(item -> item.node instanceof Node.Scalar name ? name.text() : item.text())
                        .toList();
        Labels.checkCount(names.size(), node.place() + ": " + key);
        return here(() -> Labels.of(names));
    }

    /** Keys and values, whatever the keys are. */
    public Fields fields() {
        if (!(node instanceof Node.Mapping mapping)) {
            throw refuse("is " + node.describe()
                    + ". Give keys with their values, each as 'key: value', with a space after the colon.");
        }
        return new Fields(key, mapping, decimal);
    }

    /** Runs a step that knows nothing of files, and adds this line to its refusal. */
    public <T> T here(Supplier<T> step) {
        try {
            return step.get();
        } catch (FourstepException e) {
            throw new FourstepException(node.place() + ": " + e.getMessage(), e);
        }
    }

    /** This as a table's cell. An unquoted 1.200 is YAML's number, never a grouped 1200, unless commas are stated. */
    String cell() {
        if (!(node instanceof Node.Scalar scalar)) {
            throw refuse("has " + node.describe() + " where a number belongs. Check the brackets.");
        }
        String text = scalar.isEmpty() ? "" : scalar.text().strip();
        if (text.matches("\\d{1,9}(\\.\\d{1,9})? ?%") && decimal != ',') {
            return new BigDecimal(text.replaceAll("[ %]", "")).movePointLeft(2).toPlainString()
                    + (text.matches(".*\\.\\d ?%") ? "0" : "");
        }
        return scalar.style() == Node.Style.PLAIN && decimal != ',' && text.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}")
                ? text + "0"
                : text;
    }

    Field with(Node other) {
        return new Field(key, other, decimal);
    }
}
