package org.fourstep.forecast;

import org.fourstep.data.Drawing;
import org.fourstep.data.Series;
import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** A worked forecast. {@link #stage} opens the working of any of its stages. */
public final class ForecastSolution extends IteratedSolution {
    ForecastSolution(Run run) {
        super(run);
    }

    /** The vehicles on each link, by its label. */
    public Series volumes() {
        return series("volumes");
    }

    /** Each mode's share of all the trips. */
    public Series modeShares() {
        return series("modeShares");
    }

    /** The network, with volumes by width and volume ÷ capacity by colour. */
    public Drawing drawing() {
        return run().findings().kept(Drawing.class);
    }
}
