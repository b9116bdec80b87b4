package org.fourstep.distribution;

import org.fourstep.data.Matrix;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;

/** The average growth-factor method: each cell grows by the mean of its origin's and its destination's factors. */
public final class AverageGrowth extends GrowthMethod<AverageGrowth> {
    private static final Mistake NOT_HALVED =
            new Mistake("factors-not-averaged", "that adds the two factors; take their mean, which is half the sum");
    private static final Mistake MULTIPLIED =
            new Mistake("factors-multiplied", "that multiplies the two factors; this method takes their mean");
    private static final Mistake ONE_END = new Mistake(
            "origin-factor-only",
            "that uses only the origin's factor; a trip has two ends, so average it with the destination's");

    AverageGrowth(Givens givens) {
        super("average-growth", "Average growth", givens, AverageGrowth::new);
    }

    /** Starts a problem from the trips of the base year. */
    public static AverageGrowth of(Matrix base) {
        return new AverageGrowth(start(base));
    }

    @Override
    void work(GrowthTable table) {
        table.needBothSides("The average method");
        table.needTripsToGrow();
        table.working
                .findings()
                .describe(
                        "Each cell of the current matrix $t$ grows by the mean of the factors at its two ends. The new totals miss their targets, so each iteration starts again with new factors.");
        table.iterate(false, number -> {
            table.step(number);
            Values t = table.current();
            Values fi = table.factors(Axis.ROWS);
            Values fj = table.factors(Axis.COLUMNS);
            double[] destination = fj.array();
            table.grow(
                    "t_{ij} × {F_i + F_j}/{2}",
                    cell -> (i, j) ->
                            cell.of(i, j).times(fi.at(i).plus(fj.at(j)).over(Expr.constant(2))),
                    (i, from, to) -> {
                        double origin = fi.get(i);
                        for (int j = 0; j < to.length; j++) {
                            to[j] = from[j] * (origin + destination[j]) / 2;
                        }
                    },
                    NOT_HALVED.givesCells((i, j) -> t.get(i, j) * (fi.get(i) + fj.get(j))),
                    MULTIPLIED.givesCells((i, j) -> t.get(i, j) * fi.get(i) * fj.get(j)),
                    ONE_END.givesCells((i, j) -> t.get(i, j) * fi.get(i)));
        });
    }
}
