package org.fourstep.problem;

import java.nio.file.Path;
import org.fourstep.forecast.Forecast;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.problem.Problems;
import org.fourstep.internal.yaml.Yaml;
import org.fourstep.working.Problem;
import org.fourstep.working.Solution;

/** Reads a problem from YAML: the files that {@code fourstep solve} takes. */
public final class ProblemFile {
    private ProblemFile() {}

    /** Reads a problem file. The paths in it are relative to its own folder. */
    public static Problem<Solution> read(String file) {
        return read(SafeFiles.path(file));
    }

    /** Reads a problem file, as {@link #read(String)} does. */
    public static Problem<Solution> read(Path file) {
        return Problems.read(Yaml.read(file));
    }

    /** Reads the text of a problem file. The paths in it are relative to the working folder. */
    public static Problem<Solution> parse(String yaml) {
        return Problems.read(Yaml.parse("The problem", Path.of(""), yaml));
    }

    /** Reads the file of a forecast, as one that scenarios can be made from. */
    public static Forecast forecast(String file) {
        return Problems.forecast(Yaml.read(SafeFiles.path(file)));
    }
}
