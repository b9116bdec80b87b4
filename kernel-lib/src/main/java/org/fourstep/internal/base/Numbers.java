package org.fourstep.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds and writes numbers as people do on paper, the same in every locale. */
public final class Numbers {
    /** Costs that are this close are equal. */
    public static final double TIE = 1e-9;

    // Twelve digits hide binary noise: 30 × 1.15 is 34.5, not 34.499999999999996.
    private static final MathContext DECIMAL = new MathContext(12);
    private static final double NOISE = 1e-14;

    private Numbers() {}

    /** Rounds half away from zero on the decimal value, so 1.005 gives 1.01. */
    public static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        double scaled = Math.abs(value) * scale;
        if (!(scaled < 1e13)) {
            return value;
        }
        return Math.copySign(Math.floor(scaled + 0.5 + scaled * NOISE) / scale, value) + 0.0;
    }

    /** The value without its binary noise. */
    public static double tidy(double value) {
        return Double.isFinite(value) ? decimal(value).doubleValue() : value;
    }

    /** How many decimals it takes to write the value in full. */
    public static int decimalsOf(double value) {
        return Double.isFinite(value) ? Math.max(0, decimal(value).scale()) : 0;
    }

    /** The value with exactly this many decimals, or in scientific form if it is huge. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (Math.abs(value) >= 1e15) {
            return significant(value, 4);
        }
        return BigDecimal.valueOf(round(value, decimals))
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** The value as it would be typed. */
    public static String plain(double value) {
        return significant(value, DECIMAL.getPrecision());
    }

    /** The value to so many significant digits, with no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = decimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -6 || exponent >= 15
                ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : rounded.toPlainString();
    }

    /** A fraction as a percentage. */
    public static String percent(double fraction) {
        return significant(100 * fraction, Math.abs(fraction) < 10 ? 3 : 6) + "%";
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(value, DECIMAL).stripTrailingZeros();
    }
}
