package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The set-up and the lessons, on the real kernel. */
class NotebookIT {
    private static final Map<String, String> OFFLINE = Map.of("PIP_NO_INDEX", "1", "PIP_FIND_LINKS", "");

    @TempDir
    static Path folder;

    @BeforeAll
    static void setUpAfterOneThatWasCutShort() throws IOException {
        Path environment = Commands.HOME.resolve("jupyter-env");
        boolean fresh = !Files.exists(environment);
        if (fresh) {
            Files.writeString(
                    Files.createDirectories(environment.resolve("bin")).resolve("python"), "half a file");
        }
        String said = Commands.fourstep(Map.of(), "lab", "--setup-only", "--dir", folder.resolve("my course"))
                .succeeded()
                .said();
        assertThat(said)
                .contains(fresh ? "being made again" : "Your notebooks are in")
                .doesNotContain("could not be made");
    }

    static Stream<String> lessons() {
        return Stream.of(Commands.ROOT.resolve("notebooks").toFile().list())
                .filter(name -> name.endsWith(".ipynb"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonRunsOfflineWithNothingRed(String name) throws IOException {
        Path lesson = folder.resolve("my course").resolve(name);
        assertThat(read(lesson).findValues("outputs")).isNotEmpty().allMatch(JsonNode::isEmpty);
        Commands.fourstep(OFFLINE, "run", lesson, "--out", folder.resolve(name)).succeeded();
        List<JsonNode> outputs = new ArrayList<>();
        read(folder.resolve(name)).findValues("outputs").forEach(cell -> cell.forEach(outputs::add));
        // A slow machine may have shown a line of progress, and cleared it.
        outputs.removeIf(output -> output.has("data") && output.get("data").isEmpty());
        assertThat(outputs).hasSizeGreaterThan(9).allSatisfy(output -> {
            assertThat(output.get("output_type").asText()).isEqualTo("execute_result");
            assertThat(output.path("data").path("text/plain").toString())
                    .doesNotContain("NaN", "Infinity", "org.fourstep");
            assertThat(output.toString().getBytes(StandardCharsets.UTF_8).length)
                    .isLessThan(1_000_000);
        });
    }

    @Test
    void aFailingCellIsReportedAndThePageNeedsNoNetwork() throws IOException {
        Path page = folder.resolve("page.html");
        Commands.Outcome outcome = Commands.fourstep(
                OFFLINE, "run", notebook("Matrix.parse(\"1 2\\n3 4\")", "Matrix.parse(\"1 2\\n3 4O\")"), "--out", page);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.said()).contains("Cell 2 failed", "'4O' is not a number");
        assertThat(Jsoup.parse(page).select("td").eachText()).containsExactly("1", "2", "3", "4");
        assertThat(Jsoup.parse(page).select("[src^=http], link[href^=http]")).isEmpty();
    }

    @Test
    void aTruncatedNotebookIsRefused() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.ipynb"), "{\"cells\": [");
        Commands.Outcome outcome = Commands.fourstep(OFFLINE, "run", cut, "--out", folder.resolve("cut.html"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.said()).hasLineCount(1).contains("cut.ipynb is not a notebook");
    }

    @Test
    void aFirstSetUpWithNoNetworkSaysSo() {
        Map<String, String> variables = new HashMap<>(OFFLINE);
        variables.put("FOURSTEP_HOME", folder.resolve("offline").toString());
        Commands.Outcome outcome =
                Commands.fourstep(variables, "lab", "--setup-only", "--dir", folder.resolve("unused"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.said()).contains("The first set-up needs the network");
    }

    private static Path notebook(String... sources) throws IOException {
        return Notebooks.of(folder.resolve("mine.ipynb"), List.of(sources));
    }

    private static JsonNode read(Path notebook) throws IOException {
        return new ObjectMapper().readTree(notebook.toFile());
    }
}
