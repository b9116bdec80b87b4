package org.fourstep.assignment;

import org.fourstep.internal.record.Run;
import org.fourstep.working.Solution;

/** The worked solution of an assignment that does not iterate. */
public final class LoadingSolution extends Solution implements LinkVolumes {
    LoadingSolution(Run run) {
        super(run);
    }
}
