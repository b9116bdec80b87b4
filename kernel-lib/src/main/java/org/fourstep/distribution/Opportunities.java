package org.fourstep.distribution;

import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Adds up, for each pair of zones, the attractions that are within some cost of the origin. */
final class Opportunities {
    static final Quantity NEARER = Quantity.matrix("nearer", Kind.TRIPS, "V", "opportunities that are nearer")
            .with(UNROUNDED);
    static final Quantity REACHED = Quantity.matrix("reached", Kind.TRIPS, "R", "opportunities up to and including it")
            .with(UNROUNDED);
    private static final Mistake BY_NUMBER = new Mistake(
            "not-ranked-by-cost",
            "that takes the zones in the order of their numbers; rank them by cost from this origin");
    private static final Mistake OFF_BY_ONE =
            new Mistake("destination-miscounted", "check whether the destination's own attractions belong in this sum");
    private static final int LISTED = 8;

    private final Working working;
    private final Values costs;
    private final Values attractions;

    /** Starts the step {@code opportunities}. */
    Opportunities(Working working, Values costs, Values attractions) {
        this.working = working;
        this.costs = costs;
        this.attractions = attractions;
        working.step("opportunities", "The opportunities on the way");
        if (costs.rows().size() <= LISTED && costs.columns().size() <= LISTED) {
            IntStream.range(0, costs.rows().size())
                    .forEach(i -> working.state(
                            "From ", Words.clip(costs.rows().get(i)), ", nearest first: ", order(i), "."));
        }
    }

    Values nearer() {
        return record(NEARER, cost -> cost - 2 * Numbers.TIE, 1);
    }

    Values reached() {
        return record(REACHED, cost -> cost, -1);
    }

    /** Those up to the far edge of the destination's band. */
    Values reached(double band) {
        return record(
                REACHED.named("reached", "opportunities up to and including its band"),
                cost -> (Bands.of(cost, band) + 1) * band,
                -1);
    }

    private String order(int i) {
        int[] zones = within(i, Double.POSITIVE_INFINITY);
        return IntStream.range(0, zones.length)
                .mapToObj(k -> (k == 0
                                ? ""
                                : costs.get(i, zones[k]) - costs.get(i, zones[k - 1]) <= Numbers.TIE
                                        ? " tied with "
                                        : ", ")
                        + Words.clip(costs.columns().get(zones[k])))
                .collect(Collectors.joining());
    }

    private int[] within(int i, double limit) {
        return IntStream.range(0, costs.columns().size())
                .filter(j -> costs.get(i, j) <= limit + Numbers.TIE)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> costs.get(i, j)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** {@code own} is what counting the destination wrongly adds, in multiples of its attractions. */
    private Values record(Quantity quantity, DoubleUnaryOperator limit, int own) {
        double[] sizes = attractions.array();
        Grid sums = costs.grid().map((i, from, to) -> accumulate(from, sizes, limit, to), false);
        working.nextTable();
        return working.record(
                quantity,
                sums,
                (i, j) -> {
                    int[] zones = within(i, limit.applyAsDouble(costs.get(i, j)));
                    return Double.isNaN(costs.get(i, j))
                            ? Expr.because(0, "there is no travel between the two")
                            : zones.length == 0 ? Expr.because(0, "no zone is nearer") : attractions.sumOf(zones);
                },
                BY_NUMBER.givesCells(
                        (i, j) -> Arrays.stream(sizes, 0, own > 0 ? j : j + 1).sum()),
                OFF_BY_ONE.givesCells((i, j) -> sums.get(i, j) + own * sizes[j]));
    }

    private static void accumulate(double[] costs, double[] sizes, DoubleUnaryOperator limit, double[] sums) {
        double[] levels = Arrays.stream(costs)
                .filter(cost -> !Double.isNaN(cost))
                .sorted()
                .toArray();
        double[] upTo = new double[levels.length + 1];
        for (int j = 0; j < costs.length; j++) {
            upTo[count(levels, costs[j])] += Double.isNaN(costs[j]) ? 0 : sizes[j];
        }
        for (int k = 1; k < upTo.length; k++) {
            upTo[k] += upTo[k - 1];
        }
        Arrays.setAll(
                sums,
                j -> Double.isNaN(costs[j]) ? 0 : upTo[count(levels, limit.applyAsDouble(costs[j]) + Numbers.TIE)]);
    }

    /** How many of the rising levels are at most the limit. */
    private static int count(double[] levels, double limit) {
        int low = 0;
        int high = levels.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (levels[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
