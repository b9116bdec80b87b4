package org.fourstep.internal.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;

/** The mistakes that can be made in any method. */
final class Slips {
    static final Mistake SWAPPED = new Mistake("swapped-digits", "two digits seem to have changed places");

    private static final Mistake DECIMAL_POINT =
            new Mistake("decimal-point", "the digits are right, but the decimal point is in the wrong place");
    private static final Mistake SIGN = new Mistake("sign", "the size is right, but the sign is wrong");
    private static final Mistake TRANSPOSED = new Mistake("transposed", "the rows and the columns have changed places");
    private static final Mistake PERCENT =
            new Mistake("percent-for-fraction", "that is a percentage; give a fraction, as 0.25 for 25%");
    private static final double[] SHIFTS = {10, 0.1, 100, 0.01, 1000, 0.001};

    private Slips() {}

    /** The slips that could explain a whole quantity, and what each gives. */
    static List<Route> ofWhole(Values expected) {
        List<Route> routes = new ArrayList<>();
        if (expected.quantity().kind() == Kind.FACTOR) {
            routes.add(scaled(PERCENT, expected, 100));
        }
        if (expected.quantity().shape() == Shape.MATRIX
                && expected.rows().size() == expected.columns().size()) {
            routes.add(TRANSPOSED.givesCells((i, j) -> expected.get(j, i)));
        }
        routes.addAll(ofCell(expected));
        return routes;
    }

    /** The slips that could explain one value. */
    static List<Route> ofCell(Values expected) {
        List<Route> routes = new ArrayList<>(List.of(scaled(SIGN, expected, -1)));
        if (expected.quantity().kind().isFraction()) {
            routes.add(scaled(PERCENT, expected, 100));
        }
        Arrays.stream(SHIFTS).forEach(shift -> routes.add(scaled(DECIMAL_POINT, expected, shift)));
        return routes;
    }

    /** Whether the route shrinks values, under which a unit of tolerance would match almost anything. */
    static boolean isScaling(Route route) {
        return DECIMAL_POINT.equals(route.mistake());
    }

    /** Whether a student who computed {@code made} could have written {@code given}. */
    static boolean reproduces(double made, double given) {
        return Double.isFinite(made) && (Math.abs(made - given) <= 0.01 * Math.abs(made) || roundsTo(made, given));
    }

    /** Whether the value has the given digits, of which two at least are compared. */
    static boolean roundsTo(double made, double given) {
        int digits = Math.max(
                2, new BigDecimal(Numbers.plain(given)).stripTrailingZeros().precision());
        return Double.isFinite(made) && Numbers.significant(made, digits).equals(Numbers.plain(given));
    }

    /** Whether changing two neighbouring digits round gives the expected value. A final 0 may have been dropped. */
    static boolean hasSwappedDigits(double given, double expected) {
        int least = Numbers.decimalsOf(given);
        for (int decimals = least; decimals <= Math.min(least + 1, 10) && Double.isFinite(expected); decimals++) {
            char[] digits = Numbers.fixed(given, decimals).toCharArray();
            for (int k = 0; k + 1 < digits.length; k++) {
                int next = digits[k + 1] == '.' ? k + 2 : k + 1;
                if (Character.isDigit(digits[k]) && Character.isDigit(digits[next]) && digits[k] != digits[next]) {
                    char[] swapped = digits.clone();
                    swapped[k] = digits[next];
                    swapped[next] = digits[k];
                    if (isClose(Double.parseDouble(new String(swapped)), expected, decimals)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    // Rounded factors move the last digits of a long number, so those need not agree.
    private static boolean isClose(double restored, double expected, int decimals) {
        return restored == Numbers.round(expected, decimals)
                || Math.abs(restored - expected) <= 0.004 * Math.abs(expected);
    }

    private static Route scaled(Mistake mistake, Values expected, double by) {
        return mistake.givesCells((i, j) -> expected.get(i, j) * by);
    }
}
