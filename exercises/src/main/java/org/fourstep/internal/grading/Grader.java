package org.fourstep.internal.grading;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.Batches;
import org.fourstep.internal.classroom.KeptFiles;
import org.fourstep.internal.classroom.KeyFile;
import org.fourstep.internal.classroom.Student;
import org.fourstep.internal.classroom.Students;
import org.fourstep.internal.print.Csv;
import org.fourstep.internal.print.Format;
import org.fourstep.internal.print.Tab;
import org.fourstep.internal.print.Xlsx;
import org.fourstep.working.Handout;

/** Grades a class from saved notebooks and typed sheets. It runs no student's code. */
public final class Grader {
    private final KeyFile key;
    private final Path out;
    private final Format format;
    private final Consumer<String> say;
    private final Map<String, Double> parts;
    private Optional<Gradebook> gradebook = Optional.empty();

    /** {@code format} is that of the feedback and the report. */
    public Grader(KeyFile key, Path out, Format format, Consumer<String> say) {
        if (format != Format.HTML && format != Format.PDF) {
            throw new FourstepException("--format is " + format.ending() + ". Feedback is html or pdf.");
        }
        this.key = key;
        this.out = out;
        this.format = format;
        this.say = say;
        this.parts = key.marks();
    }

    /** Also fills in an export. {@code column} is the heading to fill, or empty to find it. */
    public void fill(Path export, String column) {
        gradebook = Optional.of(new Gradebook(export, column, key.title()));
    }

    public void grade(List<Path> sources) {
        Map<String, Set<String>> aliases =
                gradebook.map(book -> book.aliases(key.students())).orElse(Map.of());
        Students students = new Students(key.seats().stream()
                .map(seat -> seat.student()
                        .alsoKnownAs(aliases.getOrDefault(seat.student().id(), Set.of())))
                .toList());
        Overrides overrides = new Overrides(out.resolve("overrides.csv"), students, parts);
        Map<String, Map<String, PaperAnswers.Typed>> typed = new HashMap<>();
        sources.stream()
                .filter(PaperAnswers::isSheet)
                .forEach(sheet -> PaperAnswers.read(sheet, students, parts.keySet(), typed));
        Map<String, List<Work.Handed>> handed = new HashMap<>();
        List<Grade> strays = new ArrayList<>();
        Owners owners = new Owners(students);
        sources.stream()
                .filter(source -> !PaperAnswers.isSheet(source))
                .flatMap(source -> Inbox.read(source, out).stream())
                .forEach(file -> {
                    Owners.Owner owner = owners.of(file);
                    owner.student()
                            .ifPresentOrElse(
                                    student -> handed.computeIfAbsent(student.id(), id -> new ArrayList<>())
                                            .add(new Work.Handed(file, owners.inside(file), owner.note())),
                                    () -> strays.add(Grade.stray(file, owner.note())));
                });
        Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
        List<Grade> grades = new ArrayList<>(Batches.map("Marking", key.seats(), true, seat -> {
            Student student = seat.student();
            Script script = script(
                    seat,
                    Work.of(seat, handed.getOrDefault(student.id(), List.of())),
                    typed.getOrDefault(student.id(), Map.of()),
                    overrides);
            warnings.addAll(format.save(
                    Handout.of(extent -> script.feedback(key.title())),
                    out.resolve("feedback").resolve(student.fileName() + "." + format.ending())));
            return script.grade();
        }));
        grades.addAll(strays);
        warnings.forEach(warning -> say.accept("Warning: " + warning));
        write(grades, students);
    }

    private static Script script(
            KeyFile.Seat seat, Work work, Map<String, PaperAnswers.Typed> typed, Overrides overrides) {
        try {
            return new Script(seat, work, typed, overrides.of(seat.student()));
        } catch (RuntimeException e) {
            // Whatever one student's values do to a solver, the others must get their marks.
            Work failed = new Work(
                    Status.UNREADABLE,
                    work.file(),
                    List.of(),
                    List.of("This work could not be marked."),
                    List.of(String.valueOf(e.getMessage())));
            return new Script(seat, failed, Map.of(), overrides.of(seat.student()));
        }
    }

    private void write(List<Grade> grades, Students students) {
        Map<String, String> asked = new HashMap<>();
        key.seats()
                .get(0)
                .questions()
                .forEach(question ->
                        question.file().parts().forEach(part -> asked.put(question.label(part), part.ask())));
        Report report = new Report(key.title(), parts, asked, grades);
        List<Tab> sheets = List.of(new Tab("Grades", report.rows()));
        replace("grades.csv", stream -> Csv.write(sheets, stream));
        replace("grades.xlsx", stream -> Xlsx.write(sheets, stream));
        double outOf = Numbers.tidy(
                parts.values().stream().mapToDouble(Double::doubleValue).sum());
        gradebook.ifPresent(
                book -> replace("gradebook.csv", stream -> stream.write(book.filled(grades, students, outOf, say))));
        format.save(Handout.of(extent -> report.page()), out.resolve("report." + format.ending()));
        Overrides.start(out.resolve("overrides.csv"));
        int doubtful = report.doubtful().size();
        say.accept(report.counts()
                + (doubtful == 0
                        ? ""
                        : " " + Words.count(doubtful, "row") + (doubtful == 1 ? " has" : " have")
                                + " notes to look at."));
        say.accept("Wrote the grades, the feedback and the report to " + out
                + ". To change a mark, add it to overrides.csv there and grade again.");
    }

    /** Writes a sheet. One that the instructor has changed since is kept beside it. */
    private void replace(String name, SafeFiles.Content content) {
        Path file = out.resolve(name);
        Path written = out.resolve("." + name + ".written");
        String present = KeptFiles.fingerprint(file);
        if (!present.isEmpty()
                && !KeptFiles.fingerprint(present.getBytes(StandardCharsets.UTF_8))
                        .equals(KeptFiles.fingerprint(written))) {
            Path kept = KeptFiles.beside(file, "edited");
            SafeFiles.write(kept, stream -> Files.copy(file, stream));
            say.accept("Warning: " + name + " had been changed, and is kept as " + kept.getFileName()
                    + ". Marks that are to last go in overrides.csv.");
        }
        SafeFiles.write(file, content);
        SafeFiles.write(
                written, stream -> stream.write(KeptFiles.fingerprint(file).getBytes(StandardCharsets.UTF_8)));
    }
}
