package org.fourstep.forecast;

import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.distribution.Friction;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.Gravity;
import org.fourstep.working.Problem;

/** How a purpose's trip ends become a matrix: any problem whose result has {@code trips}. */
@FunctionalInterface
public interface Distribution {
    /** The problem for these trip ends and times by road. */
    Problem<?> problem(Series productions, Series attractions, Matrix times);

    /** A doubly constrained gravity model. */
    static Distribution gravity(Friction friction) {
        return gravity(friction, "both");
    }

    /** A gravity model with a constraint as for {@link Gravity#constraint}. */
    static Distribution gravity(Friction friction, String constraint) {
        return (productions, attractions, times) -> Gravity.of(productions)
                .attractions(attractions)
                .costs(times)
                .friction(friction)
                .constraint(constraint);
    }

    /** Furness's method on a base matrix. It takes no notice of the times. */
    static Distribution furness(Matrix base) {
        return (productions, attractions, times) ->
                Furness.of(base).productions(productions).attractions(attractions);
    }
}
