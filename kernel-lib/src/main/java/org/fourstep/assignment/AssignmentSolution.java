package org.fourstep.assignment;

import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** The worked solution of an assignment that iterates. */
public final class AssignmentSolution extends IteratedSolution implements LinkVolumes {
    AssignmentSolution(Run run) {
        super(run);
    }

    /** The gap at the end. */
    public double gap() {
        return number("gap");
    }
}
