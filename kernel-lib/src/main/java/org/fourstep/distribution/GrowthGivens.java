package org.fourstep.distribution;

import java.util.OptionalDouble;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.record.Stopping;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said of a growth-factor problem. Each side has targets, growth factors or neither.
 *
 * @param factor one growth factor for the whole area
 */
record GrowthGivens(
        Matrix base,
        Side origins,
        Side destinations,
        OptionalDouble factor,
        boolean scaleAttractions,
        Stopping stopping) {

    /** The future of one side of the matrix. */
    record Side(@Nullable Series targets, @Nullable Series growth) {
        static final Side NONE = new Side(null, null);

        boolean isGiven() {
            return targets != null || growth != null;
        }
    }

    static GrowthGivens of(Matrix base) {
        return new GrowthGivens(base, Side.NONE, Side.NONE, OptionalDouble.empty(), false, Stopping.USUAL);
    }

    GrowthGivens withBase(Matrix other) {
        return new GrowthGivens(other, origins, destinations, factor, scaleAttractions, stopping);
    }

    GrowthGivens withSides(Side rows, Side columns) {
        return new GrowthGivens(base, rows, columns, factor, scaleAttractions, stopping);
    }

    GrowthGivens withFactor(double value) {
        return new GrowthGivens(base, origins, destinations, OptionalDouble.of(value), scaleAttractions, stopping);
    }

    GrowthGivens scalingAttractions() {
        return new GrowthGivens(base, origins, destinations, factor, true, stopping);
    }

    GrowthGivens withStopping(Stopping other) {
        return new GrowthGivens(base, origins, destinations, factor, scaleAttractions, other);
    }
}
