package org.fourstep.generation;

import java.util.stream.IntStream;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** A zone's future trips, as today's times the growth of each thing that drives them. The result has {@code factor} and {@code trips}. */
public final class GrowthFactorTrips extends Method<GrowthFactorTrips, Solution> {
    private static final Datum TRIPS = Datum.single("trips", Kind.TRIPS, "t", "present trips", Range.NOT_NEGATIVE);
    private static final Datum PRESENT = Datum.byRow("present", Kind.NUMBER, "x", "present value", Range.POSITIVE);
    private static final Datum FUTURE = Datum.byRow("future", Kind.NUMBER, "X", "future value", Range.POSITIVE);
    private static final Mistake INVERTED =
            new Mistake("inverted-ratio", "that is present ÷ future; growth is future ÷ present");
    private static final Mistake AVERAGED =
            new Mistake("ratios-averaged", "that is the mean of the ratios; each multiplies the others");

    private GrowthFactorTrips(Givens givens) {
        super("growth-factor-trips", "Trips by growth factor", givens, GrowthFactorTrips::new, Solution::new);
    }

    /** Starts a problem from today's trips. */
    public static GrowthFactorTrips of(double trips) {
        return new GrowthFactorTrips(Givens.NONE.with(TRIPS, trips));
    }

    /** Today's population, income, cars and so on. */
    public GrowthFactorTrips present(double... values) {
        return present(Series.of(values));
    }

    /** The same, with their names. */
    public GrowthFactorTrips present(Series values) {
        return with(PRESENT, values);
    }

    /** The same things in the design year. */
    public GrowthFactorTrips future(double... values) {
        return future(Series.of(values));
    }

    /** The same, matched by name. */
    public GrowthFactorTrips future(Series values) {
        return with(FUTURE, values);
    }

    @Override
    protected void work(Working working) {
        working.over("variable", givens.rows(PRESENT, FUTURE), Labels.NONE);
        working.givens();
        Values trips = givens.record(working, TRIPS);
        Values present = givens.record(working, PRESENT);
        Values future = givens.record(working, FUTURE);
        working.findings()
                .describe(
                        "Trips are taken to grow in step with each variable. That overstates growth when the variables drive one another, as income does cars.");
        working.step("growth", "The growth");
        working.repeat(present);
        working.repeat(future);
        Values ratios = working.record(
                Quantity.byRow("ratios", Kind.FACTOR, "r", "ratio").headed().formula("{X_i}/{x_i}"),
                i -> future.at(i).over(present.at(i)),
                INVERTED.givesEach(i -> present.get(i) / future.get(i)));
        working.nextTable();
        int count = ratios.rows().size();
        Values factor = working.record(
                Quantity.single("factor", Kind.FACTOR, "F", "growth factor").formula("Π_i r_i"),
                IntStream.range(0, count)
                        .mapToObj(ratios::at)
                        .reduce(Expr::times)
                        .orElseThrow(),
                AVERAGED.gives(() -> ratios.sum().value() / count).when(count > 1));
        Values grown = working.record(
                Quantity.single("trips", Kind.TRIPS, "T", "future trips").formula("t × F"),
                trips.at().times(factor.at()));
        working.findings().results(factor, grown);
        working.findings().conclude("The zone will make ", Kind.TRIPS.format(grown.get()), " trips.");
    }
}
