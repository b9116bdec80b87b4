package org.fourstep.exercises;

import java.util.HashMap;
import java.util.Map;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marker;
import org.fourstep.internal.marking.Tolerance;
import org.fourstep.working.Problem;

/** Marks a student's working for any problem, as a fair examiner would: rounding is no error, and a slip costs once. */
public final class Checker {
    private Checker() {}

    /**
     * Marks an answer.
     *
     * @throws FourstepException if the answer is invalid, as opposed to wrong: an unknown step, a wrong shape or an unreadable number
     */
    public static Marking check(Problem<?> problem, Answer answer) {
        if (answer.items().isEmpty()) {
            throw new FourstepException("The answer is empty. Give the values of at least one quantity.");
        }
        Marker marker = new Marker(problem.plan().run(), key -> Tolerance.USUAL);
        Map<Key, Cells> values = new HashMap<>();
        for (Answer.Item item : answer.items()) {
            Key key = resolve(marker, item);
            if (values.put(key, item.values().fit(marker.shape(key), key.toString())) != null) {
                throw new FourstepException(item.place() + key + " is answered twice. Keep one.");
            }
        }
        return new Marking(marker.mark(values));
    }

    private static Key resolve(Marker marker, Answer.Item item) {
        try {
            return marker.resolve(item.key());
        } catch (FourstepException e) {
            throw new FourstepException(item.place() + e.getMessage(), e);
        }
    }
}
