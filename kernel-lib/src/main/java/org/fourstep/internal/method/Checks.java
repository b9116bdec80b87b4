package org.fourstep.internal.method;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Refusals that several methods share. */
public final class Checks {
    // Three shares that are printed to two decimals can add up to 0.99 or 1.01.
    private static final double SLACK = 0.0101;

    private Checks() {}

    /** Runs a step, and lays its refusal at a given's door. */
    public static <T> T about(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (FourstepException e) {
            throw FourstepException.about(key, String.valueOf(e.getMessage()));
        }
    }

    /** A refusal of one given, opened by its key. */
    public static FourstepException refuse(String key, Object... text) {
        return FourstepException.about(key, key + ": " + sentence(text));
    }

    /** Text from parts, with numbers as people write them. */
    public static String sentence(Object... parts) {
        return Stream.of(parts)
                .map(part -> part instanceof Double number ? Numbers.significant(number, 7) : String.valueOf(part))
                .collect(Collectors.joining());
    }

    /** Refuses a list of shares that does not add up to 1. */
    public static void addUp(Working working, Values shares) {
        addUp(working, shares.quantity().id(), "the shares", shares.sum().value());
    }

    /** Refuses a matrix unless the shares of each row, or else each column, add up to 1. */
    public static void addUp(Working working, Values shares, boolean rows) {
        double[] totals = rows ? shares.grid().rowTotals() : shares.grid().columnTotals();
        for (int k = 0; k < totals.length; k++) {
            addUp(
                    working,
                    shares.quantity().id(),
                    "the shares of "
                            + (rows
                                    ? "row " + Words.clip(shares.rows().get(k))
                                    : "column " + Words.clip(shares.columns().get(k))),
                    totals[k]);
        }
    }

    private static void addUp(Working working, String key, String what, double total) {
        if (Math.abs(total - 1) > SLACK) {
            throw refuse(
                    key,
                    what,
                    " add up to ",
                    total,
                    ", but they must add up to 1. Correct them, or add the one that is missing.");
        }
        if (Math.abs(total - 1) > 1e-6) {
            working.findings()
                    .warn(sentence(key, ": ", what, " add up to ", total, ", not 1. They are used as they are."));
        }
    }

    /** Names as they were passed to a Java call: several, or one list of them. */
    public static Labels names(Object... names) {
        return Labels.of(names.length == 1 && names[0] instanceof Collection<?> list ? list : Arrays.asList(names));
    }
}
