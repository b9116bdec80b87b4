package org.fourstep.internal.marking;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;

/**
 * How far a value may be from the answer and still be right.
 *
 * @param relative as a fraction of the answer
 * @param absolute in the value's own units; if empty, one natural unit of its kind
 */
public record Tolerance(double relative, OptionalDouble absolute) {
    public static final Tolerance USUAL = new Tolerance(0.01, OptionalDouble.empty());

    private static final double NOISE = 1e-9;

    /** Whether a given value agrees. A dash is NaN, and stands for 0 unless the answer is undefined. */
    boolean accepts(Kind kind, double given, double expected) {
        if (!Double.isFinite(expected)) {
            return Double.isNaN(given) && Double.isNaN(expected);
        }
        double value = Double.isNaN(given) ? 0 : given;
        if (kind == Kind.CHOICE) {
            return value == expected;
        }
        return Math.abs(value - expected) <= allowance(kind, expected) * (1 + NOISE) + NOISE * NOISE
                || (absolute.isEmpty() && isRoundedAway(kind, value, expected));
    }

    /** How far either side of the answer is accepted. */
    public double allowance(Kind kind, double expected) {
        double size = Math.abs(expected);
        // A unit as large as the value would pass anything.
        return Math.max(relative * size, absolute.orElse(kind.unit() * (1 + NOISE) < size ? kind.unit() : 0));
    }

    // Trips are counted, so 0.4 of one may be written as 0. A gap or an error of next to nothing is 0 too.
    private static boolean isRoundedAway(Kind kind, double value, double expected) {
        if (kind == Kind.WEIGHT
                || kind == Kind.COEFFICIENT) { // These have no unit, so two digits of a small one will do.
            return Math.abs(expected) < 10 && Numbers.significant(expected, 2).equals(Numbers.plain(value));
        }
        return (kind == Kind.TRIPS || kind == Kind.COUNT || kind.isFraction())
                && value >= 0
                && IntStream.rangeClosed(kind.handDecimals(), kind.handDecimals() + 3)
                        .anyMatch(decimals -> value == Numbers.round(expected, decimals));
    }
}
