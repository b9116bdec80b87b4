package org.fourstep.internal.record;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fourstep.internal.base.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Another way that students reach a quantity. Only the checker ever evaluates one.
 *
 * @param mistake what is wrong with it, or null if it is as good as the method's own
 */
public record Route(@Nullable Mistake mistake, Cells values, Use use, UnaryOperator<Cells> fromAnswer) {
    /** What the checker does with it. */
    public enum Use {
        FIXED,
        NEAREST,
        WITHIN
    }

    public Route(@Nullable Mistake mistake, Cells values) {
        this(mistake, values, Use.FIXED, answer -> values);
    }

    /** For a quantity with several valid answers: finds the one nearest to a student's, which then stands as the solver's. */
    public static Route anyValid(UnaryOperator<Cells> nearest) {
        return new Route(null, (i, j) -> Double.NaN, Use.NEAREST, nearest);
    }

    /** For values that are worked out from one another: what each comes to, given the student's others. */
    public static Route fromOwnValues(UnaryOperator<Cells> following) {
        return new Route(null, (i, j) -> Double.NaN, Use.WITHIN, following);
    }

    public static Route alsoRight(Cells values) {
        return new Route(null, values);
    }

    public static Route[] all(Route[] some, Route... more) {
        return Stream.concat(Stream.of(some), Stream.of(more)).toArray(Route[]::new);
    }

    /** This alone if it can arise in the problem, and otherwise none. */
    public Route[] when(boolean possible) {
        return possible ? new Route[] {this} : new Route[0];
    }
}
