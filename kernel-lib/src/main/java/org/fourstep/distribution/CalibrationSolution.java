package org.fourstep.distribution;

import java.util.Map;
import java.util.Objects;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** A calibrated gravity model. Its charts are {@code "trip lengths"} and {@code "friction"}. */
public final class CalibrationSolution extends IteratedSolution {
    CalibrationSolution(Run run) {
        super(run);
    }

    /** The fitted friction, for {@link Gravity#friction}. */
    public Friction friction() {
        return friction(run().findings());
    }

    /** The fitted exponent or power. A table has none. */
    public double parameter() {
        return number("parameter");
    }

    /** The trips of the fitted model. */
    public Matrix trips() {
        return matrix("trips");
    }

    /** The mean cost of those trips. */
    public double meanCost() {
        return number("meanCost");
    }

    /** Observed over modelled trips, for {@link Gravity#k}. */
    public Matrix k() {
        return matrix("k");
    }

    static Friction friction(Findings findings) {
        Map<String, Object> results = findings.results();
        if (results.get("factors") instanceof Series factors && results.get("band") instanceof Double band) {
            return Friction.bands(band, factors.toArray());
        }
        return Hyman.friction(
                "power".equals(results.get("form")), (Double) Objects.requireNonNull(results.get("parameter")));
    }
}
