package org.fourstep.internal.grading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.classroom.Assigner;
import org.fourstep.internal.classroom.AssignmentFile;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.Disclosure;
import org.fourstep.internal.classroom.HeadedSheet;
import org.fourstep.internal.classroom.KeyFile;
import org.fourstep.internal.classroom.Receipt;
import org.fourstep.internal.classroom.Roster;
import org.fourstep.internal.classroom.Ticket;
import org.fourstep.internal.print.Format;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small class with one question, whose answer a test can work out: each row of 10 and 10 is scaled to its target. */
abstract class ClassFixture {
    static final String EXERCISE = """
            title: Two rows
            statement: Scale the rows.
            problem:
              method: furness
              base: [[10, 10], [10, 10]]
              productions: [41..99, 141..199]
            parts:
              a: {ask: The factors., step: iteration 1 rows, quantity: factors, marks: 2}
              b: {ask: The trips., step: iteration 1 rows, quantity: trips, marks: 4}
            """;
    static final String ROSTER = "id,name\ns1,Zoë O'Neil\ns2,\"Lee, Ann\"\ns3,=1+1 <b>\n";

    @TempDir
    Path folder;

    final List<String> said = Collections.synchronizedList(new ArrayList<>());

    @BeforeEach
    void setUp() throws IOException {
        write("rows.yaml", EXERCISE);
        write("hw.yaml", "title: Homework 1\nexercises: [rows.yaml]\n");
        Files.createDirectories(folder.resolve("in"));
        assign(ROSTER);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    void assign(String roster) throws IOException {
        new Assigner(AssignmentFile.read(folder.resolve("hw.yaml")), folder.resolve("hw"), said::add)
                .assign(Roster.read(write("roster.csv", roster), said::add), false);
    }

    KeyFile key() {
        return KeyFile.read(folder.resolve("hw/key.json"));
    }

    Dealt question(String id) {
        return key().seats().stream()
                .filter(seat -> seat.student().id().equals(id))
                .findFirst()
                .orElseThrow()
                .questions()
                .get(0);
    }

    double[] factors(String id) {
        return question(id).problem().get("productions").items().stream()
                .mapToDouble(target -> Double.parseDouble(target.text()) / 20)
                .toArray();
    }

    static double[] trips(double... factors) {
        return new double[] {10 * factors[0], 10 * factors[0], 10 * factors[1], 10 * factors[1]};
    }

    /** A cell as the kernel leaves it. */
    Map<String, Object> cell(String id, String part, double... values) {
        String source = "q1.answer(\"" + part + "\", "
                + Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(", ")) + ");";
        Receipt receipt = Receipt.of(
                new Ticket(id, Disclosure.NONE, question(id)),
                part,
                Arrays.stream(values).mapToObj(JsonValue::new).toList(),
                "",
                List.of("int x = 1;", source));
        return new HashMap<>(Map.of(
                "cell_type",
                "code",
                "source",
                source,
                "outputs",
                List.of(Map.of("output_type", "display_data", "data", Map.of(Receipt.TYPE, receipt.json())))));
    }

    /** With no metadata, and none of the handout's own cells. */
    static String notebook(Object... cells) {
        return Json.text(Map.of("cells", List.of(cells)));
    }

    String perfect(String id) {
        return notebook(cell(id, "a", factors(id)), cell(id, "b", trips(factors(id))));
    }

    static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    Grader grader() {
        return new Grader(key(), folder.resolve("out"), Format.HTML, said::add);
    }

    /** Each row of grades.csv, with bars between its cells. */
    List<String> grade(String... sources) {
        grader().grade(Stream.of(sources).map(folder::resolve).toList());
        return HeadedSheet.read(folder.resolve("out/grades.csv"), "id"::equals).rows().stream()
                .map(row -> String.join("|", row.cells()))
                .toList();
    }

    String first(Object... cells) throws IOException {
        write("in/s1.ipynb", notebook(cells));
        return grade("in").get(0);
    }
}
