package org.fourstep.internal.graph;

import java.util.Objects;
import org.fourstep.internal.base.Vectors;

/** Moves trips from a pair's slower paths to its quickest, by Newton's step, and keeps the links' times up to date. */
final class Shifter {
    private static final int MOST_HALVINGS = 40;

    private final LinkCosts costs;
    private final double[] volumes;
    private final double[] times;
    private final double[] slopes;
    private final int[] losing;
    private final int[] gaining;
    private double[] pathTimes = new double[8];

    Shifter(LinkCosts costs, double[] volumes, int nodes) {
        this.costs = costs;
        this.volumes = volumes.clone();
        this.times = costs.times(volumes);
        this.slopes = Vectors.of(volumes.length, a -> costs.slope(a, volumes[a]));
        this.losing = new int[nodes];
        this.gaining = new int[nodes];
    }

    /** Evens out a pair, unless it wastes less than {@code slack} in all. Returns the time that it was wasting. */
    double even(PathChoice choice, double slack) {
        int[][] own = Objects.requireNonNull(choice.own);
        pathTimes = pathTimes.length < own.length ? new double[2 * own.length] : pathTimes;
        int best = 0;
        for (int k = 0; k < own.length; k++) {
            pathTimes[k] = sum(times, own[k], own[k].length);
            best = pathTimes[k] < pathTimes[best] ? k : best;
        }
        double wasted = 0;
        for (int k = 0; k < own.length; k++) {
            double waste = choice.flows[k] * (pathTimes[k] - pathTimes[best]);
            wasted += waste;
            if (waste > slack) {
                double moved = own.length == 2
                        ? shift(own[k], own[k].length, own[best], own[best].length, choice.flows[k])
                        : shiftWhereApart(own[k], own[best], choice.flows[k]);
                choice.flows[k] -= moved;
                choice.flows[best] += moved;
            }
        }
        return wasted;
    }

    private double shiftWhereApart(int[] slow, int[] quick, double most) {
        int lost = 0;
        int gained = 0;
        int s = 0;
        int q = 0;
        while (s < slow.length || q < quick.length) {
            if (q == quick.length || (s < slow.length && slow[s] < quick[q])) {
                losing[lost++] = slow[s++];
            } else if (s == slow.length || quick[q] < slow[s]) {
                gaining[gained++] = quick[q++];
            } else {
                s++;
                q++;
            }
        }
        return shift(losing, lost, gaining, gained, most);
    }

    private double shift(int[] slow, int lost, int[] quick, int gained, double most) {
        double lead = sum(times, slow, lost) - sum(times, quick, gained);
        if (!(lead > 0)) {
            return 0;
        }
        double step = Math.min(most, lead / (sum(slopes, slow, lost) + sum(slopes, quick, gained)));
        double after = move(slow, lost, -step) - move(quick, gained, step);
        // An empty link has no slope, so Newton's step onto it can overshoot by far.
        for (int halvings = 0; after < -0.9 * lead && halvings < MOST_HALVINGS; halvings++) {
            step /= 2;
            after = move(slow, lost, step) - move(quick, gained, -step);
        }
        return step;
    }

    /** Adds trips to some links, and returns their new time. */
    private double move(int[] links, int count, double trips) {
        double time = 0;
        for (int k = 0; k < count; k++) {
            int a = links[k];
            volumes[a] += trips;
            times[a] = costs.time(a, volumes[a]);
            slopes[a] = costs.slope(a, volumes[a]);
            time += times[a];
        }
        return time;
    }

    private static double sum(double[] values, int[] links, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[links[k]];
        }
        return sum;
    }
}
