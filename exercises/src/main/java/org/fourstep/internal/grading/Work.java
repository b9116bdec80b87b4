package org.fourstep.internal.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.KeyFile;
import org.fourstep.internal.classroom.Receipt;
import org.fourstep.internal.classroom.Student;

/**
 * What counts of all that one student handed in.
 *
 * @param answers the answers to their own numbers, oldest first
 * @param notes what the instructor and the student should both know
 * @param aside what is for the instructor alone
 */
record Work(Status status, String file, List<Receipt> answers, List<String> notes, List<String> aside) {

    /** A file, and what its name showed. */
    record Handed(Submission file, Optional<Student> madeFor, String note) {}

    static Work of(KeyFile.Seat seat, List<Handed> files) {
        // Their own readable notebook with the latest answer; of several that are no use, the most telling.
        List<Work> ranked = files.stream()
                .sorted(Comparator.<Handed>comparingLong(
                                handed -> -handed.file().lastRun())
                        .thenComparing(handed -> handed.file().refusal().equals(Submission.NO_NOTEBOOK))
                        .thenComparing(handed -> handed.file().doubts().isEmpty()))
                .map(handed -> of(seat, handed))
                .sorted(Comparator.comparingInt(
                        work -> work.status == Status.GRADED && !work.answers.isEmpty() ? 0 : 1))
                .toList();
        if (ranked.isEmpty()) {
            return new Work(Status.MISSING, "", List.of(), List.of(), List.of());
        }
        Work best = ranked.get(0);
        List<String> notes = new ArrayList<>(best.notes);
        List<String> others = files.stream()
                .map(Handed::file)
                .filter(file ->
                        !file.path().equals(best.file) && !file.refusal().equals(Submission.NO_NOTEBOOK))
                .map(file -> file.name() + (file.refusal().isEmpty() ? "" : " (" + file.refusal() + ")"))
                .toList();
        if (!others.isEmpty()) {
            notes.add("Of several notebooks, the one that was answered last counts. Not used: "
                    + String.join(", ", others.subList(0, Math.min(5, others.size()))) + ".");
        }
        return new Work(best.status, best.file, best.answers, notes, best.aside);
    }

    private static Work of(KeyFile.Seat seat, Handed handed) {
        Submission file = handed.file();
        List<String> aside = new ArrayList<>(handed.note().isEmpty() ? List.of() : List.of(handed.note()));
        BiFunction<Status, String, Work> failed =
                (status, why) -> new Work(status, file.path(), List.of(), List.of(why), aside);
        if (!file.refusal().isEmpty()) {
            return failed.apply(Status.UNREADABLE, file.name() + " was not read: " + file.refusal() + ".");
        }
        Set<String> codes = Stream.concat(seat.questions().stream(), seat.earlier().stream())
                .map(Dealt::code)
                .collect(Collectors.toSet());
        List<Receipt> own = file.receipts().stream()
                .filter(receipt -> codes.contains(receipt.variant()))
                .sorted(Comparator.comparingLong(Receipt::time))
                .toList();
        List<Receipt> foreign = file.receipts().stream()
                .filter(receipt -> !codes.contains(receipt.variant()))
                .toList();
        Set<String> others = Stream.concat(
                        foreign.stream().map(Receipt::student),
                        handed.madeFor().stream().map(Student::id))
                .filter(id -> !id.equals(seat.student().id()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!others.isEmpty()) {
            aside.add("It has the numbers of " + Words.list(others) + ".");
        }
        boolean answered = own.stream().anyMatch(Receipt::isAnswer);
        if (!answered && !others.isEmpty()) {
            return failed.apply(Status.ANOTHERS, "This notebook has numbers that were set for someone else.");
        }
        if (!answered && !foreign.isEmpty()) {
            return failed.apply(
                    Status.UNREADABLE,
                    "Its numbers are not in the key: it is of another assignment, or of a handout from before this key was made.");
        }
        List<String> notes = new ArrayList<>();
        if (!foreign.isEmpty()) {
            notes.add("Answers to numbers that are not this student's were left out: "
                    + Words.list(foreign.stream()
                            .map(receipt -> receipt.question() + receipt.part())
                            .distinct()
                            .toList())
                    + ".");
        }
        file.doubts().stream()
                .collect(Collectors.groupingBy(
                        Submission.Doubt::what,
                        TreeMap::new,
                        Collectors.mapping(doubt -> doubt.question() + doubt.part(), Collectors.toList())))
                .forEach((what, parts) ->
                        notes.add((parts.size() == 1 ? "Part " : "Each of ") + Words.list(parts) + " " + what + "."));
        own.stream()
                .filter(receipt -> !receipt.refusal().isEmpty())
                .map(receipt -> receipt.question() + receipt.part())
                .distinct()
                .forEach(part -> notes.add("An answer to " + Words.clip(part)
                        + " had the wrong shape or an unreadable value, so it was not recorded."));
        if (own.isEmpty() && file.doubts().isEmpty()) {
            return file.handout().isEmpty()
                    ? failed.apply(Status.UNREADABLE, file.name() + " is not a handout of this assignment.")
                    : failed.apply(
                            Status.NOT_RUN, "The notebook has no outputs, and nothing is typed in its answer cells.");
        }
        return new Work(
                answered || file.doubts().isEmpty() ? Status.GRADED : Status.NOT_RUN,
                file.path(),
                own.stream().filter(Receipt::isAnswer).toList(),
                notes,
                aside);
    }
}
