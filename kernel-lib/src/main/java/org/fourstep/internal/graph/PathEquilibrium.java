package org.fourstep.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Numbers;

/**
 * Equilibrium by gradient projection on paths.
 *
 * <p>Each iteration finds every origin's shortest paths, on all the cores and at frozen times. One thread then shifts
 * trips among the known paths, in a fixed order. Few pairs have a choice, and only the links on which their paths
 * differ are read, so many such sweeps cost less than one search.
 */
public final class PathEquilibrium {
    private static final int MOST_SWEEPS = 60;
    // Sweeping ends once the waste among the known paths is this share of the whole gap.
    private static final double AIM = 0.01;
    // A pair that wastes less than this share of the mean is left alone, and the rest are visited again.
    private static final double SLACK = 0.2;
    private static final int REVISITS = 3;

    private final Graph graph;
    private final LinkCosts costs;
    private final int[] rows;
    private final OriginPaths[] origins;
    private double[] volumes = {};
    private double total;
    private double least;

    /** Starts from all-or-nothing at free flow. */
    public PathEquilibrium(Demand demand, LinkCosts costs) {
        this.graph = demand.graph;
        this.costs = costs;
        this.rows = demand.rows();
        this.origins = new OriginPaths[rows.length];
        double[] free = costs.times(new double[graph.links()]);
        Cores.sum(rows.length, graph.links(), 0, () -> {
            Tree tree = new Tree(graph, Numbers.TIE);
            OriginPaths.Scratch scratch = new OriginPaths.Scratch(graph);
            return (k, none) ->
                    origins[k] = new OriginPaths(demand, rows[k], tree.grow(free, demand.origins[rows[k]]), scratch);
        });
        search();
    }

    public double[] volumes() {
        return volumes.clone();
    }

    /** The time of all the trips. */
    public double total() {
        return total;
    }

    /** The same, were each on a shortest path at the present times. */
    public double least() {
        return least;
    }

    /** The trips of a row of the demand that take a path. */
    public double flow(int row, int[] links) {
        return origins[Arrays.binarySearch(rows, row)].flow(links);
    }

    public void iterate() {
        List<PathChoice> all = new ArrayList<>();
        for (OriginPaths origin : origins) {
            origin.addChoicesTo(all);
        }
        Shifter shifter = new Shifter(costs, volumes, graph.size());
        PathChoice[] choices = all.toArray(PathChoice[]::new);
        PathChoice[] uneven = new PathChoice[choices.length];
        double aim = AIM * Math.max(total - least, 1e-15 * total);
        double wasted = total - least;
        for (int sweep = 0; sweep < MOST_SWEEPS && wasted > aim; sweep++) {
            Interrupts.poll();
            double slack = SLACK * wasted / choices.length;
            int count = 0;
            wasted = 0;
            for (PathChoice choice : choices) {
                double waste = shifter.even(choice, slack);
                wasted += waste;
                if (waste > slack) {
                    uneven[count++] = choice;
                }
            }
            for (int again = 0; again < REVISITS; again++) {
                for (int k = 0; k < count; k++) {
                    shifter.even(uneven[k], slack);
                }
            }
        }
        search();
    }

    private void search() {
        volumes = Cores.sum(origins.length, graph.links(), graph.links(), () -> {
            OriginPaths.Scratch scratch = new OriginPaths.Scratch(graph);
            return (k, sums) -> origins[k].load(sums, scratch);
        });
        double[] times = costs.times(volumes);
        total = LinkCosts.total(volumes, times);
        least = Cores.sum(origins.length, graph.links(), 1, () -> {
            OriginPaths.Scratch scratch = new OriginPaths.Scratch(graph);
            return (k, sums) -> sums[0] += origins[k].addShortest(times, scratch);
        })[0];
    }
}
