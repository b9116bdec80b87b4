package org.fourstep.modechoice;

import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.method.Checks;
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

/** Transit trips generated directly, from the people in each class of car ownership. The result has {@code trips} and {@code byGroup}. */
public final class DirectTransit extends Method<DirectTransit, Solution> {
    private static final Datum POPULATION =
            Datum.single("population", Kind.COUNT, "N", "population", Range.NOT_NEGATIVE);
    private static final Datum SHARES = Datum.byRow("shares", Kind.SHARE, "p", "share of the people", Range.FRACTION);
    private static final Datum RATES =
            Datum.byRow("ratesPerThousand", Kind.RATE, "r", "trips for each thousand", Range.NOT_NEGATIVE);
    private static final Mistake EVERYONE =
            new Mistake("share-forgotten", "that puts everyone in this group; multiply by its share");

    private DirectTransit(Givens givens) {
        super("direct-transit", "Direct generation of transit trips", givens, DirectTransit::new, Solution::new);
    }

    /** Starts a problem from the zone's population. */
    public static DirectTransit of(double population) {
        return new DirectTransit(Givens.NONE.with(POPULATION, population));
    }

    /** The share of the people in each group, such as those with no car and those with one. */
    public DirectTransit shares(double... shares) {
        return shares(Series.of(shares));
    }

    /** The same, matched by label. */
    public DirectTransit shares(Series shares) {
        return with(SHARES, shares);
    }

    /** The daily transit trips of a thousand people of each group. */
    public DirectTransit ratesPerThousand(double... trips) {
        return ratesPerThousand(Series.of(trips));
    }

    /** The same, matched by label. */
    public DirectTransit ratesPerThousand(Series trips) {
        return with(RATES, trips);
    }

    @Override
    protected void work(Working working) {
        working.over("group", givens.rows(SHARES, RATES), Labels.NONE);
        working.givens();
        Values population = givens.record(working, POPULATION);
        Values shares = givens.record(working, SHARES);
        Values rates = givens.record(working, RATES);
        Checks.addUp(working, shares);
        working.findings()
                .describe(
                        "Transit riders are taken to have no other choice, so their trips follow from who they are. The quality of the service plays no part.");
        working.step("trips", "The transit trips");
        Values people = working.record(
                Quantity.byRow("people", Kind.COUNT, "n", "people").headed().formula("N × p_i"),
                i -> population.at().times(shares.at(i)),
                EVERYONE.givesEach(i -> population.get()));
        working.repeat(rates);
        Values trips = working.record(
                Quantity.byRow("byGroup", Kind.TRIPS, "T", "trips").headed().formula("{n_i}/{1000} × r_i"),
                i -> people.at(i).over(Expr.constant(1000)).times(rates.at(i)));
        Values total = working.total(trips, "trips", "all trips");
        working.findings().results(total, trips);
        working.findings().conclude("The zone makes ", Kind.TRIPS.format(total.get()), " transit trips.");
    }
}
