package org.fourstep.internal.record;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Lazy;

/**
 * A misconception that teachers of a method know.
 *
 * @param id its name in the checker's output
 * @param advice what to tell a student who made it. It gives no number away
 */
public record Mistake(String id, String advice) {
    /** The single value that this mistake gives. */
    public Route gives(DoubleSupplier value) {
        return new Route(this, (i, j) -> value.getAsDouble());
    }

    /** The vector that this mistake gives. */
    public Route givesEach(IntToDoubleFunction values) {
        return new Route(this, (i, j) -> values.applyAsDouble(i));
    }

    /** The matrix that this mistake gives. */
    public Route givesCells(Cells values) {
        return new Route(this, values);
    }

    /** The vector that this mistake gives, where that is worked out whole. */
    public Route givesAll(Supplier<double[]> values) {
        Supplier<double[]> once = Lazy.of(values);
        return new Route(this, (i, j) -> once.get()[i]);
    }
}
