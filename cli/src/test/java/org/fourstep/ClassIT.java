package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fourstep.exercises.Exercise;
import org.fourstep.internal.base.Numbers;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the roster to the grades, through the real kernel. */
class ClassIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> NAMES = List.of("All Right", "One Slip", "Upside Down", "Did Nothing");

    @TempDir
    Path folder;

    @Test
    void fourStudentsGetTheMarksWorkedOutByHand() throws IOException {
        Files.writeString(
                folder.resolve("roster.csv"),
                IntStream.range(0, 4)
                        .mapToObj(k -> "s" + k + "," + NAMES.get(k) + "\n")
                        .collect(Collectors.joining("", "id,name\n", "")));
        fourstep(
                "assign",
                "exercises/examples/assignment.yaml",
                "--roster",
                folder.resolve("roster.csv"),
                "--out",
                folder);
        JsonNode key = JSON.readTree(folder.resolve("key.json").toFile());
        List<DoubleUnaryOperator> firstFactor = List.of(f -> f, f -> 1.2 * f, f -> 1 / f);
        for (int k = 0; k < 4; k++) {
            Path handout = folder.resolve("handouts/s" + k + ".ipynb");
            if (k < 3) {
                JsonNode questions = key.at("/students/" + k + "/questions");
                fill(
                        handout,
                        DoubleStream.concat(
                                furness(questions.at("/0/problem"), firstFactor.get(k), k == 2),
                                logit(questions.at("/1/problem"))));
            }
            fourstep("run", handout, "--out", folder.resolve("ran" + k + ".ipynb"));
        }
        assertThat(Files.readString(folder.resolve("ran3.ipynb"))).doesNotContain("\"error\"", "stderr");
        for (Path zip : List.of(
                zip("moodle.zip", k -> NAMES.get(k) + "_" + (40 + k) + "_assignsubmission_file/homework.ipynb"),
                zip(
                        "canvas.zip",
                        k -> NAMES.get(k).replaceAll("(\\w+) (\\w+)", "$2$1").toLowerCase(Locale.ROOT) + "_70" + k
                                + "_9_homework.ipynb"))) {
            // One wrong factor of three costs 1 mark, and three cost 3. What follows from them costs nothing.
            assertThat(grades(zip))
                    .satisfiesExactly(
                            row -> assertThat(row).startsWith("s0,All Right,graded,20,20,3,3,3,3,2,4,2,,"),
                            row -> assertThat(row).startsWith("s1,One Slip,graded,19,20,2,3,3,3,2,4,2,,"),
                            row -> assertThat(row).startsWith("s2,Upside Down,graded,17,20,0,3,3,3,2,4,2,,"),
                            row -> assertThat(row).startsWith("s3,Did Nothing,graded,0,20,0,0,0,0,0,0,0,,"));
            assertThat(Jsoup.parse(folder.resolve("out/report.html")).text()).contains("1 of 4 Inverted ratio");
        }
        Path edited = folder.resolve("ran0.ipynb");
        Files.writeString(
                edited, Files.readString(edited).replace("q1.answer(\\\"a\\\",\\n", "q1.answer(\\\"a\\\", 2 *\\n"));
        assertThat(grades(edited).get(0)).contains("Part 1a was edited after its last run");
    }

    private List<String> grades(Path submissions) throws IOException {
        fourstep("grade", folder.resolve("key.json"), submissions, "--out", folder.resolve("out"));
        return Files.readAllLines(folder.resolve("out/grades.csv")).subList(1, 5);
    }

    private static void fourstep(Object... arguments) {
        Commands.fourstep(Map.of(), arguments).succeeded();
    }

    private static DoubleStream furness(JsonNode problem, DoubleUnaryOperator slip, boolean inEveryRow) {
        double[] base = IntStream.range(0, 9)
                .mapToDouble(k -> problem.at("/base/" + k / 3 + "/" + k % 3).asDouble())
                .toArray();
        double[] rows = IntStream.range(0, 3)
                .mapToDouble(i -> {
                    double factor = problem.at("/productions/" + i).asDouble()
                            / (base[3 * i] + base[3 * i + 1] + base[3 * i + 2]);
                    return i == 0 || inEveryRow ? slip.applyAsDouble(factor) : factor;
                })
                .toArray();
        double[] scaled =
                IntStream.range(0, 9).mapToDouble(k -> base[k] * rows[k / 3]).toArray();
        double[] columns = IntStream.range(0, 3)
                .mapToDouble(
                        j -> problem.at("/attractions/" + j).asDouble() / (scaled[j] + scaled[j + 3] + scaled[j + 6]))
                .toArray();
        return DoubleStream.concat(
                Stream.of(rows, scaled, columns).flatMapToDouble(Arrays::stream),
                IntStream.range(0, 9).mapToDouble(k -> scaled[k] * columns[k % 3]));
    }

    private static DoubleStream logit(JsonNode problem) {
        ToDoubleFunction<String> utility =
                mode -> -0.05 * problem.at("/modes/" + mode + "/time").asDouble()
                        - 0.3 * problem.at("/modes/" + mode + "/cost").asDouble();
        double car = 0.4 + utility.applyAsDouble("car");
        double bus = utility.applyAsDouble("bus");
        double share = 1 / (1 + Math.exp(bus - car));
        double trips = problem.get("trips").asDouble();
        return DoubleStream.of(car, bus, share, 1 - share, share * trips, (1 - share) * trips);
    }

    /** Types the values into the blanks, in order. */
    private static void fill(Path handout, DoubleStream values) throws IOException {
        var next = values.iterator();
        JsonNode notebook = JSON.readTree(handout.toFile());
        for (JsonNode cell : notebook.get("cells")) {
            String source = String.join("", JSON.convertValue(cell.get("source"), String[].class));
            if (source.contains(".answer(")) {
                ((ObjectNode) cell)
                        .put(
                                "source",
                                Pattern.compile("___")
                                        .matcher(source)
                                        .replaceAll(blank -> Numbers.fixed(next.next(), 3)));
            }
        }
        assertThat(next.hasNext()).isFalse();
        JSON.writeValue(handout.toFile(), notebook);
    }

    private Path zip(String name, IntFunction<String> entry) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int k = 0; k < 4; k++) {
                zip.putNextEntry(new ZipEntry(entry.apply(k)));
                Files.copy(folder.resolve("ran" + k + ".ipynb"), zip);
            }
        }
        return folder.resolve(name);
    }

    @Test
    void theHandoutOfEveryExerciseRunsAndTakesItsAnswers() throws IOException {
        Path assignment = Files.writeString(
                folder.resolve("all.yaml"),
                "title: All\nfeedback: full\nexercises: " + Exercise.list().names());
        fourstep("export", "nbgrader", assignment, "--out", folder);
        fourstep("run", folder.resolve("source/all/all.ipynb"), "--out", folder.resolve("ran.ipynb"));
        List<JsonNode> tests = new ArrayList<>();
        JSON.readTree(folder.resolve("ran.ipynb").toFile()).get("cells").forEach(tests::add);
        assertThat(tests)
                .filteredOn(cell -> cell.at("/metadata/nbgrader/grade").asBoolean())
                .hasSizeGreaterThan(100)
                .allSatisfy(cell -> assertThat(
                                cell.at("/outputs/1/data/text~1plain/0").asDouble())
                        .as(cell.at("/metadata/nbgrader/grade_id").asText())
                        .isEqualTo(cell.at("/metadata/nbgrader/points").asDouble()));
    }
}
