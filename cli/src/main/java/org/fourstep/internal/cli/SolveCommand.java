package org.fourstep.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fourstep.problem.ProblemFile;
import org.fourstep.working.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve a problem file and show the working.")
final class SolveCommand implements Runnable {
    private final OutputStream out;
    private final PrintWriter err;

    @Parameters(arity = "1..*", paramLabel = "PROBLEM.yaml", description = "The problem, or several for one handout.")
    private List<Path> problems = new ArrayList<>();

    @Mixin
    private PrintOptions options = new PrintOptions();

    @Option(names = "--stage", paramLabel = "NAME", description = "Show the working of one stage of a forecast.")
    private @Nullable String stage;

    @Mixin
    private Destination destination = new Destination();

    SolveCommand(OutputStream out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public void run() {
        destination.write(() -> options.of(problems.stream().map(this::solve).toList()), problems, out, err);
    }

    private Solution solve(Path problem) {
        Solution solution = ProblemFile.read(problem).solve();
        if (!destination.isOnScreen() || options.isWorksheet()) {
            solution.warnings().forEach(warning -> err.println("Warning: " + warning));
        }
        return stage == null ? solution : solution.stage(stage);
    }
}
