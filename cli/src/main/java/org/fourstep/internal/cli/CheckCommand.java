package org.fourstep.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fourstep.exercises.Answer;
import org.fourstep.exercises.Checker;
import org.fourstep.problem.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Mark a student's working. The status is 0 whatever the score.")
final class CheckCommand implements Runnable {
    private final OutputStream out;
    private final PrintWriter err;

    @Parameters(index = "0", paramLabel = "PROBLEM.yaml", description = "The problem.")
    private Path problem = Path.of("");

    @Parameters(index = "1", paramLabel = "ANSWER.yaml", description = "The working, by step and quantity.")
    private Path answer = Path.of("");

    @Mixin
    private Destination destination = new Destination();

    CheckCommand(OutputStream out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public void run() {
        destination.write(
                () -> Checker.check(ProblemFile.read(problem), Answer.read(answer)),
                List.of(problem, answer),
                out,
                err);
    }
}
