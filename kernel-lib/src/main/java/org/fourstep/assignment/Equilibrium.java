package org.fourstep.assignment;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.LinkCosts;
import org.fourstep.internal.graph.PathEquilibrium;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Comparison;

/**
 * Wardrop's equilibrium, in which no traveller can find a quicker route; or the system optimum, which has the least
 * total time.
 */
public final class Equilibrium extends IteratedAssignment<Equilibrium> {
    private static final Option<String> ALGORITHM = new Option<>("algorithm", "an algorithm");
    private static final Option<String> OBJECTIVE = new Option<>("objective", "user or system");
    private static final Map<String, String> TITLES = Map.of(
            "msa",
            "successive averages",
            "frank-wolfe",
            "Frank-Wolfe",
            "biconjugate",
            "biconjugate Frank-Wolfe",
            "gradient-projection",
            "gradient projection");
    private static final List<String> ALGORITHMS = List.of("msa", "frank-wolfe", "biconjugate", "gradient-projection");
    private static final double PRECISE = 1e-10;
    private static final double ROUGH = 1e-4;

    private Equilibrium(Givens givens) {
        super(
                "equilibrium",
                (isSystem(givens) ? "System optimum by " : "Equilibrium by ") + TITLES.get(algorithm(givens)),
                givens,
                Equilibrium::new);
    }

    /** Starts a problem from its network. */
    public static Equilibrium of(Network links) {
        return new Equilibrium(Givens.NONE.with(Roads.LINKS, links));
    }

    /**
     * "msa", "frank-wolfe" or "biconjugate", which run to a gap of 0.0001; or "gradient-projection", which runs to
     * 1e-10. The default is the last, or Frank-Wolfe if a number of iterations is given.
     */
    public Equilibrium algorithm(String algorithm) {
        return new Equilibrium(givens.with(ALGORITHM, algorithm, ALGORITHMS.toArray(String[]::new)));
    }

    /** "user", which is the default, or "system". */
    public Equilibrium objective(String objective) {
        return new Equilibrium(givens.with(OBJECTIVE, objective, "user", "system"));
    }

    /** The four algorithms side by side, with their convergence on one chart. Unless told otherwise, each has 50 iterations to reach 1e-10. */
    public Comparison compareAlgorithms() {
        Equilibrium bounded = givens.has(GAP) || givens.has(ITERATIONS)
                ? this
                : gap(PRECISE).maxIterations(Math.min(50, stopping(PRECISE).limit()));
        return Comparison.ofProblems(ALGORITHMS.stream().map(bounded::algorithm).toList());
    }

    private static String algorithm(Givens givens) {
        return givens.find(ALGORITHM).orElse(givens.has(ITERATIONS) ? "frank-wolfe" : "gradient-projection");
    }

    private static boolean isSystem(Givens givens) {
        return givens.find(OBJECTIVE).orElse("user").equals("system");
    }

    @Override
    protected void work(Working working) {
        boolean system = isSystem(givens);
        String algorithm = algorithm(givens);
        Traffic traffic = new Traffic(working, givens, true);
        Objective objective = new Objective(traffic, system);
        Routes routes = new Routes(traffic);
        working.findings()
                .describe(
                        system
                                ? "The total time is least when every route that is used has the same marginal time, and no other has less. A link's marginal time is what one more vehicle adds to the time of everyone on it. The gap is measured in those."
                                : "At equilibrium, every route that a pair uses takes the same time, and no other takes less. That is where the Beckmann objective, the area under all the links' curves, is least.");
        boolean precise = algorithm.equals("gradient-projection");
        Loop loop = working.loop(stopping(precise ? PRECISE : ROUGH));
        Values volumes = precise
                ? project(traffic, objective, routes, loop)
                : new LinkSteps(traffic, objective, routes, algorithm).run(loop);
        traffic.ending(loop);
        Values times = traffic.conclude(volumes);
        working.findings().result("beckmann", traffic.costs.beckmann(volumes.array()));
        routes.record(volumes, times, system);
        if (!working.isStage() && loop.convergence().converged() && (system || traffic.roads.isSmall())) {
            anarchy(traffic, LinkCosts.total(volumes.array(), times.array()), system);
        }
    }

    private static Values project(Traffic traffic, Objective objective, Routes routes, Loop loop) {
        traffic.working
                .findings()
                .describe(
                        "Gradient projection keeps each pair's routes. An iteration adds the shortest route if it is new, then moves trips from slower routes to the quickest until their times are nearly even.");
        checkFinite(traffic, objective.costs);
        PathEquilibrium solver = new PathEquilibrium(traffic.demand, objective.costs);
        for (int number = 0; ; number++) {
            traffic.iteration(number);
            double[] found = solver.volumes();
            Values volumes = traffic.each(
                    Traffic.VOLUMES.with(Quantity.Trait.ROUTINE),
                    found.clone(),
                    a -> Expr.because(found[a], "the trips on the routes that use it add up to that"));
            objective.times(volumes);
            if (!loop.another(traffic.gap(solver.total(), solver.least()), objective.record(found))) {
                routes.take(solver);
                return volumes;
            }
            solver.iterate();
        }
    }

    /** The paths are searched outside the recorder, which would otherwise catch a time that overflows. */
    private static void checkFinite(Traffic traffic, LinkCosts costs) {
        Grid trips = traffic.demand.trips;
        double all = IntStream.range(0, trips.height())
                .mapToDouble(i -> Vectors.sum(trips.row(i)))
                .sum();
        Labels links = traffic.roads.streets.labels;
        IntStream.range(0, links.size())
                .filter(a -> costs.time(a, all) > 1e250)
                .findFirst()
                .ifPresent(a -> {
                    throw Checks.refuse(
                            "links",
                            "the time of ",
                            Words.clip(links.get(a)),
                            " would be too large to compute under ",
                            Numbers.plain(all),
                            " trips. Check its capacity and its beta.");
                });
    }

    private static void anarchy(Traffic traffic, double own, boolean system) {
        checkFinite(traffic, traffic.costs.marginal());
        PathEquilibrium other = new PathEquilibrium(traffic.demand, system ? traffic.costs : traffic.costs.marginal());
        for (int k = 0; k < 200 && other.least() < other.total() * (1 - PRECISE); k++) {
            other.iterate();
        }
        double total = LinkCosts.total(other.volumes(), traffic.costs.times(other.volumes()));
        if (total > 0 && own > 0) {
            Working working = traffic.working;
            working.step("price of anarchy", "The price of anarchy");
            Values user = working.record(
                    Quantity.single("userTime", Kind.NUMBER, "", "total time at equilibrium")
                            .with(Quantity.Trait.ROUTINE),
                    Expr.because(system ? total : own, "volume × time adds up to that when each chooses alone"));
            Values best = working.record(
                    Quantity.single("systemTime", Kind.NUMBER, "", "total time at the optimum")
                            .with(Quantity.Trait.ROUTINE),
                    Expr.because(
                            system ? own : total, "volume × time adds up to that when the marginal times are even"));
            working.findings()
                    .results(working.record(
                            Quantity.single("priceOfAnarchy", Kind.FACTOR, "", "price of anarchy"),
                            user.at().over(best.at())));
        }
    }
}
