package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks that are written in Python, or are of it. */
class PythonIT {
    private static final Path TOOLS = Commands.python(Commands.ROOT.resolve("cli/target/it-tools"));

    @BeforeAll
    static void install(@TempDir Path course) {
        Commands.fourstep(Map.of(), "lab", "--setup-only", "--dir", course).succeeded();
        if (!Files.exists(TOOLS)) {
            Commands.run(Map.of(), jupyter(), "-m", "venv", TOOLS.getParent().getParent())
                    .succeeded();
        }
        tool("pip", "install", "--quiet", "-r", "cli/src/test/python/requirements.txt");
    }

    private static Path jupyter() {
        return Commands.python(Commands.HOME.resolve("jupyter-env"));
    }

    private static String tool(Object... arguments) {
        return Commands.run(
                        Map.of(),
                        Stream.concat(Stream.of(TOOLS, "-m"), Stream.of(arguments))
                                .toArray())
                .succeeded()
                .said();
    }

    @Test
    void lintAndFormat() {
        assertThat(tool("ruff", "check")).contains("All checks passed");
        assertThat(tool("ruff", "format", "--diff")).contains("already formatted");
    }

    @Test
    void types() {
        assertThat(tool("mypy", "--python-executable", jupyter())).contains("Success");
    }

    @Test
    void inChromium() {
        String said = tool("pytest", "-rs");
        System.out.println(said);
        org.junit.jupiter.api.Assumptions.assumeFalse(said.contains(" skipped"), "Chromium is not installed");
        assertThat(said).contains(" passed");
    }
}
