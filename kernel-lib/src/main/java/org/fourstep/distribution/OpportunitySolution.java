package org.fourstep.distribution;

import org.fourstep.data.Matrix;
import org.fourstep.internal.record.Run;
import org.fourstep.working.Solution;

/** The worked solution of an opportunity model. */
public final class OpportunitySolution extends Solution {
    OpportunitySolution(Run run) {
        super(run);
    }

    /** The trips from each zone to each. */
    public Matrix trips() {
        return matrix("trips");
    }

    /** The mean cost of a trip. */
    public double meanCost() {
        return number("meanCost");
    }
}
