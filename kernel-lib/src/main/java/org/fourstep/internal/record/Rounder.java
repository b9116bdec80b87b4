package org.fourstep.internal.record;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;

/** Rounds recorded values as a problem asks. */
final class Rounder {
    private final Rounding.Rule rule;

    Rounder(Rounding.Rule rule) {
        this.rule = rule;
    }

    OptionalInt decimals(Quantity quantity) {
        return rule.decimals(quantity.kind());
    }

    double round(Quantity quantity, double value) {
        OptionalInt decimals = decimals(quantity);
        if (decimals.isEmpty()) {
            return value;
        }
        return quantity.is(Quantity.Trait.UNROUNDED) ? Numbers.tidy(value) : rule.round(value, decimals.getAsInt());
    }

    /** The rule, followed by the rounding of each row that it gives. */
    Grid.RowRule after(Grid.RowRule first, Quantity quantity) {
        OptionalInt decimals = decimals(quantity);
        if (decimals.isEmpty() || quantity.is(Quantity.Trait.UNROUNDED)) {
            return first;
        }
        boolean keepTotal = rule.keepsTotals(quantity.kind());
        return (i, from, to) -> {
            first.apply(i, from, to);
            if (keepTotal) {
                byLargestRemainder(to, decimals.getAsInt());
            } else {
                Arrays.setAll(to, j -> rule.round(to[j], decimals.getAsInt()));
            }
        };
    }

    private static void byLargestRemainder(double[] row, int decimals) {
        double scale = Math.pow(10, decimals);
        // Rounded first, so that remainders which are equal on paper tie here too.
        double[] units =
                Arrays.stream(row).map(value -> Numbers.round(value * scale, 8)).toArray();
        double[] floors = Arrays.stream(units).map(Math::floor).toArray();
        double[] remainders = IntStream.range(0, row.length)
                .mapToDouble(j -> Numbers.round(units[j] - floors[j], 8))
                .toArray();
        long spare = (long) (Numbers.round(Vectors.sum(row) * scale, 0) - Vectors.sum(floors));
        IntStream.range(0, row.length)
                .filter(j -> remainders[j] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j -> -remainders[j]).thenComparingDouble(j -> units[j]))
                .limit(Math.max(0, spare))
                .forEach(j -> floors[j]++);
        Arrays.setAll(row, j -> floors[j] / scale);
    }
}
