package org.fourstep.internal.grading;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fourstep.internal.classroom.Student;
import org.fourstep.internal.record.Mistake;

/**
 * One row of the grades.
 *
 * @param marks by part. Where the work could not be marked there are none, and not zeros
 * @param mistakes the parts in which each named mistake was made
 */
record Grade(
        Student student,
        Status status,
        String file,
        Map<String, Double> marks,
        OptionalDouble total,
        Map<Mistake, Set<String>> mistakes,
        List<String> notes) {

    /** For a file that is nobody's. */
    static Grade stray(Submission file, String note) {
        String why = file.refusal().isEmpty()
                ? "It could not be matched to a student on the roster."
                : "It was not read: " + file.refusal() + ".";
        return new Grade(
                new Student("", "", Set.of()),
                Status.UNREADABLE,
                file.path(),
                Map.of(),
                OptionalDouble.empty(),
                Map.of(),
                note.isEmpty() ? List.of(why) : List.of(why, note));
    }

    boolean isStray() {
        return student.id().isEmpty();
    }
}
