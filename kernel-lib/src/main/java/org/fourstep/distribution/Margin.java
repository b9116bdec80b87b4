package org.fourstep.distribution;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/**
 * One side of a matrix held against its targets.
 *
 * @param ratios target over total, which is the factor that the side needs next
 */
record Margin(Axis axis, Values totals, Values targets, Values ratios) {
    static final Mistake INVERTED =
            new Mistake("inverted-ratio", "that is total ÷ target; a growth factor is target ÷ total");

    /** Records the ratios of totals and targets that are recorded already. */
    static Margin record(Working working, Axis axis, Values totals, Values targets) {
        Quantity quantity = axis.each(axis.line + "Ratios", Kind.FACTOR, "r", axis.line + " ratio")
                .heading("Target ÷ total")
                .formula(axis.ratio())
                .with(Quantity.Trait.ROUTINE);
        double[] values = new double[totals.rows().size()];
        Arrays.setAll(values, k -> totals.get(k) == 0 ? 1 : targets.get(k) / totals.get(k));
        return new Margin(
                axis,
                totals,
                targets,
                working.record(
                        quantity,
                        values,
                        k -> ratio(targets.at(k), totals.at(k)),
                        INVERTED.givesEach(k -> totals.get(k) / targets.get(k))));
    }

    /** A quotient that is 1 where there is nothing to divide by, since no factor changes an empty line. */
    static Expr ratio(Expr target, Expr total) {
        return total.value() == 0 ? Expr.because(1, "there are no trips to scale") : target.over(total);
    }

    /** Records the ratios as the factors of the next step. */
    Values factors(Working working, Quantity quantity, Route... more) {
        Route[] routes = Stream.concat(
                        Stream.of(INVERTED.givesEach(k -> totals.get(k) / targets.get(k))), Stream.of(more))
                .toArray(Route[]::new);
        return working.record(
                quantity.formula(axis.ratio()), ratios.array(), k -> ratio(targets.at(k), totals.at(k)), routes);
    }

    /** The sum of how far each total is from its target. */
    Expr error() {
        return Expr.sum(
                axis.index,
                totals.rows().size(),
                k -> totals.at(k).minus(targets.at(k)).abs());
    }

    /** The line that is farthest from its target, as a fraction of it. */
    int worst(Margin start) {
        int worst = 0;
        double largest = 0;
        for (int k = 0; k < totals.rows().size(); k++) {
            double scale = targets.get(k) == 0 ? start.totals.get(k) : targets.get(k);
            double miss = scale == 0 ? 0 : Math.abs(totals.get(k) - targets.get(k)) / scale;
            if (miss > largest) {
                largest = miss;
                worst = k;
            }
        }
        return worst;
    }

    /** A line's miss. No total is within a fraction of 0, so a target of 0 is held to the line's first total instead. */
    Expr miss(int k, Margin start) {
        Expr scale = targets.get(k) == 0
                ? start.totals.as(start.totals.quantity().symbol() + "^0").at(k)
                : targets.at(k);
        return scale.value() == 0
                ? Expr.constant(0)
                : totals.at(k).minus(targets.at(k)).abs().over(scale);
    }
}
