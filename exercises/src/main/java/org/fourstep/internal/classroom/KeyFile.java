package org.fourstep.internal.classroom;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.SafeFiles;

/** The instructor's key: each student's actual problems. It stores no answer, since the solver supplies them. */
public record KeyFile(String title, List<Seat> seats) {
    private static final int VERSION = 1;
    private static final int MOST_MEGABYTES = 200;

    /**
     * What one student was set.
     *
     * @param earlier the questions of their older handouts
     * @param handout a fingerprint of the notebook as it was written
     */
    public record Seat(Student student, List<Dealt> questions, List<Dealt> earlier, String handout) {}

    public Students students() {
        return new Students(seats.stream().map(Seat::student).toList());
    }

    /** Each part's label and marks, in order. Every student has the same. */
    public Map<String, Double> marks() {
        Map<String, Double> marks = new LinkedHashMap<>();
        seats.get(0)
                .questions()
                .forEach(question ->
                        question.file().parts().forEach(part -> marks.put(question.label(part), part.marks())));
        return marks;
    }

    public void write(Path file) {
        // Every student shares the wording, so it is stored once.
        Map<JsonValue, Integer> wordings = new LinkedHashMap<>();
        Function<List<Dealt>, Object> dealt = questions -> questions.stream()
                .map(question ->
                        question.json(wordings.computeIfAbsent(question.wording(), wording -> wordings.size())))
                .toList();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", VERSION);
        json.put("title", title);
        json.put(
                "students",
                seats.stream()
                        .map(seat -> {
                            Map<String, Object> one = new LinkedHashMap<>();
                            one.put("id", seat.student().id());
                            one.put("name", seat.student().name());
                            one.put("aliases", seat.student().aliases());
                            one.put("handout", seat.handout());
                            one.put("questions", dealt.apply(seat.questions()));
                            one.put("earlier", dealt.apply(seat.earlier()));
                            return one;
                        })
                        .toList());
        json.put("wordings", wordings.keySet().stream().map(JsonValue::raw).toList());
        SafeFiles.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            Json.write(json, out);
            out.flush();
        });
    }

    public static KeyFile read(Path file) {
        SafeFiles.checkReadable(file, MOST_MEGABYTES);
        JsonValue json;
        try {
            json = JsonValue.read(Files.readAllBytes(file), name -> false);
        } catch (IOException e) {
            throw damaged(file, JsonValue.trouble(e));
        }
        if (json.get("version").number() > VERSION) {
            throw new FourstepException(file + " is a key of version "
                    + json.get("version").text() + ", from a newer Fourstep. Upgrade this one.");
        }
        List<JsonValue> wordings = json.get("wordings").items();
        Function<JsonValue, List<Dealt>> dealt = list -> list.items().stream()
                .map(question -> {
                    double place = question.get("wording").number();
                    if (!(place >= 0 && place < wordings.size())) {
                        throw damaged(file, "a question has no wording");
                    }
                    return Dealt.read(question, wordings.get((int) place));
                })
                .toList();
        List<Seat> seats = json.get("students").items().stream()
                .map(one -> new Seat(
                        new Student(
                                one.get("id").text(),
                                one.get("name").text(),
                                one.get("aliases").items().stream()
                                        .map(JsonValue::text)
                                        .collect(Collectors.toCollection(TreeSet::new))),
                        dealt.apply(one.get("questions")),
                        dealt.apply(one.get("earlier")),
                        one.get("handout").text()))
                .toList();
        if (seats.isEmpty()
                || seats.stream()
                        .anyMatch(seat -> seat.questions().isEmpty()
                                || seat.student().id().isEmpty())) {
            throw damaged(file, "it lacks students or their questions");
        }
        return new KeyFile(json.get("title").text(), seats);
    }

    private static FourstepException damaged(Path file, String why) {
        return new FourstepException(
                file + " is not a key that can be read: " + why + ". Use the key.json that fourstep assign wrote.");
    }
}
