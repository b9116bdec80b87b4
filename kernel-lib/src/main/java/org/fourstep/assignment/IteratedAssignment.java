package org.fourstep.assignment;

import java.util.function.Function;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.record.Stopping;

/**
 * An assignment that iterates until it meets a gap, or as often as it is asked to.
 *
 * @param <M> the method itself
 */
public abstract class IteratedAssignment<M extends IteratedAssignment<M>>
        extends AssignmentMethod<M, AssignmentSolution> {
    static final Option<Integer> ITERATIONS = new Option<>("iterations", "a number of iterations");
    static final Option<Double> GAP = new Option<>("gap", "a fraction");
    private static final Option<Integer> LIMIT = new Option<>("maxIterations", "a number of iterations");

    IteratedAssignment(String id, String title, Givens givens, Function<Givens, M> copy) {
        super(id, title, givens, copy, AssignmentSolution::new);
    }

    /** Does exactly this many iterations after iteration 0, which is at free flow. */
    public final M iterations(int count) {
        return with(ITERATIONS, Stopping.USUAL.withIterations(count).count());
    }

    /** Stops once the gap is within this fraction. */
    public final M gap(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw Checks.refuse(
                    "gap", "it is ", fraction, ", but it must be a fraction above 0 and below 1, such as 0.0001.");
        }
        return with(GAP, fraction);
    }

    /** Gives up after this many iterations if the gap is not met. The default is 5,000. */
    public final M maxIterations(int count) {
        return with(LIMIT, Stopping.USUAL.withLimit(count).limit());
    }

    final Stopping stopping(double usualGap) {
        return new Stopping(
                givens.find(ITERATIONS).orElse(-1),
                false,
                givens.find(GAP).orElse(usualGap),
                givens.find(LIMIT).orElse(Stopping.USUAL.limit()));
    }
}
