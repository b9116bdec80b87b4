package org.fourstep.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.data.Curve;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.BareMatrix;
import org.fourstep.internal.read.MatrixReader;
import org.fourstep.internal.read.NumberReader;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.read.ReadTable;
import org.fourstep.internal.read.Row;
import org.fourstep.internal.read.Separator;
import org.fourstep.internal.read.SeriesReader;
import org.fourstep.internal.read.Sheet;
import org.fourstep.internal.read.Sheets;
import org.fourstep.internal.read.Tntp;

/** Reads a matrix or a series in any of its forms in a YAML file: a list, labelled values, a text block or a path. */
public final class Tables {
    private Tables() {}

    /** The zones, if there are any, name the places of a bare list in messages. */
    public static Matrix matrix(Field field, List<String> zones) {
        if (field.node() instanceof Node.Scalar scalar) {
            Optional<Path> path = file(field);
            if (path.isPresent() && isNumber(field)) {
                throw field.refuse("is one number, " + Words.clip(field.text())
                        + ". Give a matrix, as in [[20, 30], [36, 32]], or values by zone, as in {A: {B: 30}}.");
            }
            Optional<Path> tntp = path.filter(Tntp::holds);
            return tntp.isPresent()
                    ? field.here(() -> Matrix.read(tntp.get()))
                    : Matrix.of(MatrixReader.read(sheet(field, scalar, Separator::of), field.decimal()));
        }
        if (field.node() instanceof Node.Mapping) {
            return labelledRows(field, zones);
        }
        List<Field> items = field.items();
        if (!items.isEmpty()
                && items.stream()
                        .allMatch(item -> item.node() instanceof Node.Scalar line
                                && line.text().matches("(?s).*\\S[\\s,;]+\\S.*"))) {
            String text = items.stream().map(Field::text).collect(Collectors.joining("\n"));
            return Matrix.of(MatrixReader.read(
                    Sheets.text(name(field), field.node().place().line(), text), field.decimal()));
        }
        if (!items.isEmpty() && items.stream().allMatch(item -> item.node() instanceof Node.Mapping)) {
            return Matrix.of(MatrixReader.readPairs(RecordFields.sheet(field), field.decimal())
                    .orElseThrow(() ->
                            field.refuse("is not a list of pairs. Write each as in {from: A, to: B, value: 30}.")));
        }
        if (items.isEmpty() || items.stream().anyMatch(item -> !(item.node() instanceof Node.Items))) {
            throw field.refuse("is not a list of rows. Write each row in brackets, as in [[20, 30], [36, 32]].");
        }
        List<Row> rows = items.stream().map(Tables::row).toList();
        boolean labelled = rows.stream().skip(1).allMatch(row -> isWord(row.cell(0)))
                ? rows.size() > 1 || isWord(rows.get(0).cell(0))
                : rows.get(0).cell(0).matches("(?i).*[/\\\\].*|from|origin|zone");
        return Matrix.of(
                labelled
                        ? MatrixReader.read(Sheet.of(name(field), "line", rows), field.decimal())
                        : BareMatrix.checked(
                                name(field), MatrixReader.readBare(name(field), rows, zones, field.decimal())));
    }

    public static Matrix matrix(Field field) {
        return matrix(field, List.of());
    }

    /** Whether the value is one number, and not a table or the name of a file. */
    public static boolean isNumber(Field field) {
        return field.node() instanceof Node.Scalar scalar
                && NumberText.isNumber(field.cell())
                && !scalar.text().strip().matches(".*[ ,].*[ ,].*|\\d+( \\d+)+");
    }

    /** Points as values under their places, as pairs in brackets, or as a table. */
    public static Curve curve(Field field) {
        if (field.node() instanceof Node.Items
                && field.items().stream().allMatch(point -> point.items().size() == 2)) {
            double[] pairs = field.items().stream()
                    .flatMap(point -> point.items().stream())
                    .mapToDouble(Field::number)
                    .toArray();
            return field.here(() -> Curve.of(pairs));
        }
        Series points = series(field);
        // As a key, 1.125 is YAML's number and never a grouped 1125.
        char decimal =
                field.node() instanceof Node.Mapping && points.labels().stream().noneMatch(label -> label.contains(","))
                        ? '.'
                        : field.decimal();
        return field.here(() -> Curve.of(points, decimal));
    }

    public static Series series(Field field) {
        if (field.node() instanceof Node.Scalar scalar) {
            return isNumber(field)
                    ? Series.of(field.number())
                    : Series.of(SeriesReader.read(sheet(field, scalar, Separator::of), field.key(), field.decimal()));
        }
        boolean labelled = field.node() instanceof Node.Mapping;
        List<Field> items = labelled ? field.fields().all() : field.items();
        if (items.isEmpty()) {
            throw field.refuse("is an empty list. Give a number for each zone.");
        }
        Labels.checkCount(items.size(), field.node().place() + ": " + field.key());
        Labels labels = labelled
                ? field.here(() -> Labels.of(items.stream().map(Field::key).toList()))
                : Labels.numbered(items.size());
        List<String> warnings = new ArrayList<>();
        double[][] values = NumberReader.run(
                Separator.NONE,
                field.decimal(),
                warnings,
                numbers -> IntStream.range(0, items.size())
                        .mapToObj(k -> new double[] {
                            numbers.read(
                                    items.get(k).cell(),
                                    () -> items.get(k).node().place() + ", " + field.key()
                                            + (labelled ? ", " : ", value ") + Words.clip(labels.get(k)))
                        })
                        .toArray(double[][]::new));
        return Series.of(new ReadTable(labels, Labels.NONE, values, warnings));
    }

    /** Text is a table if it has several lines or opens with a number, and otherwise the path of one. */
    static Sheet sheet(Field field, Node.Scalar scalar, Function<List<String>, Separator> chooser) {
        if (scalar.isEmpty()) {
            throw field.refuse("is empty. Give a list, a table after |, or the name of a file.");
        }
        return file(field)
                .map(path -> field.here(() -> Sheets.file(path, chooser)))
                .orElseGet(() -> Sheets.text(
                        name(field),
                        scalar.place().line() + (scalar.style() == Node.Style.BLOCK ? 1 : 0),
                        scalar.text(),
                        chooser));
    }

    /** The file that a value names, if it is not itself a table. */
    public static Optional<Path> file(Field field) {
        if (!(field.node() instanceof Node.Scalar scalar) || scalar.isEmpty()) {
            return Optional.empty();
        }
        String text = scalar.text().strip();
        boolean named = scalar.style() != Node.Style.BLOCK
                && !text.contains("\n")
                && (text.matches("(?i).*\\.[a-z][a-z0-9]{1,4}(#.*)?")
                        || !text.matches("(?s).*\\d.*[\\s,;].*|.*[\\s,;].*\\d.*"));
        // A problem written on Windows must open elsewhere too.
        return named
                ? Optional.of(
                        field.here(() -> scalar.place().folder().resolve(SafeFiles.path(text.replace('\\', '/')))))
                : Optional.empty();
    }

    /** Rows under their labels, each a list or values under the columns' labels. */
    private static Matrix labelledRows(Field field, List<String> zones) {
        List<Field> lines = field.fields().all();
        Labels down = field.here(() -> Labels.of(lines.stream().map(Field::key).toList()));
        boolean keyed = lines.stream().allMatch(line -> line.node() instanceof Node.Mapping);
        Set<String> names = new LinkedHashSet<>();
        if (keyed) {
            lines.forEach(line -> names.addAll(line.fields().node().values().keySet()));
        }
        List<String> columns =
                down.names().containsAll(names) ? lines.stream().map(Field::key).toList() : List.copyOf(names);
        List<Row> rows = lines.stream()
                .map(line -> keyed
                        ? new Row(
                                line.node().place().line(),
                                columns.stream()
                                        .map(column -> line.fields()
                                                .find(column)
                                                .map(Field::cell)
                                                .orElse(""))
                                        .toList())
                        : row(line))
                .toList();
        ReadTable bare = MatrixReader.readBare(name(field), rows, down.names(), field.decimal());
        List<String> across = !keyed && zones.size() == bare.columns().size() ? zones : columns;
        return Matrix.of(new ReadTable(
                down,
                across.size() == bare.columns().size() ? field.here(() -> Labels.of(across)) : bare.columns(),
                bare.values(),
                bare.warnings()));
    }

    static Row row(Field line) {
        return new Row(
                line.node().place().line(),
                line.items().stream().map(Field::cell).toList());
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.codePointAt(0));
    }

    static String name(Field field) {
        return field.node().place().file() + " (" + field.key() + ")";
    }

    /** Whether the value is a list, a block or the name of a file, and so cannot be meant as one number. */
    public static boolean isTable(Field field) {
        return !(field.node() instanceof Node.Scalar scalar)
                || scalar.text().strip().matches("(?is).*(\\n.*|\\.[a-z][a-z0-9]{1,4}(#.*)?)");
    }
}
