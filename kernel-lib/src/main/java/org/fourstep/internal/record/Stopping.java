package org.fourstep.internal.record;

import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;

/**
 * When an iterative method stops.
 *
 * @param count the exact number of iterations, or -1 to run until the tolerance is met
 * @param onePass whether the count is the method's own and not the user's
 */
public record Stopping(int count, boolean onePass, double tolerance, int limit) {
    public static final Stopping USUAL = new Stopping(-1, false, 0.001, 5000);

    private static final int MOST_ITERATIONS = 100_000;

    public Stopping withIterations(int iterations) {
        return exactly(checked("iterations", iterations, 0));
    }

    public Stopping withTolerance(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw FourstepException.about(
                    "tolerance",
                    "The tolerance is " + Numbers.plain(fraction)
                            + ", but it must be a fraction above 0 and below 1. For 5%, give 0.05.");
        }
        return new Stopping(count, onePass, fraction, limit);
    }

    public Stopping withLimit(int iterations) {
        return new Stopping(count, onePass, tolerance, checked("maxIterations", iterations, 1));
    }

    /** One pass, unless the user asked for a number of iterations. */
    public Stopping orOnePass() {
        return count < 0 || count == 1 ? new Stopping(1, true, tolerance, limit) : this;
    }

    Stopping exactly(int iterations) {
        return new Stopping(iterations, false, tolerance, limit);
    }

    private static int checked(String key, int iterations, int least) {
        if (iterations < least || iterations > MOST_ITERATIONS) {
            throw FourstepException.about(
                    key, key + " is " + iterations + ". Give a whole number from " + least + " to 100,000.");
        }
        return iterations;
    }
}
