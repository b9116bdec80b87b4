package org.fourstep.assignment;

import org.fourstep.data.Network;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.graph.LinkCosts;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Loads the trips a fraction at a time, and updates the times in between. Its steps are {@code increment 1} and so on. */
public final class Incremental extends AssignmentMethod<Incremental, LoadingSolution> {
    private static final Datum FRACTIONS =
            Datum.byRow("fractions", Kind.SHARE, "", "fraction of the trips", Range.FRACTION);
    private static final Mistake NOT_ADDED = new Mistake(
            "not-accumulated", "that is this increment alone; add it to the volumes that are already there");

    private Incremental(Givens givens) {
        super("incremental", "Incremental assignment", givens, Incremental::new, LoadingSolution::new);
    }

    /** Starts a problem from its network. */
    public static Incremental of(Network links) {
        return new Incremental(Givens.NONE.with(Roads.LINKS, links)).fractions(0.4, 0.3, 0.2, 0.1);
    }

    /** The fractions, which add up to 1. The default is 0.4, 0.3, 0.2 and 0.1. */
    public Incremental fractions(double... fractions) {
        return with(FRACTIONS, Series.of(fractions));
    }

    @Override
    protected void work(Working working) {
        Traffic traffic = new Traffic(working, givens, true);
        working.nextTable();
        working.over("increment", givens.rows(FRACTIONS), Labels.NONE);
        Values fractions = givens.record(working, FRACTIONS);
        Checks.addUp(working, fractions);
        working.findings()
                .describe(
                        "Each fraction of the trips is loaded all or nothing, at the times that the earlier ones left. Trips once loaded are never moved, so the result need not be an equilibrium.");
        Values volumes =
                Values.of(Traffic.VOLUMES, traffic.roads.streets.labels, new double[traffic.roads.graph.links()]);
        for (int k = 0; k < fractions.rows().size(); k++) {
            double share = Range.POSITIVE.checked("fractions", "increment " + (k + 1), fractions.get(k));
            traffic.step(
                    "increment " + (k + 1), "Increment " + (k + 1) + ": " + Numbers.percent(share) + " of the trips");
            Values before = traffic.before(volumes);
            Values loading = traffic.loading(
                    Traffic.LOADING, k == 0 ? traffic.freeTimes() : traffic.times(before, false), share);
            volumes = traffic.each(
                    Traffic.VOLUMES.formula("v′ + y"),
                    a -> before.at(a).plus(loading.at(a)),
                    NOT_ADDED.givesEach(loading::get).when(k > 0));
            working.record(
                    Traffic.TOTAL,
                    Expr.because(
                            LinkCosts.total(volumes.array(), traffic.costs.times(volumes.array())),
                            "volume × time adds up to that so far"));
        }
        Values times = traffic.conclude(volumes);
        Values gap = traffic.gap(volumes.array(), times.array());
        working.findings().results(gap);
    }
}
