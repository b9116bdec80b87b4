package org.fourstep.internal.marking;

import java.util.List;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.record.Values;

/** Gives each value of one quantity its verdict. */
final class Judge {
    private final Values given;
    private final Kind kind;
    private final Tolerance tolerance;
    private final List<Cells> exact;
    private final List<Cells> followed;

    /** The first of {@code exact} is the solver's own answer. */
    Judge(Values given, Tolerance tolerance, List<Cells> exact, List<Cells> followed) {
        this.given = given;
        this.kind = given.quantity().kind();
        this.tolerance = tolerance;
        this.exact = exact;
        this.followed = followed;
    }

    List<Verdict> verdicts() {
        // A pasted constant gets the marks of any cell that it happens to hit, but none by following.
        boolean filler =
                followed.stream().allMatch(cells -> FollowThrough.isFiller(given, given.with(cells), tolerance));
        return CellPlaces.of(given).mapToObj(k -> verdict(k, filler)).toList();
    }

    /** What to call the expected value: the exact one, unless an earlier slip has moved it. */
    double expected(double right, double own) {
        return !Double.isFinite(own) || tolerance.accepts(kind, own, right) ? right : own;
    }

    private Verdict verdict(int place, boolean filler) {
        double value = CellPlaces.get(given, place);
        double right = CellPlaces.get(given.with(exact.get(0)), place);
        // A blank that follows from an earlier blank is no work either.
        if ((value < 0 && !kind.signed() && right >= 0)
                || (Double.isNaN(value) && Math.abs(right) > 0 && !agrees(exact, place))) {
            return Verdict.WRONG;
        }
        if (agrees(exact, place)) {
            return Math.abs(right) > 0 ? Verdict.RIGHT : Verdict.EMPTY;
        }
        // A zero that comes of an earlier zero is no work.
        boolean fromZero = Math.abs(right) > 0
                && followed.stream().allMatch(cells -> CellPlaces.get(given.with(cells), place) == 0);
        return !filler && !fromZero && agrees(followed, place) ? Verdict.FOLLOWS : Verdict.WRONG;
    }

    private boolean agrees(List<Cells> answers, int place) {
        return answers.stream()
                .anyMatch(cells -> tolerance.accepts(
                        kind, CellPlaces.get(given, place), CellPlaces.get(given.with(cells), place)));
    }
}
