package org.fourstep;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.fourstep.problem.ProblemFile;
import org.fourstep.working.Solution;

/** The course's example of each method. */
public final class ExampleFiles {
    private static final Path FOLDER = Path.of("..", "notebooks", "problems");

    private ExampleFiles() {}

    public static Stream<String> methods() {
        return Stream.of(FOLDER.toFile().list())
                .map(name -> name.replace(".yaml", ""))
                .sorted();
    }

    public static Solution solve(String method) {
        return ProblemFile.read(FOLDER.resolve(method + ".yaml")).solve();
    }
}
