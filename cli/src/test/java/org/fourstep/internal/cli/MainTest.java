package org.fourstep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final String PROBLEM = """
            method: furness
            zones: [Cité, B, C]
            base: [[20, 30, 28], [36, 32, 24], [22, 34, 26]]
            productions: [98, 106, 122]
            attractions: [102, 118, 106]
            iterations: 1
            """;

    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private static Outcome fourstep(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new), out, err);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void solveShowsTheWorkingAsText() throws IOException {
        Outcome outcome = fourstep("solve", file("p.yaml", PROBLEM));
        assertThat(outcome.status).isZero();
        assertThat(outcome.out).contains("Furness method", "Cité", "98 ÷ 78 = 1.2564");
        assertThat(outcome.err).isEmpty();
    }

    @Test
    void jsonStandsAloneOnStandardOutputEvenWithWarnings() throws IOException {
        Outcome outcome = fourstep("solve", file("p.yaml", PROBLEM.replace("106]", "106.1]")), "--format", "json");
        assertThat(outcome.json().at("/steps/1/id").asText()).isEqualTo("iteration 1 rows");
        assertThat(outcome.json().at("/steps/1/quantities/factors/0").asDouble())
                .isEqualTo(98.0 / 78);
        assertThat(outcome.err).startsWith("Warning:").contains("326.1");
    }

    @Test
    void theEndingOfTheFilePicksTheFormat() throws IOException {
        Path page = folder.resolve("new folder").resolve("page.html");
        assertThat(fourstep("solve", file("p.yaml", PROBLEM), "--out", page).out)
                .isEmpty();
        assertThat(Jsoup.parse(page).title()).isEqualTo("Furness method");
    }

    @Test
    void badInputIsStatusTwoAndOneMessageAndLeavesTheEarlierFile() throws IOException {
        Path earlier = file("page.html", "earlier");
        Outcome outcome = fourstep("solve", file("p.yaml", PROBLEM.replace("32", "3O")), "--out", earlier);
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.err).hasLineCount(1).contains("p.yaml", "line 3", "'3O'", "retype");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path problem = file("p.yaml", PROBLEM);
        assertThat(fourstep("solve", problem, "--format", "json", "--out", problem).status)
                .isEqualTo(2);
        assertThat(Files.readString(problem)).isEqualTo(PROBLEM);
        Path notebook = file("mine.ipynb", "{}");
        assertThat(fourstep("run", notebook, "--out", notebook).err).contains("would write over");
    }

    @Test
    void checkEndsWellWhateverTheScore() throws IOException {
        Path answer = file("a.yaml", "iteration 1 rows:\n  factors: [0.80, 0.87, 0.67]");
        Outcome outcome = fourstep("check", file("p.yaml", PROBLEM), answer, "--format", "json");
        assertThat(outcome.status).isZero();
        assertThat(outcome.json().get("score").asDouble()).isZero();
        assertThat(outcome.json().findValuesAsText("mistake")).containsExactly("inverted-ratio");
    }

    @Test
    void mistypedCommandsAreRefused() {
        assertThat(fourstep().status).isEqualTo(2);
        assertThat(fourstep("slove").err).contains("solve");
        assertThat(fourstep("solve", folder.resolve("none.yaml")).err).contains("There is no file");
        assertThat(fourstep("solve", "p.yaml", "--format", "jsn").err).contains("Did you mean 'json'");
    }

    @Test
    void theLecturersChoicesReachThePage() throws IOException {
        Path problem = file("p.yaml", PROBLEM.replace("iterations: 1", "iterations: 4"));
        Outcome outcome = fourstep(
                "solve",
                problem,
                problem,
                "--title",
                "Week 4",
                "--steps",
                "first,last",
                "--decimals",
                "trips=0,factors=1",
                "--no-worked-lines",
                "--format",
                "md");
        assertThat(outcome.out)
                .contains(
                        "# Week 4",
                        "# 2. Furness",
                        "Iterations 2 to 3 are left out",
                        "| Cité | 1.3 | 1.3 | 25 | 38 | 35 |")
                .doesNotContain("98 ÷ 78");
        assertThat(fourstep("solve", problem, "--worksheet").out)
                .contains("________")
                .doesNotContain("1.2564");
        assertThat(fourstep("solve", problem, "--decimals", "two").err).contains("'two'", "trips=0");
        assertThat(fourstep("solve", problem, "--format", "pdf").err).contains("--out FILE.pdf");
    }

    @Test
    void anExamHasAPaperAndASchemeForEachVersion() {
        assertThat(fourstep("exam", "furness-three-zones", "--versions", 2, "--out", folder).status)
                .isZero();
        assertThat(folder.resolve("papers").toFile().list()).containsExactlyInAnyOrder("paper-1.pdf", "paper-2.pdf");
        assertThat(folder.resolve("schemes").toFile().list()).containsExactlyInAnyOrder("scheme-1.pdf", "scheme-2.pdf");
    }

    @Test
    void exercisesAreListedShownAndVerified() throws IOException {
        assertThat(fourstep("exercises").out).contains("furness-three-zones", "Furness on three zones");
        assertThat(fourstep("exercises", "show", "furness-three-zones").out)
                .contains("The factor of each row")
                .doesNotContain("1.2564");
        assertThat(fourstep("exercises", "show", "furness-three-zones", "--solution").out)
                .contains("1.2564");
        assertThat(fourstep("exercises", "verify", "../exercises/examples/own-exercise.yaml").out)
                .startsWith("ok")
                .contains("50 variants");
        // With the targets equal to the totals, a factor is 1 either way up.
        Outcome flat = fourstep("exercises", "verify", file("flat.yaml", """
                title: Flat
                statement: Scale it.
                problem: {method: furness, base: [[1, 2], [3, 4]], productions: [3.01, 7.01]}
                parts: {a: {ask: The factors., step: iteration 1 rows, quantity: factors}}
                """));
        assertThat(flat.status).isEqualTo(1);
        assertThat(flat.out).contains("FAILED", "inverted-ratio earns full marks");
    }
}
