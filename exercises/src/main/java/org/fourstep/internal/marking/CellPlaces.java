package org.fourstep.internal.marking;

import java.util.stream.IntStream;
import org.fourstep.internal.record.Values;

/** Goes through a quantity's values row by row, whatever its shape. */
final class CellPlaces {
    private CellPlaces() {}

    static IntStream of(Values values) {
        return IntStream.range(0, Math.toIntExact(values.size()));
    }

    static double get(Values values, int place) {
        return values.get(
                place / values.columns().size(), place % values.columns().size());
    }

    /** A student's value, a dash being 0. */
    static double given(Values values, int place) {
        return orZero(get(values, place));
    }

    static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
