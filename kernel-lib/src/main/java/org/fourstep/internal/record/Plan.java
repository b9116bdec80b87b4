package org.fourstep.internal.record;

import java.util.function.Consumer;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Progress;

/**
 * A problem ready to be solved, as often as need be.
 *
 * @param method the method's name in problem files
 * @param solver does the method's arithmetic, through the recorder that it is given
 */
public record Plan(String method, String title, Rounding.Rule rounding, Consumer<Working> solver) {

    /** Solves it, keeping as much of the working as its size allows. */
    public Run run() {
        Working working = new Working(rounding, null, null);
        Progress.during(() -> solver.accept(working));
        return new Run(this, working.finish(), working.findings());
    }

    /** Solves it with every quantity passing through a reviewer, and keeps nothing. */
    public void review(Reviewer reviewer) {
        solver.accept(new Working(rounding, reviewer, null));
    }

    public Plan rounded(Rounding.Rule other) {
        return new Plan(method, title, other, solver);
    }

    /** Solves as far as one step, and returns that step in full. */
    StepRecord rebuild(String id) {
        Working working = new Working(rounding, null, id);
        try {
            solver.accept(working);
            working.finish();
        } catch (Working.Found found) {
            return found.step;
        }
        throw new IllegalStateException("A second run had no step " + id + ": the solver is not deterministic");
    }
}
