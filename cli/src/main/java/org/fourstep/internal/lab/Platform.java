package org.fourstep.internal.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What differs between Windows and the rest. */
record Platform(boolean windows) {
    static Platform current() {
        return new Platform(System.getProperty("os.name", "").startsWith("Windows"));
    }

    Path python(Path environment) {
        return windows
                ? environment.resolve("Scripts").resolve("python.exe")
                : environment.resolve("bin").resolve("python");
    }

    Path java(Path home) {
        return home.resolve("bin").resolve(windows ? "java.exe" : "java");
    }

    String classPath(Path... jars) {
        return Stream.of(jars).map(Path::toString).collect(Collectors.joining(windows ? ";" : ":"));
    }

    /** The commands that may start Python, best first. On Windows, python3 is often only a link to the Store. */
    List<List<String>> pythons() {
        return windows
                ? List.of(List.of("py", "-3"), List.of("python"), List.of("python3"))
                : List.of(List.of("python3"), List.of("python"));
    }
}
