package org.fourstep.distribution;

import org.fourstep.data.Matrix;
import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** The worked solution of a growth-factor problem. */
public final class GrowthSolution extends IteratedSolution {
    private final GrowthMethod<?> problem;

    GrowthSolution(Run run, GrowthMethod<?> problem) {
        super(run);
        this.problem = problem;
    }

    /** The forecast trips, as the last iteration left them. */
    public Matrix trips() {
        return matrix("trips");
    }

    /** The sum, over the rows and the columns, of how far each total is from its target. */
    public double error() {
        return number("error");
    }

    /** The same working with one more iteration. Start from {@code iterations(0)} to step through from the givens. */
    public GrowthSolution next() {
        return problem.iterations(iterations() + 1).solve();
    }
}
