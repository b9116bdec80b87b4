package org.fourstep.exercises;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.ExamPaper;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Variants;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Paper;
import org.fourstep.internal.print.Format;

/**
 * An exam paper in several versions, each with its own numbers and marking scheme. Immutable.
 *
 * <pre>{@code
 * Exam.of("furness-three-zones", "my-question.yaml").title("Test 1").versions(4).save("test-1");
 * }</pre>
 */
public final class Exam {
    private static final int MOST_VERSIONS = 1000;

    private final List<ExerciseFile> files;
    private final String title;
    private final int versions;
    private final long seed;
    private final Paper paper;

    private Exam(List<ExerciseFile> files, String title, int versions, long seed, Paper paper) {
        this.files = files;
        this.title = title;
        this.versions = versions;
        this.seed = seed;
        this.paper = paper;
    }

    /** An exam of these exercises, each a name in {@link Exercise#list()} or the path of a .yaml file. */
    public static Exam of(String first, String... others) {
        return new Exam(
                Stream.concat(Stream.of(first), Stream.of(others))
                        .map(Bank::open)
                        .toList(),
                "Exam",
                1,
                1,
                Paper.A4);
    }

    /** What heads each paper. */
    public Exam title(String text) {
        return new Exam(files, text.strip(), versions, seed, paper);
    }

    /** How many versions to make. Making more leaves the earlier ones as they were. */
    public Exam versions(int count) {
        if (count < 1 || count > MOST_VERSIONS) {
            throw new FourstepException("versions is " + count + ". Give a number from 1 to " + MOST_VERSIONS + ".");
        }
        return new Exam(files, title, count, seed, paper);
    }

    /** Picks the numbers. The same seed gives the same papers on any computer, so keep it from the class. By default it is 1. */
    public Exam seed(long number) {
        return new Exam(files, title, versions, number, paper);
    }

    /** {@code "A4"}, which is the default, or {@code "Letter"}. */
    public Exam paper(String size) {
        return new Exam(files, title, versions, seed, Paper.named(size));
    }

    /** Writes {@code papers/paper-1.pdf}, {@code schemes/scheme-1.pdf} and so on in a folder, and returns the files. */
    public List<Path> save(String folder) {
        return save(folder, "pdf");
    }

    /** The same in another format, such as {@code "tex"}. Warnings go to standard error. */
    public List<Path> save(String folder, String format) {
        return save(SafeFiles.path(folder), format, warning -> System.err.println("Warning: " + warning));
    }

    /** The same, giving each warning to a listener. */
    public List<Path> save(Path folder, String format, Consumer<String> warnings) {
        Format chosen = Format.named(format);
        Set<String> said = new LinkedHashSet<>();
        List<Path> written = new ArrayList<>();
        for (ExamPaper version : deal(said)) {
            for (ExamPaper each : List.of(version, version.scheme())) {
                String kind = each.isScheme() ? "scheme" : "paper";
                Path file = folder.resolve(kind + "s").resolve(kind + "-" + each.version() + "." + chosen.ending());
                said.addAll(chosen.save(each, file));
                written.add(file.toAbsolutePath().normalize());
            }
        }
        said.forEach(warnings);
        return written;
    }

    private List<ExamPaper> deal(Set<String> warnings) {
        Set<String> taken = new HashSet<>();
        List<ExamPaper> papers = new ArrayList<>();
        for (int version = 1; version <= versions; version++) {
            List<Variant> variants = new ArrayList<>();
            for (ExerciseFile file : files) {
                int before = taken.size();
                variants.add(Variants.deal(file, seed + " " + version + " " + variants.size(), taken));
                if (taken.size() == before) {
                    warnings.add("Some versions share their numbers in " + Words.quote(file.name())
                            + ". Give it ranges, or wider ones.");
                }
            }
            papers.add(new ExamPaper(title, version, variants, paper, false));
        }
        return papers;
    }

    @Override
    public String toString() {
        return title + ": " + Words.count(files.size(), "question") + " in " + Words.count(versions, "version")
                + ". Write it with save(\"folder\").";
    }
}
