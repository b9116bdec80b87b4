package org.fourstep.internal.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What differs between Windows, macOS and the rest. Paths are text where a test must try another system's. */
record Platform(String system, Map<String, String> variables) {
    static Platform current() {
        return new Platform(System.getProperty("os.name", ""), System.getenv());
    }

    boolean windows() {
        return system.startsWith("Windows");
    }

    Path python(Path environment) {
        return windows()
                ? environment.resolve("Scripts").resolve("python.exe")
                : environment.resolve("bin").resolve("python");
    }

    String java(String home) {
        return join(home, "bin", windows() ? "java.exe" : "java");
    }

    String pathSeparator() {
        return windows() ? ";" : ":";
    }

    /** The commands that may start Python, best first. On Windows, python3 is often only a link to the Store. */
    List<List<String>> pythons() {
        return windows()
                ? List.of(List.of("py", "-3"), List.of("python"), List.of("python3"))
                : List.of(List.of("python3"), List.of("python"));
    }

    /** Where Jupyter, and VS Code, look for one user's kernels. */
    String userData(String home) {
        String usual = windows()
                ? join(variable("APPDATA").orElse(join(home, "AppData", "Roaming")), "jupyter")
                : system.startsWith("Mac")
                        ? join(home, "Library", "Jupyter")
                        : join(variable("XDG_DATA_HOME").orElse(join(home, ".local", "share")), "jupyter");
        return variable("JUPYTER_DATA_DIR").orElse(usual);
    }

    /** Every folder that a Jupyter started from here may take kernels from. */
    List<String> allData(String home) {
        List<String> folders = new ArrayList<>(List.of(userData(home)));
        variable("JUPYTER_PATH").ifPresent(path -> folders.addAll(List.of(path.split(pathSeparator(), 0))));
        Stream.concat(
                        Stream.of("VIRTUAL_ENV", "CONDA_PREFIX").flatMap(name -> variable(name).stream()),
                        windows() ? Stream.empty() : Stream.of("/usr/local", "/usr"))
                .forEach(prefix -> folders.add(join(prefix, "share", "jupyter")));
        variable("PROGRAMDATA").ifPresent(shared -> folders.add(join(shared, "jupyter")));
        return folders.stream().distinct().toList();
    }

    private Optional<String> variable(String name) {
        // Windows spells this one ProgramData, and ignores the case of them all.
        return variables.entrySet().stream()
                .filter(entry -> (windows()
                                ? entry.getKey().equalsIgnoreCase(name)
                                : entry.getKey().equals(name))
                        && !entry.getValue().isBlank())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private String join(String first, String... more) {
        String slash = windows() ? "\\" : "/";
        return first.replaceFirst("[\\\\/]$", "") + slash + String.join(slash, more);
    }
}
