package org.fourstep.generation;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** A zone's trips by purpose, from a rate for each unit of activity. The result has {@code byPurpose} and {@code trips}. */
public final class TripRates extends Method<TripRates, Solution> {
    private static final Datum UNITS = Datum.byColumn("units", Kind.COUNT, "U", "units", Range.NOT_NEGATIVE);
    private static final Datum RATES = Datum.matrix("rates", Kind.RATE, "r", "trips for each unit", Range.NOT_NEGATIVE);
    private static final Mistake ALL_UNITS = new Mistake(
            "all-units-used", "that applies the rate to all the units; each rate is for its own kind alone");

    private TripRates(Givens givens) {
        super("trip-rates", "Trip rates", givens, TripRates::new, Solution::new);
    }

    /** Starts a problem from rates with a row for each purpose, and a column for each kind of unit. */
    public static TripRates of(Matrix rates) {
        return new TripRates(Givens.NONE.with(RATES, rates));
    }

    /** The zone's jobs, households or floor space of each kind. */
    public TripRates units(double... counts) {
        return units(Series.of(counts));
    }

    /** The same, matched by label. */
    public TripRates units(Series counts) {
        return with(UNITS, counts);
    }

    @Override
    protected void work(Working working) {
        working.over("purpose", givens.rows(RATES), givens.columns(UNITS, RATES));
        working.givens();
        Values units = givens.record(working, UNITS);
        Values rates = givens.record(working, RATES);
        working.findings().describe("Each kind of unit $j$ adds trips for each purpose $i$, at its own rate.");
        working.step("trips", "The trips");
        working.repeat(units);
        Values trips = working.record(
                Shares.TRIPS.formula("r_{ij} × U_j"),
                (i, j) -> rates.at(i, j).times(units.at(j)),
                ALL_UNITS
                        .givesCells((i, j) -> rates.get(i, j) * units.sum().value())
                        .when(units.size() > 1));
        Values byPurpose = Totals.rows(working, trips, "byPurpose");
        Values total = working.record(
                Quantity.single("total", Kind.TRIPS, "T", "all trips").with(ROUTINE, UNROUNDED), byPurpose.sum());
        working.findings().result("byPurpose", new Keyed(byPurpose.series()));
        working.findings().result("trips", total.get());
        working.findings().conclude("The zone has ", Kind.TRIPS.format(total.get()), " trips in all.");
    }
}
