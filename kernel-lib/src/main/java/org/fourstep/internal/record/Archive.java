package org.fourstep.internal.record;

import java.util.ArrayList;
import java.util.List;

/** Holds the steps, and holds less of each as they add up. */
final class Archive {
    private static final long FULL_CELLS = 1_000_000;
    private static final long VECTOR_CELLS = 4_000_000;
    private static final int CELLS_FOR_AN_ENTRY = 30;
    private static final int ITERATIONS_WITH_CORNERS = 12;

    private final List<StepRecord> steps = new ArrayList<>();
    private long fullCells;
    private long vectorCells;
    private boolean thin;
    private int settled;

    /** The detail for a step that is about to start, on a table of so many cells. */
    Detail detailFor(long cells, int iteration) {
        // Once thin, always thin: a full step's derivations would read arrays that later steps overwrite.
        thin |= fullCells + cells > FULL_CELLS;
        if (iteration > 0) {
            thinBefore(iteration);
        }
        return thin ? Detail.CORNER : Detail.FULL;
    }

    void add(StepRecord step) {
        steps.add(step);
        if (step.detail() == Detail.FULL) {
            fullCells += cells(step, true);
        }
    }

    List<StepRecord> steps() {
        return List.copyOf(steps);
    }

    /** Only the first iterations and the latest are ever shown, so those between give up their corners. */
    private void thinBefore(int iteration) {
        for (; settled < steps.size() && steps.get(settled).iteration() < iteration; settled++) {
            StepRecord step = steps.get(settled);
            vectorCells += step.detail() == Detail.CORNER ? cells(step, false) : 0;
            if (step.detail() == Detail.CORNER
                    && step.iteration() > (vectorCells <= VECTOR_CELLS ? ITERATIONS_WITH_CORNERS : 2)) {
                steps.set(settled, step.thinned(vectorCells <= VECTOR_CELLS ? Detail.VECTORS : Detail.SINGLES));
            }
        }
    }

    private static long cells(StepRecord step, boolean matrices) {
        return step.entries().stream()
                .filter(entry -> matrices || entry.quantity().shape() != Shape.MATRIX)
                .mapToLong(entry -> entry.values().size() + CELLS_FOR_AN_ENTRY)
                .sum();
    }
}
