package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fourstep.exercises.Exam;
import org.fourstep.internal.base.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "exam", description = "Make versions of an exam paper, each with its own numbers and marking scheme.")
final class ExamCommand implements Runnable {
    private final PrintWriter err;

    @Parameters(
            arity = "1..*",
            paramLabel = "EXERCISE",
            description = "A name in the bank, or an exercise's .yaml file.")
    private List<String> exercises = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where papers/ and schemes/ go.")
    private Path folder = Path.of("");

    @Option(names = "--versions", paramLabel = "N", description = "How many versions. By default 1.")
    private int versions = 1;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title.")
    private String title = "Exam";

    @Option(names = "--seed", paramLabel = "N", description = "Picks the numbers. By default 1.")
    private long seed = 1;

    @Option(names = "--format", paramLabel = "FORMAT", description = "pdf, the default, or latex, html or markdown.")
    private String format = "pdf";

    @Option(names = "--paper", paramLabel = "SIZE", description = "A4, the default, or Letter.")
    private String paper = "A4";

    ExamCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void run() {
        Exam.of(exercises.get(0), exercises.stream().skip(1).toArray(String[]::new))
                .title(title)
                .versions(versions)
                .seed(seed)
                .paper(paper)
                .save(folder, format, warning -> err.println("Warning: " + warning));
        err.println("Wrote " + Words.count(versions, "version") + " to " + folder.resolve("papers")
                + ", and the marking schemes to " + folder.resolve("schemes"));
    }
}
