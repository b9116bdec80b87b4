package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.classroom.AssignmentFile;
import org.fourstep.internal.exchange.MoodleXml;
import org.fourstep.internal.exchange.Nbgrader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Export an assignment for nbgrader or Moodle.")
final class ExportCommand {
    private static final int MOST_VARIANTS = 10_000;

    private final PrintWriter err;

    ExportCommand(PrintWriter err) {
        this.err = err;
    }

    @Command(description = "Write a source notebook into an nbgrader course.")
    void nbgrader(
            @Parameters(paramLabel = "ASSIGNMENT.yaml", description = "The assignment.") Path assignment,
            @Option(names = "--out", required = true, paramLabel = "COURSE", description = "The course's folder.")
                    Path course) {
        err.println("Wrote " + Nbgrader.export(AssignmentFile.read(assignment), course)
                + ". It holds the answers until nbgrader generate_assignment takes them out.");
    }

    @Command(description = "Write variants as Moodle XML.")
    void moodle(
            @Parameters(paramLabel = "ASSIGNMENT.yaml", description = "The assignment.") Path assignment,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .xml file.") Path file,
            @Option(
                            names = "--variants",
                            paramLabel = "N",
                            defaultValue = "20",
                            description = "How many of each exercise. By default 20.")
                    int count) {
        checkVariants(count);
        Destination.checkNotAmong(List.of(assignment), file);
        MoodleXml.export(AssignmentFile.read(assignment), count, file, err::println);
        err.println("Wrote " + file);
    }

    static void checkVariants(int count) {
        if (count < 1 || count > MOST_VARIANTS) {
            throw new FourstepException("--variants is " + count + ". Give a number from 1 to " + MOST_VARIANTS + ".");
        }
    }
}
