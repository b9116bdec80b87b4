package org.fourstep.forecast;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Vectors;
import org.fourstep.working.Solution;

/**
 * One pass down the chain.
 *
 * @param times by road between all the places, as the pass assumed them
 * @param trips for each purpose and mode, a day's persons from production to attraction
 * @param distributed for each purpose, before any split that comes after
 * @param utilities for each mode, if logit was used
 */
record Pass(
        Grid times,
        List<Matrix> distributed,
        List<List<Grid>> trips,
        List<Grid> utilities,
        Matrix vehicles,
        Solution assigned) {
    double[] volumes() {
        return assigned.series("volumes").toArray();
    }

    /** One mode's trips for all the purposes, each weighted. */
    Grid byMode(int mode, IntToDoubleFunction weights) {
        Grid first = trips.get(0).get(mode);
        return Grid.ofRows(first.height(), first.width(), i -> {
            double[] row = new double[first.width()];
            IntStream.range(0, trips.size())
                    .forEach(purpose -> Vectors.add(
                            weights.applyAsDouble(purpose),
                            trips.get(purpose).get(mode).row(i),
                            row));
            return row;
        });
    }
}
