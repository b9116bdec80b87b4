package org.fourstep.internal.marking;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.record.Values;

/** Decides which of a student's values the solver goes on with. Nothing follows from absurd ones. */
final class FollowThrough {
    private final Map<Key, Cells> answer;
    private final Replay exact;
    private final Function<Key, Tolerance> tolerance;

    FollowThrough(Map<Key, Cells> answer, Replay exact, Function<Key, Tolerance> tolerance) {
        this.answer = answer;
        this.exact = exact;
        this.tolerance = tolerance;
    }

    /** For a student who goes on with what they wrote. */
    Cells everything(Key key, Values computed) {
        Cells given = answer.get(key);
        if (given == null || isFiller(computed.with(given), computed, tolerance.apply(key))) {
            return computed.cells();
        }
        boolean signed = computed.quantity().kind().signed();
        return (i, j) -> {
            double value = given.get(i, j);
            boolean undefined = Double.isNaN(value) && Double.isNaN(computed.get(i, j));
            return undefined || (value < 0 && !signed) ? computed.get(i, j) : CellPlaces.orZero(value);
        };
    }

    /** For a student who writes rounded values, but goes on with the calculator's. */
    Cells slipsAlone(Key key, Values computed) {
        Cells written = everything(key, computed);
        Cells right = exact.cells(key).orElse(computed.cells());
        Kind kind = computed.quantity().kind();
        return (i, j) -> {
            double value = written.get(i, j);
            if (tolerance.apply(key).accepts(kind, value, computed.get(i, j))) {
                return computed.get(i, j);
            }
            return tolerance.apply(key).accepts(kind, value, right.get(i, j)) ? right.get(i, j) : value;
        };
    }

    /** Whether the values are zeros or one constant, where the working has something else. */
    static boolean isFiller(Values given, Values computed, Tolerance tolerance) {
        Kind kind = computed.quantity().kind();
        if (CellPlaces.of(given)
                .allMatch(k -> tolerance.accepts(kind, CellPlaces.get(given, k), CellPlaces.get(computed, k)))) {
            return false;
        }
        int[] live = CellPlaces.of(given)
                .filter(k -> Math.abs(CellPlaces.get(computed, k)) > 0)
                .toArray();
        boolean zeros = Arrays.stream(live).allMatch(k -> CellPlaces.given(given, k) == 0);
        return zeros
                || (isConstant(live, k -> CellPlaces.given(given, k))
                        && !isConstant(live, k -> Numbers.tidy(CellPlaces.get(computed, k))));
    }

    private static boolean isConstant(int[] places, IntToDoubleFunction value) {
        return Arrays.stream(places).mapToDouble(value).distinct().count() == 1;
    }
}
