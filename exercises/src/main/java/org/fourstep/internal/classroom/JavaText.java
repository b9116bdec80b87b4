package org.fourstep.internal.classroom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;

/** Writes the Java of a handout's cells. */
public final class JavaText {
    public static final String BLANK = "___";

    private static final int LINE = 100;
    private static final int LONGEST_LITERAL = 60_000;
    private static final int MOST_TYPED_OUT = 2000;
    private static final int ACROSS = 8;
    private static final Pattern IGNORED = Pattern.compile("//[^\\n]*|[\\s;]+");

    private JavaText() {}

    static String opening(Ticket ticket) {
        // A class file cannot hold a longer string, so a large question comes in pieces.
        return chunks(ticket.packed(), LONGEST_LITERAL)
                .map(piece -> chunks(piece, LINE).collect(Collectors.joining("\n    ", "\"\"\"\n    ", "\"\"\"")))
                .collect(Collectors.joining(", ", "var q" + ticket.question().number() + " = Question.open(", ");"));
    }

    private static Stream<String> chunks(String text, int length) {
        return IntStream.iterate(0, at -> at < text.length(), at -> at + length)
                .mapToObj(at -> text.substring(at, Math.min(text.length(), at + length)));
    }

    /** A variable for each given, whose name ends in the question's number. */
    static String givens(int number, Variant variant) {
        Set<String> taken = new HashSet<>(Set.of("q"));
        List<String> lines = new ArrayList<>();
        for (Entry entry : variant.solution()
                .run()
                .inFull(variant.solution().run().steps().get(0))
                .entries()) {
            Values values = entry.values();
            if (!entry.isGiven() || values.size() > MOST_TYPED_OUT) {
                continue;
            }
            String name = entry.quantity()
                    .id()
                    .replaceAll("[^\\p{L}\\d]+", "_")
                    .replaceFirst("^(?=\\d)", "x")
                    .replaceFirst("(?<=\\d)$", "_");
            while (!taken.add(name)) {
                name += "_";
            }
            String type = values.quantity().kind() == Kind.CHOICE ? "String" : "double";
            IntFunction<String> row = i -> IntStream.range(0, values.columns().size())
                    .mapToObj(j -> literal(values, i, j))
                    .collect(Collectors.joining(", "));
            List<String> rows =
                    IntStream.range(0, values.rows().size()).mapToObj(row).toList();
            lines.add(
                    switch (values.quantity().shape()) {
                        case SINGLE -> type + " " + name + number + " = " + rows.get(0) + ";";
                        case BY_ROW, BY_COLUMN ->
                            type + "[] " + name + number + " = {" + String.join(", ", rows) + "};  // for "
                                    + comment(Words.list(values.rows().names()));
                        case MATRIX ->
                            type + "[][] " + name + number + " = {\n    {" + String.join("},\n    {", rows) + "}};";
                    });
        }
        return String.join("\n", lines);
    }

    /** The call that answers a part, with a blank for each value. */
    public static String blank(int number, Part part, Values shape) {
        return answer(number, part, shape, (i, j) -> shape.quantity().kind() == Kind.CHOICE ? string(BLANK) : BLANK);
    }

    /** The same, filled in. */
    public static String answer(int number, Part part, Values values) {
        return answer(
                number,
                part,
                values,
                (i, j) -> values.quantity().kind() != Kind.CHOICE && Double.isNaN(values.get(i, j))
                        ? BLANK
                        : literal(values, i, j));
    }

    private static String answer(int number, Part part, Values shape, BiFunction<Integer, Integer, String> value) {
        String call = "q" + number + ".answer(" + string(part.id()) + ",";
        if (shape.quantity().shape() == Shape.SINGLE) {
            return call + " " + value.apply(0, 0) + ");";
        }
        boolean matrix = shape.quantity().shape() == Shape.MATRIX;
        int height = shape.rows().size();
        StringBuilder code = new StringBuilder(call)
                .append(matrix ? "  // across: " + names(shape.columns().names()) : "");
        for (int i = 0; i < height; i += matrix ? 1 : ACROSS) {
            int first = i;
            int end = Math.min(height, i + (matrix ? 1 : ACROSS));
            code.append("\n    ")
                    .append(IntStream.range(0, matrix ? shape.columns().size() : end - first)
                            .mapToObj(k -> matrix ? value.apply(first, k) : value.apply(first + k, 0))
                            .collect(Collectors.joining(", ")))
                    .append(end == height ? "); // " : ",  // ")
                    .append(matrix ? "row " : "for ")
                    .append(names(shape.rows().names().subList(first, end)));
        }
        return code.toString();
    }

    /** Code less what an edit may change harmlessly: comments, spaces and semicolons. */
    public static String bare(String code) {
        return IGNORED.matcher(code).replaceAll("");
    }

    private static String literal(Values values, int i, int j) {
        double value = values.get(i, j);
        if (values.quantity().kind() == Kind.CHOICE) {
            return string(values.quantity().format(value));
        }
        String text = Numbers.plain(value);
        return Double.isNaN(value) ? "Double.NaN" : text.matches("-?\\d{10,}") ? text + ".0" : text;
    }

    public static String string(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + '"';
    }

    private static String names(List<String> names) {
        return comment(names.stream().map(Words::clip).collect(Collectors.joining(", ")));
    }

    // Java reads a backslash and a u as a character even in a comment.
    private static String comment(String text) {
        return text.replace("\\", "\\\\").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
