package org.fourstep.working;

import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.internal.record.Plan;

/**
 * A method with its givens. Problems are immutable: each call that sets a given returns a new one, so a notebook cell can be run again safely.
 *
 * @param <S> the kind of solution that it has
 */
public interface Problem<S extends Solution> {
    /**
     * Works the problem.
     *
     * @throws FourstepException if the givens do not make a problem that can be solved
     */
    S solve();

    @Internal
    Plan plan();
}
