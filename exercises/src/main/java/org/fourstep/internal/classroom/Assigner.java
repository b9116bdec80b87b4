package org.fourstep.internal.classroom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Variants;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.print.Format;
import org.fourstep.internal.print.Tab;
import org.fourstep.internal.print.Xlsx;

/** Gives each student their numbers, and writes the handouts and the key. Whoever is in the key already keeps theirs. */
public final class Assigner {
    private final AssignmentFile assignment;
    private final Path folder;
    private final Consumer<String> say;
    private final List<String> recipes;
    private final Set<String> taken = new HashSet<>();
    private final Set<String> repeated = new TreeSet<>();

    public Assigner(AssignmentFile assignment, Path folder, Consumer<String> say) {
        this.assignment = assignment;
        this.folder = folder;
        this.say = say;
        this.recipes = assignment.exercises().stream().map(Dealt::recipe).toList();
    }

    public void assign(List<Student> roster, boolean onPaper) {
        Path keyFile = folder.resolve("key.json");
        KeyFile old = Files.exists(keyFile) ? KeyFile.read(keyFile) : new KeyFile("", List.of());
        Map<String, KeyFile.Seat> before = seated(old, roster);
        old.seats()
                .forEach(seat -> seat.questions()
                        .forEach(question -> taken.add(Json.text(
                                Objects.requireNonNull(question.problem().raw())))));
        List<KeyFile.Seat> seats = Batches.map("Drawing numbers", List.copyOf(before.values()), false, this::dealt);
        repeated.forEach(name -> say.accept("Warning: Some students share their numbers in " + Words.quote(name)
                + ". Give it ranges, or wider ones."));
        // No handout may exist that the key does not know of, so the key is also written first.
        new KeyFile(assignment.title(), seats).write(keyFile);
        KeyFile key = new KeyFile(
                assignment.title(), Batches.map("Writing handouts", seats, true, seat -> handedOut(seat, onPaper)));
        key.write(keyFile);
        long changed = seats.stream()
                .filter(seat -> seat.earlier().size()
                        > Objects.requireNonNull(before.get(seat.student().id()))
                                .earlier()
                                .size())
                .count();
        if (onPaper) {
            answerSheet(key, changed > 0 || seats.size() > old.seats().size());
        }
        if (changed > 0) {
            say.accept("The questions changed for " + Words.count(changed, "student")
                    + ". Their older handouts can still be graded.");
        }
        say.accept("Wrote " + Words.count(seats.size(), "handout")
                + (old.seats().isEmpty()
                        ? ""
                        : ", " + (seats.size() - old.seats().size()) + " of them new,") + " to "
                + folder.resolve("handouts") + ". Keep " + keyFile + " to yourself.");
    }

    /** Those of the roster in its order, and then those of the key whom it lacks. */
    private Map<String, KeyFile.Seat> seated(KeyFile old, List<Student> roster) {
        Students known = old.students();
        Map<String, KeyFile.Seat> left = new LinkedHashMap<>();
        old.seats().forEach(seat -> left.put(seat.student().id(), seat));
        Map<String, KeyFile.Seat> seats = new LinkedHashMap<>();
        Set<String> ids = roster.stream().map(Student::id).collect(Collectors.toSet());
        for (Student student : roster) {
            KeyFile.Seat seat = known.sameAs(student)
                    .filter(same -> same.id().equals(student.id()) || !ids.contains(same.id()))
                    .map(same -> left.remove(same.id()))
                    .orElse(new KeyFile.Seat(student, List.of(), List.of(), ""));
            Student now = new Student(
                            seat.student().id(), student.name(), seat.student().aliases())
                    .alsoKnownAs(student.id().equals(seat.student().id()) ? student.aliases() : student.keys());
            seats.put(now.id(), new KeyFile.Seat(now, seat.questions(), seat.earlier(), seat.handout()));
        }
        if (!left.isEmpty()) {
            say.accept("Not on this roster, but kept in the key: " + Words.list(left.keySet()) + ".");
        }
        seats.putAll(left);
        return seats;
    }

    private KeyFile.Seat dealt(KeyFile.Seat seat) {
        List<Dealt> unused = new ArrayList<>(seat.questions());
        List<Dealt> questions = new ArrayList<>();
        for (ExerciseFile file : assignment.exercises()) {
            String recipe = recipes.get(questions.size());
            Optional<Dealt> kept = unused.stream()
                    .filter(question -> question.recipe().equals(recipe))
                    .findFirst();
            kept.ifPresent(unused::remove);
            questions.add(Dealt.of(
                    questions.size() + 1,
                    file,
                    seat.student().id(),
                    kept.map(Dealt::problem).orElseGet(() -> drawn(file, seat.student()))));
        }
        questions.forEach(Assigner::checkWhole);
        Map<String, Dealt> earlier = new LinkedHashMap<>();
        Stream.concat(seat.earlier().stream(), seat.questions().stream())
                .forEach(question -> earlier.put(question.code(), question));
        questions.forEach(question -> earlier.remove(question.code()));
        return new KeyFile.Seat(seat.student(), questions, List.copyOf(earlier.values()), seat.handout());
    }

    private JsonValue drawn(ExerciseFile file, Student student) {
        int before = taken.size();
        Variant variant = Variants.deal(file, assignment.seed() + "\n" + student.id() + "\n" + file.name(), taken);
        if (taken.size() == before) {
            repeated.add(file.name());
        }
        return new JsonValue(variant.frozen());
    }

    public static void checkWhole(Dealt question) {
        try {
            question.variant();
        } catch (FourstepException e) {
            throw new FourstepException(
                    Words.quote(question.exercise())
                            + " cannot be handed out as it is. A handout carries CSV, text and xlsx data, "
                            + "and no other files: put the rest in the exercise itself. " + e.getMessage(),
                    e);
        }
    }

    private KeyFile.Seat handedOut(KeyFile.Seat seat, boolean onPaper) {
        HandoutPages pages = new HandoutPages(assignment, seat.student(), seat.questions());
        byte[] notebook = pages.notebook();
        Path file = folder.resolve("handouts").resolve(seat.student().fileName() + ".ipynb");
        String now = KeptFiles.fingerprint(notebook);
        String present = KeptFiles.fingerprint(file);
        if (present.isEmpty() || (present.equals(seat.handout()) && !present.equals(now))) {
            SafeFiles.write(file, out -> out.write(notebook));
        } else if (!present.equals(now) && !now.equals(seat.handout())) {
            Path beside = KeptFiles.beside(file, "new");
            SafeFiles.write(beside, out -> out.write(notebook));
            say.accept(file + " has been worked in, so its new version is " + beside.getFileName() + ".");
        }
        if (onPaper) {
            Format.PDF
                    .save(
                            pages.paper(),
                            folder.resolve("papers").resolve(seat.student().fileName() + ".pdf"))
                    .forEach(warning -> say.accept("Warning: " + warning));
        }
        return new KeyFile.Seat(seat.student(), seat.questions(), seat.earlier(), now);
    }

    /** The sheet that is there may be half filled in, so a new one goes beside it. */
    private void answerSheet(KeyFile key, boolean differs) {
        Path usual = folder.resolve("answers.xlsx");
        if (Files.exists(usual) && !differs) {
            return;
        }
        Path file = Files.exists(usual) ? KeptFiles.beside(usual, "new") : usual;
        List<List<Cell>> rows =
                new ArrayList<>(List.of(Stream.concat(Stream.of("id", "name", "paper"), key.marks().keySet().stream())
                        .map(Cell::head)
                        .toList()));
        key.seats()
                .forEach(seat -> rows.add(
                        Stream.of(seat.student().id(), seat.student().name(), Dealt.paperCode(seat.questions()))
                                .map(text -> Cell.text(Cell.Role.TEXT, text))
                                .toList()));
        SafeFiles.write(file, out -> Xlsx.write(List.of(new Tab("Answers", rows)), out));
        say.accept("Type the answers from paper into " + file + ".");
    }
}
