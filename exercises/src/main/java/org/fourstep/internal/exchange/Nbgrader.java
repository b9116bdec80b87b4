package org.fourstep.internal.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Scheme;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Variants;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.classroom.Assigner;
import org.fourstep.internal.classroom.AssignmentFile;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.HandoutPages;
import org.fourstep.internal.classroom.JavaText;
import org.fourstep.internal.classroom.KeptFiles;
import org.fourstep.internal.classroom.NotebookWriter;
import org.fourstep.internal.classroom.Student;
import org.fourstep.internal.record.Values;

/** Writes an assignment as a source notebook for nbgrader, which hands the same numbers to everyone. */
public final class Nbgrader {
    private static final Student EVERYONE = new Student("", "", Set.of());

    private Nbgrader() {}

    /** Returns the notebook, which is {@code source/NAME/NAME.ipynb} in the course. */
    public static Path export(AssignmentFile assignment, Path course) {
        List<Dealt> questions = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (ExerciseFile file : assignment.exercises()) {
            Variant variant = Variants.deal(file, assignment.seed() + "\n" + file.name(), taken);
            questions.add(Dealt.of(questions.size() + 1, file, "", new JsonValue(variant.frozen())));
        }
        questions.forEach(Assigner::checkWhole);
        HandoutPages pages = new HandoutPages(assignment, EVERYONE, questions);
        NotebookWriter notebook = new NotebookWriter();
        notebook.page(
                Stream.concat(pages.head().stream(), Stream.of(pages.howToAnswer()))
                        .toList(),
                locked("title"));
        notebook.code(pages.opening(), locked("numbers"));
        questions.forEach(question -> add(question, notebook));
        String name = Normalizer.normalize(assignment.title(), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String folder = name.isEmpty() ? "assignment" : name.substring(0, Math.min(60, name.length()));
        Path file = course.resolve("source").resolve(folder).resolve(folder + ".ipynb");
        byte[] bytes = notebook.bytes();
        if (Files.exists(file) && !KeptFiles.fingerprint(file).equals(KeptFiles.fingerprint(bytes))) {
            throw new FourstepException(file + " is there already, and differs. Move or delete it to export again.");
        }
        SafeFiles.write(file, out -> out.write(bytes));
        return file;
    }

    private static void add(Dealt question, NotebookWriter notebook) {
        Variant variant = question.variant();
        int number = question.number();
        notebook.page(HandoutPages.statement(question, variant), locked("q" + number));
        HandoutPages.givens(question, variant).ifPresent(code -> notebook.code(code, locked("q" + number + "-givens")));
        Set<String> taken = new HashSet<>();
        for (Part part : variant.parts()) {
            String id = "q" + number + "-" + part.id().replaceAll("[^A-Za-z0-9]", "_");
            while (!taken.add(id)) {
                id += "_";
            }
            Values exact = Scheme.entry(variant, part).values();
            notebook.page(HandoutPages.asked(variant, part), locked(id + "-ask"));
            // nbgrader empties a cell that has no solution region. The blanks after it stay, and answer nothing.
            notebook.code(
                    "// BEGIN SOLUTION\n" + JavaText.answer(number, part, exact) + "\n// END SOLUTION\n"
                            + JavaText.blank(number, part, exact),
                    metadata(id + "-answer", false, true, Map.of()));
            // No semicolon and nothing after it: any result but a number would earn full marks.
            notebook.code(
                    "q" + number + ".mark(" + JavaText.string(part.id()) + ")",
                    metadata(id + "-mark", true, false, Map.of("points", part.marks())));
        }
    }

    private static Map<String, ?> locked(String id) {
        return metadata(id, false, false, Map.of());
    }

    private static Map<String, ?> metadata(String id, boolean grade, boolean solution, Map<String, Object> more) {
        Map<String, Object> own = new TreeMap<>(Map.of(
                "schema_version",
                3,
                "grade_id",
                id,
                "grade",
                grade,
                "solution",
                solution,
                "locked",
                !solution,
                "task",
                false));
        own.putAll(more);
        return Map.of("nbgrader", own);
    }
}
