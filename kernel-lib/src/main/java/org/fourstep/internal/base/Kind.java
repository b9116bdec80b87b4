package org.fourstep.internal.base;

import java.util.List;

/** What a number measures. That decides how it is shown, rounded by hand and marked. */
public enum Kind {
    TRIPS("trips", 2, 1, false),
    FACTOR("factors", 4, 0.01, false),
    /** How far from converged, as a fraction. Shown as a percentage. */
    GAP("gaps", 4, 0.001, false),
    NUMBER("numbers", 4, 0, true);

    private static final int MOST_DECIMALS = 10;

    private final String plural;
    private final int decimals;
    private final double unit;
    private final boolean signed;

    Kind(String plural, int decimals, double unit, boolean signed) {
        this.plural = plural;
        this.decimals = decimals;
        this.unit = unit;
        this.signed = signed;
    }

    /** The kinds that can be rounded by hand. */
    public static List<Kind> rounded() {
        return List.of(TRIPS, FACTOR);
    }

    /** The kind's name in messages and in a problem file's {@code rounding}. */
    public String plural() {
        return plural;
    }

    /** The difference that a marker puts down to rounding. */
    public double unit() {
        return unit;
    }

    /** The decimals of that unit: the fewest that careful working keeps. */
    public int handDecimals() {
        return Numbers.decimalsOf(unit);
    }

    /** Whether people also write it as a percentage. */
    public boolean isFraction() {
        return this == GAP;
    }

    /** Whether a negative value makes sense. */
    public boolean signed() {
        return signed;
    }

    /** The decimals for values whose largest is given: the kind's usual, or more to show three digits of it. */
    public int decimalsFor(double largest) {
        double size = Math.abs(largest);
        if (!(size > 0) || size >= 1) {
            return decimals;
        }
        return Math.min(MOST_DECIMALS, Math.max(decimals, 2 - (int) Math.floor(Math.log10(size))));
    }

    /** The value in a table, whose cells share their decimals. */
    public String format(double value, int places) {
        return this == GAP && Double.isFinite(value) ? Numbers.percent(value) : Numbers.fixed(value, places);
    }

    /** The value in a line of arithmetic: in full if it is short, and with no trailing zeros. */
    public String format(double value) {
        int needed = Numbers.decimalsOf(value);
        return format(value, needed <= 4 ? needed : Math.min(needed, decimalsFor(value)));
    }
}
