package org.fourstep.working;

import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Tablesaw;
import org.fourstep.internal.record.Convergence;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.show.ConvergenceBoard;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Table;

/** The solution of a method that iterates. */
public class IteratedSolution extends Solution {
    private final Convergence convergence;

    @Internal
    public IteratedSolution(Run run) {
        super(run);
        this.convergence = run.findings().convergence().orElseThrow();
    }

    /** Whether it ended within its tolerance. */
    public final boolean converged() {
        return convergence.converged();
    }

    /** How many iterations it made. */
    public final int iterations() {
        return convergence.iterations();
    }

    /** Why it stopped. */
    public final Stop stop() {
        return convergence.stop();
    }

    /** The steps of one iteration, counted from 1. */
    public final Excerpt iteration(int number) {
        if (number < 1 || number > iterations()) {
            throw new FourstepException("There is no iteration " + number + ": this solution has "
                    + Words.count(iterations(), "iteration") + ", counted from 1.");
        }
        return new Excerpt(
                run(),
                run().steps().stream()
                        .filter(step -> step.iteration() == number)
                        .toList());
    }

    /** How far from converged it was at each iteration, as an XChart chart with a log scale. */
    public final XYChart convergence() {
        return ConvergenceBoard.chart(convergence);
    }

    /** The same as a Tablesaw table. Iteration 0 is the givens. */
    public final Table convergenceTable() {
        return Tablesaw.table("Convergence", ConvergenceBoard.table(convergence, Extent.ALL));
    }
}
