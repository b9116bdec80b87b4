package org.fourstep.distribution;

import org.fourstep.data.Matrix;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;

/** The Detroit method: each cell grows by the product of its two ends' factors, over the factor of the whole area. */
public final class Detroit extends GrowthMethod<Detroit> {
    private static final Mistake FORGOTTEN = new Mistake(
            "area-factor-forgotten", "that leaves out the area factor; divide by it, or growth is counted twice");
    private static final Mistake MULTIPLIED =
            new Mistake("area-factor-multiplied", "that multiplies by the area factor; divide by it");
    private static final Mistake MEAN = new Mistake(
            "area-factor-averaged",
            "that is the mean of the zones' factors; the area factor is all the future trips ÷ all the present ones");

    Detroit(Givens givens) {
        super("detroit", "Detroit method", givens, Detroit::new);
    }

    /** Starts a problem from the trips of the base year. */
    public static Detroit of(Matrix base) {
        return new Detroit(start(base));
    }

    @Override
    void work(GrowthTable table) {
        table.needBothSides("The Detroit method");
        table.needTripsToGrow();
        table.working
                .findings()
                .describe(
                        "Each cell of the current matrix $t$ grows by its origin's factor, and by how much faster its destination grows than the area as a whole.");
        table.iterate(false, number -> {
            table.step(number);
            Values t = table.current();
            Values fi = table.factors(Axis.ROWS);
            Values fj = table.factors(Axis.COLUMNS);
            Values f = number == 1
                    ? table.areaFactor(
                            MEAN.gives(() -> fi.sum().value() / fi.rows().size()))
                    : table.areaFactor();
            // With no future trips every factor is 0, and so is every cell.
            Expr area = f.get() == 0 ? Expr.constant(1) : f.at();
            double[] destination = fj.array();
            table.grow(
                    "t_{ij} × {F_i × F_j}/{F}",
                    cell -> (i, j) ->
                            cell.of(i, j).times(fi.at(i).times(fj.at(j)).over(area)),
                    (i, from, to) -> {
                        double origin = fi.get(i) / area.value();
                        for (int j = 0; j < to.length; j++) {
                            to[j] = from[j] * origin * destination[j];
                        }
                    },
                    FORGOTTEN.givesCells((i, j) -> t.get(i, j) * fi.get(i) * fj.get(j)),
                    MULTIPLIED.givesCells((i, j) -> t.get(i, j) * fi.get(i) * fj.get(j) * f.get()));
        });
    }
}
