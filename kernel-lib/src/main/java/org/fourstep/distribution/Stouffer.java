package org.fourstep.distribution;

import org.fourstep.data.Series;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Stouffer's model: trips go in proportion to a zone's attractions, over all those that are as near or nearer. */
public final class Stouffer extends OpportunityMethod<Stouffer> {
    private Stouffer(Givens givens) {
        super("stouffer", "Stouffer's model", givens, Stouffer::new);
    }

    /** Starts a problem from the trips that each zone produces. */
    public static Stouffer of(double... productions) {
        return of(Series.of(productions));
    }

    /** The same, matched by label. */
    public static Stouffer of(Series productions) {
        return new Stouffer(Givens.NONE.with(TripEnds.PRODUCTIONS, productions));
    }

    @Override
    Values distribute(Working working, TripEnds ends, Values costs) {
        working.findings()
                .describe(
                        "A destination's pull is its attractions over $R_{ij}$: all the attractions that are as near to the origin or nearer, its own among them.");
        return byShareOfReached(working, ends, new Opportunities(working, costs, ends.attractions()).reached());
    }
}
