package org.fourstep.internal.method;

import java.util.function.Function;
import org.fourstep.FourstepException;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.Stopping;
import org.fourstep.working.Solution;

/** A method that iterates until it meets a tolerance, or as often as it is asked to. */
public abstract class IteratedMethod<M extends IteratedMethod<M, S>, S extends Solution> extends Method<M, S> {
    protected static final Option<Stopping> STOPPING = new Option<>("iterations", "a number of iterations");

    protected IteratedMethod(
            String id, String title, Givens givens, Function<Givens, M> copy, Function<Run, S> solution) {
        super(id, title, givens, copy, solution);
    }

    protected final Stopping stopping() {
        return givens.find(STOPPING).orElse(Stopping.USUAL);
    }

    /** 0 for a method that has a result before it iterates. */
    protected int fewestIterations() {
        return 1;
    }

    /** Does exactly this many iterations. */
    public final M iterations(int count) {
        if (count < fewestIterations()) {
            throw FourstepException.about(
                    "iterations",
                    "iterations is " + count + ". Give a whole number from " + fewestIterations() + " to 100,000.");
        }
        return with(STOPPING, stopping().withIterations(count));
    }

    /** Stops once the miss is within this fraction. */
    public final M tolerance(double fraction) {
        return with(STOPPING, stopping().withTolerance(fraction));
    }

    /** Gives up after this many iterations if the tolerance is not met. */
    public final M maxIterations(int count) {
        return with(STOPPING, stopping().withLimit(count));
    }
}
