package org.fourstep.assignment;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fourstep.data.Drawing;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.graph.Demand;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.LinkCosts;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.graph.TiedLoading;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.read.LinkField;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.paths.PathSolution;
import org.fourstep.paths.ShortestPath;

/** The working that assignments share: times from volumes, a loading from times, the gap, and the final table. */
final class Traffic {
    static final Quantity VOLUMES = Roads.link("volumes", Kind.TRIPS, "v", "volume");
    static final Quantity TIMES = Roads.link("times", Kind.TIME, "t", "time");
    static final Quantity LOADING = Roads.link("loading", Kind.TRIPS, "y", "loading");
    static final Quantity GAP = Quantity.single("gap", Kind.FINE_GAP, "g", "gap");
    static final Quantity TOTAL =
            Quantity.single("totalTime", Kind.NUMBER, "", "total time").with(ROUTINE);
    private static final Mistake FREE =
            new Mistake("times-not-updated", "that uses the free-flow times; the times have changed with the volumes");
    private static final Mistake NO_POWER =
            new Mistake("power-forgotten", "that leaves out the power of volume ÷ capacity");

    final Working working;
    final ZoneTrips given;
    final Roads roads;
    final Demand demand;
    final LinkCosts costs;
    private final Network network;
    private final boolean congested;
    private double[] loadedAt;
    private Demand.Loading loaded;

    /** Grows a tree at the final times. */
    record Trees(Function<String, PathSolution> from) {}

    Traffic(Working working, Givens givens, boolean congested) {
        this.working = working;
        this.given = new ZoneTrips(working, givens, congested);
        this.roads = given.roads;
        this.demand = given.demand;
        this.costs = roads.costs();
        this.network = givens.need(Roads.LINKS);
        this.congested = congested;
        this.loadedAt = roads.streets.free;
        this.loaded = given.first;
    }

    /** Starts a step over the links. */
    void step(String id, String title) {
        roads.overLinks(working);
        working.step(id, title);
    }

    void iteration(int number) {
        step("iteration " + number, number == 0 ? "Iteration 0: at free flow" : "Iteration " + number);
    }

    /** Records a value for each link. On a city the iterations keep only their single values. */
    Values each(Quantity quantity, double[] values, IntFunction<Expr> derivation, Route... routes) {
        return roads.isSmall()
                ? working.record(quantity, values, derivation, routes)
                : Values.of(quantity, roads.streets.labels, values);
    }

    Values each(Quantity quantity, IntFunction<Expr> derivation, Route... routes) {
        return each(
                quantity,
                Vectors.of(roads.graph.links(), a -> derivation.apply(a).value()),
                derivation,
                routes);
    }

    /** Shows the last iteration's volumes again. */
    Values before(Values volumes) {
        Values before =
                volumes.as(VOLUMES.named("before", "volume before").symbol("v′").heading("Before"));
        if (roads.isSmall()) {
            working.repeat(before);
        }
        return before;
    }

    Values freeTimes() {
        return each(TIMES.with(ROUTINE), roads.streets.free.clone(), roads::free);
    }

    /** The links' times at some volumes, or else their marginal times. */
    Values times(Values volumes, boolean marginal) {
        Quantity quantity = marginal
                ? TIMES.named("marginalTimes", "marginal time")
                        .symbol("m")
                        .headed()
                        .formula("t + v × {dt}/{dv}")
                : TIMES.formula(roads.function());
        return each(
                quantity,
                (marginal ? costs.marginal() : costs).times(volumes.array()),
                a -> roads.time(a, volumes.at(a), marginal),
                marginal ? new Route[0] : slips(volumes));
    }

    private Route[] slips(Values volumes) {
        return NO_POWER.givesEach(a -> roads.streets.free[a]
                        + (costs.time(a, roads.get(LinkField.CAPACITY, a)) - roads.streets.free[a])
                                * volumes.get(a)
                                / roads.get(LinkField.CAPACITY, a))
                .when(roads.get(LinkField.CAPACITY, 0) > 0 && roads.get(LinkField.BETA, 0) != 1);
    }

    Demand.Loading load(double[] times) {
        if (!Arrays.equals(times, loadedAt)) {
            loaded = demand.load(times);
            loadedAt = times;
        }
        return loaded;
    }

    /** Loads a share of the trips, all or nothing, at some times. */
    Values loading(Quantity quantity, Values times, double share) {
        double[] at = times.array();
        Demand.Loading loading = load(at);
        if (loading.tied()) {
            working.findings().tie();
            working.note("Some paths tie. The link that was found first stays, but any shortest path is right.");
        }
        Route[] routes = Route.all(
                FREE.givesEach(a -> share * given.first.volumes()[a]).when(!Arrays.equals(at, roads.streets.free)),
                anyValid(at, loading, share));
        return each(
                quantity,
                Vectors.of(at.length, a -> share * loading.volumes()[a]),
                a -> Expr.because(
                        share * loading.volumes()[a],
                        loading.volumes()[a] == 0
                                ? "no shortest path uses it"
                                : "the trips whose shortest paths use it add up to that"),
                routes);
    }

    Route anyValid(double[] times, Demand.Loading ours, double share) {
        return Route.anyValid(own -> {
            double[] volumes = !ours.tied()
                    ? ours.volumes()
                    : TiedLoading.nearest(demand, times, Vectors.of(times.length, a -> own.get(a, 0) / share))
                            .orElse(ours.volumes());
            return (a, none) -> share * volumes[a];
        });
    }

    /** Records how far some volumes are from equilibrium, at the times that they cause. */
    Values gap(double[] volumes, double[] times) {
        return gap(LinkCosts.total(volumes, times), load(times).cost());
    }

    Values gap(double total, double least) {
        working.nextTable();
        Expr ratio = Expr.word("time on shortest paths", Kind.NUMBER, least)
                .over(Expr.word("time spent", Kind.NUMBER, total));
        return working.record(
                GAP.formula("1 − {'time on shortest paths'}/{'time spent'}"),
                least >= total
                        ? Expr.because(0, "every trip is on a shortest path")
                        : Expr.constant(1).minus(ratio));
    }

    void ending(Loop loop) {
        working.findings().ending(loop.convergence());
        working.findings().result("gap", loop.convergence().gap());
    }

    /** Records the step {@code link volumes} from the last iteration's, and returns the times. */
    Values conclude(Values last) {
        step("link volumes", "The link volumes");
        Values volumes = working.record(
                VOLUMES.with(ROUTINE), last.array(), a -> Expr.because(last.get(a), "the method ends there"));
        return conclude(
                volumes,
                working.record(
                        TIMES.formula(congested ? roads.function() : "").with(ROUTINE),
                        congested ? costs.times(volumes.array()) : roads.streets.free.clone(),
                        a -> congested ? roads.time(a, volumes.at(a), false) : roads.free(a),
                        congested ? slips(volumes) : new Route[0]));
    }

    /** Ends that step, once its volumes and times are recorded. */
    Values conclude(Values volumes, Values times) {
        Findings findings = working.findings();
        int links = roads.graph.links();
        IntToDoubleFunction capacity = a -> roads.get(LinkField.CAPACITY, a);
        findings.result("links", roads.streets.labels.names());
        findings.results(volumes, times);
        if (roads.streets.links.columns().containsKey(LinkField.CAPACITY)) {
            findings.results(working.record(
                    Roads.link("ratios", Kind.FACTOR, "", "v/c").heading("v/c").with(ROUTINE),
                    a -> capacity.applyAsDouble(a) > 0
                            ? volumes.at(a).over(Expr.symbol("c", Kind.NUMBER, capacity.applyAsDouble(a)))
                            : Expr.because(Double.NaN, "it has no capacity")));
        }
        Values spent = working.record(
                Roads.link("vehicleMinutes", Kind.TRIPS, "", "vehicle-minutes").with(ROUTINE, UNROUNDED),
                Vectors.of(links, a -> volumes.get(a) == 0 ? 0 : volumes.get(a) * times.get(a)),
                a -> volumes.get(a) == 0
                        ? Expr.because(0, "it has no volume")
                        : volumes.at(a).times(times.at(a)));
        Values total = working.total(spent, "totalTime", "total time");
        findings.results(total);
        findings.conclude("The trips take ", Numbers.significant(total.get(), 7), " vehicle-minutes in all.");
        Block drawing = roads.streets.map.volumes(
                volumes.array(),
                capacity,
                node -> given.zones.size() < roads.graph.size() && given.zones.contains(node) && roads.isSmall());
        working.draw(drawing);
        findings.keep(new Drawing(drawing));
        findings.keep(trees(network, roads.graph, times.array()));
        return times;
    }

    // Static, so that the solution does not hold the whole run's memory.
    private static Trees trees(Network network, Graph graph, double[] times) {
        return new Trees(origin -> {
            Streets streets = network.streets();
            ShortestPath search = ShortestPath.of(network.timed(times))
                    .origin(streets.centroid(origin) < 0 ? origin : graph.name(streets.centroid(origin)));
            List<String> ends = IntStream.range(0, graph.size())
                    .filter(node -> !graph.passes(node, -1))
                    .mapToObj(graph::name)
                    .toList();
            return (ends.isEmpty()
                            ? search.throughZones(true)
                            : search.zones(ends).throughZones(false))
                    .solve();
        });
    }
}
