package org.fourstep.internal.classroom;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.record.Values;

/**
 * An answer as a cell's output holds it.
 *
 * @param values numbers or words, row by row, with null for a blank. Empty if the part was not answered
 * @param refusal why the answer could not be taken, or empty
 * @param time when it was given, in milliseconds since 1970
 * @param statement the code that gave it, {@link JavaText#bare bare}
 * @param before the end of the code that ran before that
 */
public record Receipt(
        String student,
        String exercise,
        int question,
        String variant,
        String part,
        List<JsonValue> values,
        String refusal,
        long time,
        String statement,
        String before) {
    public static final String TYPE = "application/vnd.fourstep.answer.v1+json";

    private static final int KEPT_CODE = 500;
    private static final AtomicLong LAST = new AtomicLong();

    public static Receipt of(
            Ticket ticket, String part, List<JsonValue> values, String refusal, List<String> statements) {
        List<String> code = statements.stream().map(JavaText::bare).toList();
        String before = String.join("", code.subList(0, Math.max(0, code.size() - 1)));
        Dealt question = ticket.question();
        return new Receipt(
                ticket.student(),
                question.exercise(),
                question.number(),
                question.code(),
                part,
                values,
                refusal,
                LAST.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis())),
                code.isEmpty() ? "" : code.get(code.size() - 1),
                before.substring(Math.max(0, before.length() - KEPT_CODE)));
    }

    public static List<JsonValue> listed(Values values) {
        int width = values.columns().size();
        return IntStream.range(0, (int) values.size())
                .mapToDouble(k -> values.get(k / width, k % width))
                .mapToObj(value -> new JsonValue(
                        Double.isNaN(value)
                                ? null
                                : values.quantity().kind() == Kind.CHOICE
                                        ? values.quantity().format(value)
                                        : (Object) value))
                .toList();
    }

    public Map<String, Object> json() {
        return new TreeMap<>(Map.of(
                "student",
                student,
                "exercise",
                exercise,
                "question",
                question,
                "variant",
                variant,
                "part",
                part,
                "values",
                values.stream().map(JsonValue::raw).toList(),
                "refusal",
                refusal,
                "time",
                time,
                "statement",
                statement,
                "before",
                before));
    }

    public static Receipt read(JsonValue json) {
        return new Receipt(
                json.get("student").text(),
                json.get("exercise").text(),
                (int) json.get("question").number(),
                json.get("variant").text(),
                json.get("part").text(),
                json.get("values").items(),
                json.get("refusal").text(),
                (long) json.get("time").number(),
                json.get("statement").text(),
                json.get("before").text());
    }

    public boolean isAnswer() {
        return !values.isEmpty();
    }

    public Entered entered() {
        return (shape, what) -> shape.quantity().kind() == Kind.CHOICE
                ? Entered.words(values.stream().map(JsonValue::text).toList()).fit(shape, what)
                : Entered.withBlanks(
                                values.stream().mapToDouble(JsonValue::number).toArray(),
                                k -> values.get(k).raw() == null)
                        .fit(shape, what);
    }

    /** Whether a cell's bare code, as far as this answer, is what was run. Where the kernel did not say, it passes. */
    public boolean comesOf(String code) {
        for (int at = code.indexOf(statement); at >= 0; at = code.indexOf(statement, at + 1)) {
            if (before.endsWith(code.substring(0, at)) || code.startsWith(before, at - before.length())) {
                return true;
            }
        }
        return false;
    }

    /** This less its code, which is needed only while its cell is at hand. */
    public Receipt light() {
        return new Receipt(student, exercise, question, variant, part, values, refusal, time, "", "");
    }
}
