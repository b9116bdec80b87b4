package org.fourstep.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;

/** Of all the loadings that conserve the trips and use only shortest paths, finds the nearest to some volumes. */
public final class TiedLoading {
    private static final int MOST_UNKNOWNS = 900;

    private TiedLoading() {}

    /** The trips of one row on one link. */
    private record Unknown(int row, int link) {}

    /** Empty if the problem is larger than anyone works by hand. */
    public static Optional<double[]> nearest(Demand demand, double[] times, double[] wanted) {
        Graph graph = demand.graph;
        List<Unknown> unknowns = new ArrayList<>();
        Map<Integer, Tree> trees = new LinkedHashMap<>();
        for (int row : demand.rows()) {
            Tree tree = Tree.of(graph, times, demand.origins[row]);
            trees.put(row, tree);
            IntStream.range(0, graph.links())
                    .filter(a -> isTight(graph, times, tree.time, tree.order[0], a))
                    .forEach(a -> unknowns.add(new Unknown(row, a)));
            if (unknowns.size() + 2 * graph.links() > MOST_UNKNOWNS) {
                return Optional.empty();
            }
        }
        // After the unknowns come each link's excess over what is wanted, and its shortfall.
        int width = unknowns.size() + 2 * graph.links();
        double unit = demand.trips.total();
        List<LinearConstraint> rules = new ArrayList<>();
        trees.forEach((row, tree) -> Arrays.stream(tree.order, 1, tree.reached())
                .forEach(node -> rules.add(new LinearConstraint(
                        Vectors.of(
                                width,
                                k -> k >= unknowns.size() || unknowns.get(k).row != row
                                        ? 0
                                        : (graph.to[unknowns.get(k).link] == node ? 1 : 0)
                                                - (graph.from[unknowns.get(k).link] == node ? 1 : 0)),
                        Relationship.EQ,
                        Arrays.stream(demand.columns(row))
                                        .filter(j -> demand.destinations[j] == node)
                                        .mapToDouble(j -> demand.trips.get(row, j))
                                        .sum()
                                / unit))));
        IntStream.range(0, graph.links())
                .forEach(a -> rules.add(new LinearConstraint(
                        Vectors.of(
                                width,
                                k -> k < unknowns.size()
                                        ? (unknowns.get(k).link == a ? 1 : 0)
                                        : k - unknowns.size() == 2 * a ? -1 : k - unknowns.size() == 2 * a + 1 ? 1 : 0),
                        Relationship.EQ,
                        wanted[a] > 0 ? Math.min(2, wanted[a] / unit) : 0)));
        try {
            double[] best = new SimplexSolver(1e-9)
                    .optimize(
                            new MaxIter(20_000),
                            new LinearObjectiveFunction(Vectors.of(width, k -> k < unknowns.size() ? 0 : 1), 0),
                            new LinearConstraintSet(rules),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            double[] volumes = new double[graph.links()];
            IntStream.range(0, unknowns.size()).forEach(k -> volumes[unknowns.get(k).link] += best[k] * unit);
            return Optional.of(Vectors.of(volumes.length, a -> Numbers.round(volumes[a], 7)));
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
    }

    /** Whether a link is on some shortest path from an origin, given the least time to each node. */
    public static boolean isTight(Graph graph, double[] times, double[] least, int origin, int link) {
        return graph.allows(link, origin)
                && graph.to[link] != origin
                && graph.to[link] != graph.from[link]
                && Math.abs(least[graph.from[link]] + times[link] - least[graph.to[link]]) <= Numbers.TIE;
    }
}
