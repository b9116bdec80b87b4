package org.fourstep.exercises;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Node;
import org.fourstep.internal.yaml.Yaml;

/** A student's working: values for any of the quantities of any steps. Immutable, and it copies what it is given. */
public final class Answer {
    private static final int VERSION = 1;

    private final List<Item> items;

    /** {@code place} opens a refusal of the step's or the quantity's name. */
    record Item(Key key, Entered values, String place) {}

    private Answer(List<Item> items) {
        this.items = items;
    }

    /** An answer with nothing in it yet. */
    public static Answer empty() {
        return new Answer(List.of());
    }

    /** Reads an answer file, which maps step ids to quantities and their values. */
    public static Answer read(String file) {
        return read(SafeFiles.path(file));
    }

    /** Reads an answer file, as {@link #read(String)} does. */
    public static Answer read(Path file) {
        return of(Yaml.read(file));
    }

    /** Reads the text of an answer file. */
    public static Answer parse(String yaml) {
        return of(Yaml.parse("The answer", Path.of(""), yaml));
    }

    private static Answer of(Node node) {
        Fields steps =
                Field.root("the answer", node).fields().upToVersion(VERSION).withStatedDecimal();
        return new Answer(steps.all().stream()
                .filter(step -> !step.key().equals("version") && !step.key().equals("decimal"))
                .flatMap(step -> step.fields().all().stream()
                        .map(field -> new Item(
                                new Key(step.key(), field.key()),
                                Entered.field(field),
                                step.fields().node().keys().get(field.key()) + ": ")))
                .toList());
    }

    /** Adds a single value, a list, or a matrix row by row. */
    public Answer with(String step, String quantity, double... values) {
        return with(new Key(step, quantity), Entered.numbers(values));
    }

    /** Adds a list, matched by label if it has labels. */
    public Answer with(String step, String quantity, Series values) {
        return with(new Key(step, quantity), Entered.series(values));
    }

    /** Adds a matrix, matched by label if it has labels. */
    public Answer with(String step, String quantity, Matrix values) {
        return with(new Key(step, quantity), Entered.matrix(values));
    }

    private Answer with(Key key, Entered values) {
        return new Answer(Stream.concat(
                        items.stream().filter(item -> !item.key.equals(key)), Stream.of(new Item(key, values, "")))
                .toList());
    }

    List<Item> items() {
        return items;
    }

    @Override
    public String toString() {
        return items.isEmpty()
                ? "An empty answer"
                : "An answer for "
                        + items.stream().map(item -> item.key.toString()).collect(Collectors.joining("; "));
    }
}
