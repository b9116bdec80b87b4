package org.fourstep.internal.record;

import java.util.List;
import org.fourstep.internal.base.Cells;

/** Sees each quantity as it is recorded, and may put other values in its place. This is how marking follows through. */
public interface Reviewer {
    /** The values that the solver is to go on with. */
    Cells review(String step, Entry entry, List<Route> routes);

    /** How many iterations each loop is to make, whatever its values do. */
    int iterations();

    /** The reviewer of a method that runs as a stage of this one. */
    Reviewer stage(String name);
}
