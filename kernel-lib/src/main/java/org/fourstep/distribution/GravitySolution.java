package org.fourstep.distribution;

import org.fourstep.data.Matrix;
import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** The worked solution of a gravity model. With costs, its charts are {@code "friction"} and {@code "trip lengths"}. */
public final class GravitySolution extends IteratedSolution {
    private final Gravity problem;

    GravitySolution(Run run, Gravity problem) {
        super(run);
        this.problem = problem;
    }

    /** The trips, as the last iteration left them. */
    public Matrix trips() {
        return matrix("trips");
    }

    /** The mean cost of a trip, if costs were given. */
    public double meanCost() {
        return number("meanCost");
    }

    /** The same working with one more iteration. */
    public GravitySolution next() {
        return problem.iterations(iterations() + 1).solve();
    }
}
