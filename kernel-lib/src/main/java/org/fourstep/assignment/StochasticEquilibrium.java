package org.fourstep.assignment;

import java.util.Arrays;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.graph.LogitLoading;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Congested volumes that a logit loading gives back, found by successive averages. By default it runs to a gap of 0.001. */
public final class StochasticEquilibrium extends IteratedAssignment<StochasticEquilibrium> {
    static final Quantity CHANGE = Traffic.GAP.named("gap", "change in the volumes");

    private StochasticEquilibrium(Givens givens) {
        super("stochastic-equilibrium", "Stochastic equilibrium", givens, StochasticEquilibrium::new);
    }

    /** Starts a problem from its network. */
    public static StochasticEquilibrium of(Network links) {
        return new StochasticEquilibrium(Givens.NONE.with(Roads.LINKS, links));
    }

    /** The θ of e^(−θ × time). A large one gives nearly Wardrop's equilibrium. */
    public StochasticEquilibrium theta(double theta) {
        return with(Dial.THETA, theta);
    }

    /** Which links are efficient, as for {@link Dial#efficient}. */
    public StochasticEquilibrium efficient(String tests) {
        return new StochasticEquilibrium(givens.with(Dial.EFFICIENT, tests, "both", "origin"));
    }

    /** Records how far some volumes are from others, as a fraction of their sum. */
    static Values change(Working working, Quantity quantity, double[] volumes, double[] others) {
        double all = Vectors.sum(volumes);
        working.nextTable();
        return working.record(
                quantity,
                all == 0
                        ? Expr.because(0, "there are no trips")
                        : Expr.word(
                                        "sum of the differences",
                                        Kind.TRIPS,
                                        Vectors.sum(Vectors.of(volumes.length, a -> Math.abs(others[a] - volumes[a]))))
                                .over(Expr.word("sum of the volumes", Kind.TRIPS, all)));
    }

    @Override
    protected void work(Working working) {
        Traffic traffic = new Traffic(working, givens, true);
        double theta = givens.record(working, Dial.THETA).get();
        LogitLoading logit = new LogitLoading(traffic.demand, traffic.roads.streets.free, Dial.bothTests(givens));
        working.findings()
                .describe(
                        "No traveller believes that another route is quicker. Each iteration loads the trips by Dial's method at the present times, and averages that loading $y$ in. The efficient links stay those of free flow, since otherwise the averages need not settle. The gap is how far the volumes are from the loading that they cause.");
        Loop loop = working.loop(stopping(1e-3));
        traffic.iteration(0);
        double[] times = traffic.freeTimes().array();
        Values first = loading(traffic, logit.load(times, theta));
        Values volumes = traffic.each(Traffic.VOLUMES.with(Quantity.Trait.ROUTINE), first::at);
        while (true) {
            times = traffic.costs.times(volumes.array());
            double[] caused = logit.load(times, theta);
            if (!loop.another(change(working, Traffic.GAP.formula("{Σ |y − v|}/{Σ v}"), volumes.array(), caused))) {
                break;
            }
            traffic.iteration(loop.number());
            Values before = traffic.before(volumes);
            double[] recorded = traffic.times(before, false).array();
            Values loading = loading(traffic, Arrays.equals(recorded, times) ? caused : logit.load(recorded, theta));
            Values direction = traffic.each(
                    Roads.link("direction", Kind.NUMBER, "d", "direction").formula("y − v′"),
                    a -> loading.at(a).minus(before.at(a)));
            volumes = LinkSteps.stepped(traffic, before, direction, LinkSteps.average(working, loop.number()));
        }
        traffic.ending(loop);
        traffic.conclude(volumes);
    }

    private static Values loading(Traffic traffic, double[] volumes) {
        return traffic.each(
                Traffic.LOADING,
                volumes.clone(),
                a -> Expr.because(volumes[a], "the logit shares of the paths that use it add up to that"));
    }
}
