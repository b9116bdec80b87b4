package org.fourstep.internal.graph;

import org.fourstep.internal.base.Vectors;

/** Each link's time as its volume rises: base + rise × (volume ÷ capacity)^power. */
public final class LinkCosts {
    private final double[] base;
    private final double[] rise;
    private final double[] capacity;
    private final double[] power;

    public LinkCosts(double[] base, double[] rise, double[] capacity, double[] power) {
        this.base = base;
        this.rise = rise;
        this.capacity = capacity;
        this.power = power;
    }

    /** What one more vehicle adds to the time of everyone on the link, its own included. */
    public LinkCosts marginal() {
        return new LinkCosts(base, Vectors.of(base.length, a -> rise[a] * (power[a] + 1)), capacity, power);
    }

    public double time(int a, double volume) {
        return rise[a] == 0 ? base[a] : base[a] + rise[a] * raised(Math.max(0, volume) / capacity[a], power[a]);
    }

    public double[] times(double[] volumes) {
        return Vectors.of(base.length, a -> time(a, volumes[a]));
    }

    public double slope(int a, double volume) {
        // Below a power of 1 the slope at 0 is infinite, and no trip would ever be the first.
        double ratio = Math.max(power[a] < 1 ? 1e-9 : 0, volume / capacity[a]);
        return rise[a] == 0 || power[a] == 0 ? 0 : rise[a] * power[a] * raised(ratio, power[a] - 1) / capacity[a];
    }

    /** The area under a link's curve, up to a volume. */
    public double area(int a, double volume) {
        return volume == 0 ? 0 : volume * (base[a] + (time(a, volume) - base[a]) / (power[a] + 1));
    }

    public double beckmann(double[] volumes) {
        return Vectors.sum(Vectors.of(base.length, a -> area(a, volumes[a])));
    }

    /** The sum of volume × time. A link that is shut has no time, and no volume. */
    public static double total(double[] volumes, double[] times) {
        return Vectors.sum(Vectors.of(volumes.length, a -> volumes[a] == 0 ? 0 : volumes[a] * times[a]));
    }

    private static double raised(double x, double power) {
        return power == 4 ? (x * x) * (x * x) : power == 3 ? x * x * x : power == 1 ? x : Math.pow(x, power);
    }
}
