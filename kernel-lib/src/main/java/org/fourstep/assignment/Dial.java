package org.fourstep.assignment;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Graph;
import org.fourstep.internal.graph.LogitLoading;
import org.fourstep.internal.graph.Tree;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Dial's method: shares each pair's trips by logit among its efficient paths, without listing them. */
public final class Dial extends AssignmentMethod<Dial, LoadingSolution> {
    static final Datum THETA = Datum.single("theta", Kind.COEFFICIENT, "θ", "sensitivity to time", Range.NOT_NEGATIVE);
    static final Option<String> EFFICIENT = new Option<>("efficient", "both or origin");
    private static final Mistake SIGN_DROPPED = new Mistake(
            "sign-dropped", "that favours the detours; the exponent is 0 on a shortest path, and negative off it");
    private static final Mistake NOT_CARRIED = new Mistake(
            "weight-not-carried",
            "that is the likelihood alone; multiply it by the weights that enter the link's first node");
    private static final int MOST_SHOWN = 12;

    private Dial(Givens givens) {
        super("dial", "Dial's method", givens, Dial::new, LoadingSolution::new);
    }

    /** Starts a problem from its network. */
    public static Dial of(Network links) {
        return new Dial(Givens.NONE.with(Roads.LINKS, links));
    }

    /** The θ of e^(−θ × time). At 0 every efficient path is as likely; a large one gives all-or-nothing. */
    public Dial theta(double theta) {
        return with(THETA, theta);
    }

    /** "both", the default: a link must lead farther from the origin and nearer the destination. "origin" drops the second test. */
    public Dial efficient(String tests) {
        return new Dial(givens.with(EFFICIENT, tests, "both", "origin"));
    }

    static boolean bothTests(Givens givens) {
        return givens.find(EFFICIENT).orElse("both").equals("both");
    }

    @Override
    protected void work(Working working) {
        Traffic traffic = new Traffic(working, givens, false);
        Values theta = givens.record(working, THETA);
        boolean both = bothTests(givens);
        Roads roads = traffic.roads;
        LogitLoading logit = new LogitLoading(traffic.demand, roads.streets.free, both);
        working.findings()
                .describe(
                        "A link from $i$ to $j$ is efficient if $j$ is farther from the origin, by the least times $r$"
                                + (both ? ", and nearer the destination, by the least times $s$" : "")
                                + ". A forward pass gives each such link a weight. A backward pass then shares the trips at each node among the links that enter it, by their weights.");
        List<int[]> groups = !roads.isSmall()
                ? List.of()
                : both
                        ? traffic.given.pairs()
                        : Arrays.stream(traffic.demand.rows())
                                .mapToObj(row -> new int[] {row, -1})
                                .toList();
        List<Values> parts = groups.size() > MOST_SHOWN
                ? List.of()
                : groups.stream()
                        .map(group -> pass(traffic, logit, theta, group[0], group[1]))
                        .toList();
        double[] whole = parts.isEmpty() ? logit.load(roads.streets.free, theta.get()) : new double[0];
        traffic.step("link volumes", "The link volumes");
        Values volumes = working.record(
                Traffic.VOLUMES.with(ROUTINE),
                a -> parts.isEmpty()
                        ? Expr.because(whole[a], "the passes add up to that")
                        : Expr.sum(
                                "", parts.size(), k -> parts.get(Math.max(0, k)).at(a)));
        traffic.conclude(volumes, working.record(Traffic.TIMES.with(ROUTINE), roads::free));
    }

    /** The two passes of one pair, or with a column of -1, of one origin. */
    private static Values pass(Traffic traffic, LogitLoading logit, Values theta, int row, int column) {
        Working working = traffic.working;
        Roads roads = traffic.roads;
        Graph graph = roads.graph;
        int origin = traffic.demand.origins[row];
        Tree tree = Tree.of(graph, roads.streets.free, origin);
        int[] links = column < 0 ? logit.leadingAway(tree) : logit.leadingNearer(logit.leadingAway(tree), column);
        Set<Integer> efficient = Arrays.stream(links).boxed().collect(Collectors.toSet());
        String id = "from " + traffic.given.trips.rows().get(row)
                + (column < 0 ? "" : " to " + traffic.given.trips.columns().get(column));
        roads.overNodes(working);
        working.step(id, Words.capital(Words.clip(id)));
        Values r = least(working, "fromOrigin", "r", "from the origin", tree.time);
        if (column >= 0) {
            least(working, "toDestination", "s", "to the destination", logit.toDestination(column));
        }
        working.nextTable();
        roads.overLinks(working);
        IntFunction<Expr> exponent = a ->
                theta.at().times(r.at(graph.to[a]).minus(r.at(graph.from[a])).minus(roads.free(a)));
        Values likelihoods = working.record(
                Roads.link("likelihoods", Kind.FACTOR, "L", "likelihood").formula("e^{θ × (r_j − r_i − t)}"),
                a -> efficient.contains(a) ? exponent.apply(a).exp() : Expr.because(0, "the link is not efficient"),
                SIGN_DROPPED.givesEach(
                        a -> efficient.contains(a) ? Math.exp(-exponent.apply(a).value()) : 0));
        double[] found = new double[graph.links()];
        double[] inOrder = logit.weights(links, origin, Vectors.of(links.length, k -> likelihoods.get(links[k])));
        IntStream.range(0, links.length).forEach(k -> found[links[k]] = inOrder[k]);
        Quantity weight = Roads.link("weights", Kind.FACTOR, "W", "weight").formula("L × Σ W_{'into i'}");
        Values exact = Values.of(weight, roads.streets.labels, found.clone());
        BiFunction<Values, Integer, Expr> into = (values, node) ->
                Expr.added(Arrays.stream(links).filter(a -> graph.to[a] == node).mapToObj(values::at));
        BiFunction<Values, Integer, Expr> forward = (values, a) -> !efficient.contains(a)
                ? Expr.because(0, "the link is not efficient")
                : graph.from[a] == origin
                        ? likelihoods.at(a)
                        : likelihoods.at(a).times(into.apply(values, graph.from[a]));
        Values weights = working.record(
                weight,
                found,
                a -> forward.apply(exact, a),
                NOT_CARRIED.givesEach(likelihoods::get),
                Route.fromOwnValues(
                        own -> (a, none) -> forward.apply(exact.with(own), a).value()));
        double[] ending = logit.ending(row, column < 0 ? traffic.demand.columns(row) : new int[] {column});
        double[] loaded = new double[graph.links()];
        logit.backward(links, Vectors.of(links.length, k -> weights.get(links[k])), ending.clone(), loaded);
        Values known = Values.of(Traffic.VOLUMES, roads.streets.labels, loaded.clone());
        BiFunction<Values, Integer, Expr> backward = (values, a) -> !efficient.contains(a) || weights.get(a) == 0
                ? Expr.because(0, "no efficient path uses it")
                : Expr.added(Stream.concat(
                                Stream.of(Expr.word(
                                        "trips to " + graph.name(graph.to[a]), Kind.TRIPS, ending[graph.to[a]])),
                                Arrays.stream(links)
                                        .filter(out -> graph.from[out] == graph.to[a])
                                        .mapToObj(values::at)))
                        .times(weights.at(a).over(into.apply(weights, graph.to[a])));
        return working.record(
                Traffic.VOLUMES.formula("(T_j + Σ v_{'out of j'}) × {W}/{Σ W_{'into j'}}"),
                loaded,
                a -> backward.apply(known, a),
                Route.fromOwnValues(
                        own -> (a, none) -> backward.apply(known.with(own), a).value()));
    }

    private static Values least(Working working, String id, String symbol, String noun, double[] times) {
        return working.record(
                Quantity.byRow(id, Kind.TIME, symbol, noun).headed().with(ROUTINE, Quantity.Trait.PARTIAL),
                j -> Double.isFinite(times[j])
                        ? Expr.because(times[j], "the quickest path takes that")
                        : Expr.because(Double.NaN, "there is no path"));
    }
}
