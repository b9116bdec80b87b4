package org.fourstep.distribution;

import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The competing-opportunities model: a zone competes with all the attractions in its own band of time, and in those before. */
public final class CompetingOpportunities extends OpportunityMethod<CompetingOpportunities> {
    private static final Datum BAND = Datum.single("band", Kind.TIME, "", "width of a band of time", Range.POSITIVE);

    private CompetingOpportunities(Givens givens) {
        super("competing-opportunities", "Competing opportunities", givens, CompetingOpportunities::new);
    }

    /** Starts a problem from the trips that each zone produces. */
    public static CompetingOpportunities of(double... productions) {
        return of(Series.of(productions));
    }

    /** The same, matched by label. */
    public static CompetingOpportunities of(Series productions) {
        return new CompetingOpportunities(Givens.NONE.with(TripEnds.PRODUCTIONS, productions));
    }

    /** The width of a band of time. A time on an edge belongs to the band below. */
    public CompetingOpportunities band(double width) {
        return with(BAND, width);
    }

    @Override
    Values distribute(Working working, TripEnds ends, Values costs) {
        double band = givens.record(working, BAND).get();
        Bands.count(Math.max(0, TripLengths.span(costs).getMax()), band);
        working.findings()
                .describe(
                        "A destination's pull is its attractions over $R_{ij}$: all the attractions in its band of time from the origin, and in the nearer bands. A time on an edge belongs to the nearer band.");
        return byShareOfReached(working, ends, new Opportunities(working, costs, ends.attractions()).reached(band));
    }
}
