package org.fourstep.internal.record;

import java.util.stream.Stream;
import org.fourstep.internal.base.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Another way that students reach a quantity. Only the checker ever evaluates one.
 *
 * @param mistake what is wrong with it, or null if it is as good as the method's own
 */
public record Route(@Nullable Mistake mistake, Cells values) {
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
