package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the built jar, and other programs, as a user would. */
final class Commands {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path HOME = ROOT.resolve("cli/target/it-home");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Commands() {}

    record Outcome(int status, String said) {
        Outcome succeeded() {
            assertThat(status).as(said).isZero();
            return this;
        }
    }

    static Outcome fourstep(Map<String, String> variables, Object... arguments) {
        return fourstepIn(ROOT, variables, arguments);
    }

    static Outcome fourstepIn(Path folder, Map<String, String> variables, Object... arguments) {
        return runIn(
                folder,
                variables,
                Stream.concat(Stream.of(JAVA, "-jar", ROOT.resolve("cli/target/fourstep.jar")), Stream.of(arguments))
                        .toArray());
    }

    static Outcome run(Map<String, String> variables, Object... command) {
        return runIn(ROOT, variables, command);
    }

    private static Outcome runIn(Path folder, Map<String, String> variables, Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("FOURSTEP_HOME", HOME.toString());
        builder.environment().put("FOURSTEP_JAVA", JAVA);
        builder.environment().putAll(variables);
        try {
            Process process = builder.start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.waitFor(), said);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path python(Path environment) {
        return environment.resolve(File.separatorChar == '\\' ? "Scripts/python.exe" : "bin/python");
    }
}
