package org.fourstep.internal.classroom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Frozen;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Variants;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.read.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * One student's copy of one question, whole, so that it outlives the exercise's file and this Fourstep.
 *
 * @param number its place in the assignment, from 1
 * @param recipe stands for the ranges that its numbers were drawn from
 * @param wording the exercise less its problem, frozen
 * @param code tells it from every other student's, and from this student's with other numbers or parts
 */
public record Dealt(int number, String exercise, String recipe, JsonValue wording, JsonValue problem, String code) {

    /** An exercise with the numbers of a problem. */
    public static Dealt of(int number, ExerciseFile file, String student, JsonValue problem) {
        String asked = file.parts().stream().map(part -> part.id() + part.key()).collect(Collectors.joining("\n"));
        String numbers = Json.text(Objects.requireNonNull(problem.raw()));
        return new Dealt(
                number,
                file.name(),
                recipe(file),
                new JsonValue(wording(file)),
                problem,
                Variants.code(String.join("\n", student, String.valueOf(number), numbers, asked), 10));
    }

    static String recipe(ExerciseFile file) {
        return Variants.code(Json.text(Frozen.of(file.problem())), 10);
    }

    private static Map<String, Object> wording(ExerciseFile file) {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Part part : file.parts()) {
            Map<String, Object> tolerance = new TreeMap<>(
                    Map.of("relative", NumberText.exact(part.tolerance().relative())));
            part.tolerance().absolute().ifPresent(absolute -> tolerance.put("absolute", NumberText.exact(absolute)));
            parts.put(
                    part.id(),
                    new TreeMap<>(Map.of(
                            "ask", Frozen.quoted(part.ask()),
                            "step", Frozen.quoted(part.key().step()),
                            "quantity", Frozen.quoted(part.key().quantity()),
                            "marks", NumberText.exact(part.marks()),
                            "hints", part.hints().stream().map(Frozen::quoted).toList(),
                            "tolerance", tolerance)));
        }
        return new TreeMap<>(Map.of(
                "title", Frozen.quoted(file.title()), "statement", Frozen.quoted(file.statement()), "parts", parts));
    }

    public ExerciseFile file() {
        Map<String, @Nullable Object> whole = new LinkedHashMap<>();
        wording.names().forEach(name -> whole.put(name, wording.get(name).raw()));
        whole.put("problem", problem.raw());
        return ExerciseFile.read(exercise, Frozen.thawed(new JsonValue(whole), "Question " + number));
    }

    public Variant variant() {
        return Variant.of(file(), 0);
    }

    /** What a paper is known by: the start of each question's code. */
    public static String paperCode(List<Dealt> questions) {
        return questions.stream().map(question -> question.code.substring(0, 4)).collect(Collectors.joining("-"));
    }

    /** A part's name in sheets, such as 2a. */
    public String label(Part part) {
        return number + (Character.isDigit(part.id().charAt(0)) ? "." : "") + part.id();
    }

    /** As JSON, with {@code held} in place of the wording. */
    Map<String, @Nullable Object> json(@Nullable Object held) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("question", number);
        json.put("exercise", exercise);
        json.put("recipe", recipe);
        json.put("variant", code);
        json.put("wording", held);
        json.put("problem", problem.raw());
        return json;
    }

    static Dealt read(JsonValue json, JsonValue wording) {
        return new Dealt(
                (int) json.get("question").number(),
                json.get("exercise").text(),
                json.get("recipe").text(),
                wording,
                json.get("problem"),
                json.get("variant").text());
    }
}
