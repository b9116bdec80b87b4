package org.fourstep.assignment;

import java.util.Random;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Seeds;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Stopping;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Burrell's method: loads the trips on randomly misjudged times, again and again, and takes the mean. */
public final class Burrell extends AssignmentMethod<Burrell, AssignmentSolution> {
    private static final Datum SPREAD =
            Datum.single("spread", Kind.SHARE, "", "largest misjudgement of a time", Range.FRACTION);
    private static final Option<Integer> DRAWS = new Option<>("draws", "a number of draws");
    private static final Option<Long> SEED = new Option<>("seed", "a whole number");

    private Burrell(Givens givens) {
        super("burrell", "Burrell's method", givens, Burrell::new, AssignmentSolution::new);
    }

    /** Starts a problem from its network. */
    public static Burrell of(Network links) {
        return new Burrell(Givens.NONE.with(Roads.LINKS, links));
    }

    /** The most that a time is misjudged by, either way, as a fraction of it. The default is 0.2. */
    public Burrell spread(double fraction) {
        return with(SPREAD, fraction);
    }

    /** How many times to draw. The default is 10. */
    public Burrell draws(int count) {
        if (count < 1 || count > 100_000) {
            throw Checks.refuse("draws", "it is ", count, ". Give a whole number from 1 to 100,000.");
        }
        return with(DRAWS, count);
    }

    /** Picks the draws. The same seed gives the same ones on any computer. The default is 1. */
    public Burrell seed(long seed) {
        return with(SEED, seed);
    }

    @Override
    protected void work(Working working) {
        Traffic traffic = new Traffic(working, givens, false);
        double spread = givens.record(working, SPREAD, 0.2).get();
        Random random = Seeds.generator(givens.find(SEED).orElse(1L));
        int links = traffic.roads.graph.links();
        working.findings()
                .describe(
                        "Travellers misjudge times. Each draw multiplies every link's time by its own random factor $u$, spread evenly from "
                                + Numbers.plain(1 - spread) + " to " + Numbers.plain(1 + spread)
                                + ", and loads the trips all or nothing. The volumes are the mean of the draws.");
        Loop loop = working.loop(
                Stopping.USUAL.withIterations(givens.find(DRAWS).orElse(10)).withTolerance(0.01));
        Values mean = Values.of(Traffic.VOLUMES, traffic.roads.streets.labels, new double[links]);
        Values change = Values.of(StochasticEquilibrium.CHANGE, Labels.NONE, new double[] {1});
        while (loop.another(change)) {
            int number = loop.number();
            traffic.step("draw " + number, "Draw " + number);
            double[] drawn = Vectors.of(links, a -> 1 + spread * (2 * random.nextDouble() - 1));
            Values factors = traffic.each(
                    Roads.link("factors", Kind.FACTOR, "u", "factor").with(Quantity.Trait.ROUTINE),
                    drawn.clone(),
                    a -> Expr.because(drawn[a], "that was drawn"));
            Values times = traffic.each(
                    Roads.link("times", Kind.TIME, "p", "perceived time").formula("u × t"),
                    a -> factors.at(a).times(traffic.roads.free(a)));
            Values loading = traffic.loading(Traffic.LOADING, times, 1);
            Values before = mean.as("v′");
            mean = traffic.each(
                    Traffic.VOLUMES.heading("Mean").formula("v′ + {y − v′}/{n}"),
                    a -> before.at(a)
                            .plus(loading.at(a).minus(before.at(a)).over(Expr.symbol("n", Kind.COUNT, number))));
            change = StochasticEquilibrium.change(working, StochasticEquilibrium.CHANGE, mean.array(), before.array());
        }
        traffic.ending(loop);
        traffic.conclude(mean);
    }
}
