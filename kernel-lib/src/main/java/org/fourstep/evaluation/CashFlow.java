package org.fourstep.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** What can be read from sums of money by year, and from the step between one alternative and a dearer one. */
final class CashFlow {
    private static final double LOWEST = -0.9;
    private static final double HIGHEST = 1000;
    private static final int TRIALS = 2000;

    private CashFlow() {}

    static double worth(double[] byYear, double rate) {
        return IntStream.range(0, byYear.length)
                .mapToDouble(year -> byYear[year] / Math.pow(1 + rate, year))
                .sum();
    }

    static Expr rateOfReturn(double[] byYear) {
        double[] rates = Vectors.of(
                TRIALS + 1, k -> (1 + LOWEST) * Math.pow((1 + HIGHEST) / (1 + LOWEST), (double) k / TRIALS) - 1);
        boolean[] gains = new boolean[rates.length];
        IntStream.range(0, rates.length).forEach(k -> gains[k] = worth(byYear, rates[k]) > 0);
        double[] roots = IntStream.range(0, TRIALS)
                .filter(k -> gains[k] != gains[k + 1])
                .mapToDouble(k -> new BrentSolver(1e-14, 1e-14, 0)
                        .solve(1000, rate -> worth(byYear, rate), rates[k], rates[k + 1]))
                .toArray();
        // Late costs always add a root far below 0, which means nothing.
        double[] likely = Arrays.stream(roots).anyMatch(rate -> rate >= 0)
                ? Arrays.stream(roots).filter(rate -> rate >= 0).toArray()
                : roots;
        return likely.length == 1
                ? Expr.because(likely[0], "the net present value is 0 at that rate")
                : Expr.because(
                        Double.NaN,
                        likely.length == 0
                                ? "no rate makes the net present value 0"
                                : "several rates make the net present value 0");
    }

    /** Records the step {@code increments}: whether each dearer alternative is worth what it adds to the best so far. */
    static void increments(Working working, Values benefits, Values costs) {
        Labels names = costs.rows();
        int[] order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(costs::get))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] defenders = new int[order.length];
        for (int k = 0, best = -1; k < order.length; k++) {
            defenders[k] = best;
            best = benefits.get(order[k]) - costs.get(order[k]) > (best < 0 ? 0 : benefits.get(best) - costs.get(best))
                    ? order[k]
                    : best;
        }
        working.over(
                "alternative",
                Labels.of(Arrays.stream(order).mapToObj(names::get).toList()),
                Labels.NONE);
        working.step("increments", "Is each further step worth it?");
        working.remark(
                "against",
                "against",
                Arrays.stream(defenders)
                        .mapToObj(i -> i < 0 ? "doing nothing" : names.get(i))
                        .toList());
        Function<Values, IntFunction<Expr>> extra = values -> k ->
                defenders[k] < 0 ? values.at(order[k]) : values.at(order[k]).minus(values.at(defenders[k]));
        Values gained = working.record(
                Quantity.byRow("extraBenefits", Kind.MONEY, "ΔB", "extra benefits")
                        .headed()
                        .with(Quantity.Trait.ROUTINE),
                extra.apply(benefits));
        Values spent = working.record(
                Quantity.byRow("extraCosts", Kind.MONEY, "ΔC", "extra costs")
                        .headed()
                        .with(Quantity.Trait.ROUTINE),
                extra.apply(costs));
        Values ratios = working.record(
                Quantity.byRow("ratios", Kind.FACTOR, "", "ratio")
                        .headed()
                        .with(Quantity.Trait.PARTIAL, Quantity.Trait.ROUTINE),
                k -> spent.get(k) > 0 ? gained.at(k).over(spent.at(k)) : Expr.because(Double.NaN, "it costs no more"));
        working.note("They go from the cheapest up. One whose ratio is above 1 becomes the one to beat.");
        working.findings().result("incrementalRatios", new Keyed(ratios.series()));
    }
}
