package org.fourstep.landuse;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.Arrays;
import java.util.Optional;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Stopping;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Lowry's growth, a round at a time: the new jobs bring people, and those bring the next round's jobs. */
final class Rounds {
    private static final Quantity LEFT = Quantity.single(
                    "unhoused", Kind.GAP, "", "share of the jobs still to be housed")
            .with(ROUTINE);
    private static final Mistake ALL_AGAIN = new Mistake(
            "totals-for-increments", "that houses all the jobs again; only the last round's new jobs bring new people");
    private static final Mistake BY_ROW =
            new Mistake("matrix-transposed", "that goes along the zone's row; what comes to a zone is in its column");

    private final Working working;
    private final Values a;
    private final Values b;
    private final Optional<Values> capacities;

    Rounds(Working working, Values a, Values b, Optional<Values> capacities) {
        this.working = working;
        this.a = a;
        this.b = b;
        this.capacities = capacities;
    }

    Lowry.Town run(Values basic, Stopping stopping) {
        working.findings()
                .describe(
                        "Each round houses the jobs $e′$ that the last one added, starting with the basic jobs."
                                + (capacities.isEmpty()
                                        ? ""
                                        : " People for whom a zone has no room go to the zones that have, in proportion to their new people."));
        Loop loop = working.loop(stopping);
        Lowry.Town town = new Lowry.Town(
                basic.as(Lowry.jobs()),
                Values.of(
                        Lowry.population(),
                        basic.rows(),
                        new double[basic.rows().size()]));
        Values added = basic;
        Values left = Values.of(LEFT, Labels.NONE, new double[] {1});
        while (loop.another(left)) {
            working.step("iteration " + loop.number(), "Round " + loop.number());
            Values last = added.as(Quantity.byRow("housedJobs", Kind.COUNT, "e′", "jobs to house")
                    .headed());
            Values jobs = town.jobs().as("E′");
            Values before = town.population().as("P′");
            working.repeat(last);
            Values people = withinCapacity(
                    before,
                    working.record(
                            Quantity.byRow(
                                            capacities.isPresent() ? "wanting" : "newPopulation",
                                            Kind.COUNT,
                                            "p",
                                            "new people")
                                    .headed()
                                    .formula("Σ_k e′_k × A_{ki}"),
                            Lowry.through(last, a),
                            Route.all(
                                    ALL_AGAIN
                                            .givesEach(j -> Lowry.through(jobs, a)
                                                    .apply(j)
                                                    .value())
                                            .when(loop.number() > 1),
                                    BY_ROW.givesEach(j ->
                                            Vectors.dot(last.array(), a.grid().row(j))))));
            Values services = working.record(
                    Quantity.byRow("newJobs", Kind.COUNT, "e", "new service jobs")
                            .headed()
                            .formula("Σ_k p_k × B_{ki}"),
                    Lowry.through(people, b));
            Values population = working.record(
                    Lowry.population().with(ROUTINE), j -> before.at(j).plus(people.at(j)));
            town = new Lowry.Town(
                    working.record(Lowry.jobs().with(ROUTINE), j -> jobs.at(j).plus(services.at(j))), population);
            added = services;
            left = working.record(
                    LEFT,
                    town.jobs().sum().value() == 0
                            ? Expr.because(0, "there are no jobs")
                            : services.sum().over(town.jobs().sum()));
        }
        working.findings().ending(loop.convergence());
        working.step("town", "The town");
        working.repeat(town.jobs());
        working.repeat(town.population());
        return town;
    }

    private Values withinCapacity(Values before, Values wanting) {
        if (capacities.isEmpty()) {
            return wanting;
        }
        Values most = capacities.get();
        double[] room = Vectors.of(
                before.rows().size(),
                j -> Double.isNaN(most.get(j)) ? Double.POSITIVE_INFINITY : Math.max(0, most.get(j) - before.get(j)));
        double all = wanting.sum().value();
        if (all > Vectors.sum(room) * (1 + 1e-12)) {
            throw Checks.refuse(
                    "capacities",
                    "they hold ",
                    most.sum().value(),
                    " people, but the town already needs room for ",
                    before.sum().value() + all,
                    ". Raise them, or lower the basic jobs.");
        }
        double[] settled = new double[room.length];
        // Each pass fills at least one more zone, or places everyone.
        for (int pass = 0; pass <= room.length && all - Vectors.sum(settled) > 1e-12 * all; pass++) {
            double left = all - Vectors.sum(settled);
            double[] wished = Vectors.of(room.length, j -> settled[j] < room[j] ? wanting.get(j) : 0);
            double[] weights =
                    Vectors.sum(wished) > 0 ? wished : Vectors.of(room.length, j -> settled[j] < room[j] ? 1 : 0);
            double sum = Vectors.sum(weights);
            Arrays.setAll(
                    settled,
                    j -> weights[j] == 0 ? settled[j] : Math.min(room[j], settled[j] + left * weights[j] / sum));
        }
        return working.record(
                Quantity.byRow("newPopulation", Kind.COUNT, "p", "people who find room")
                        .headed(),
                j -> Expr.because(
                        settled[j],
                        settled[j] >= room[j]
                                ? "that fills the zone"
                                : "it has its own, and its share of any overflow"));
    }
}
