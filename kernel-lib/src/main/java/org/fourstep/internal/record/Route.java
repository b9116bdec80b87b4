package org.fourstep.internal.record;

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
}
