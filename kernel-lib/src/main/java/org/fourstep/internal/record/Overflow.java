package org.fourstep.internal.record;

import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Words;

/** The last guard against an infinite or undefined value in a table. Methods refuse what they can foresee. */
final class Overflow {
    private Overflow() {}

    static void check(StepRecord step, Entry entry) {
        Values values = entry.values();
        if (entry.isGiven() || entry.quantity().is(Quantity.Trait.PARTIAL)) {
            return;
        }
        // A matrix's total vouches for its cells. One that is only a view is not worth computing for this.
        if (entry.quantity().shape() == Shape.MATRIX
                && (!(values.cells() instanceof Grid grid) || Double.isFinite(grid.total()))) {
            return;
        }
        for (int i = 0; i < values.rows().size(); i++) {
            for (int j = 0; j < values.columns().size(); j++) {
                if (!Double.isFinite(values.get(i, j))) {
                    List<String> labels = values.labelsOf(i, j);
                    throw new FourstepException("In step " + Words.quote(step.id()) + ", the "
                            + entry.quantity().noun() + (labels.isEmpty() ? "" : " at " + Words.list(labels))
                            + " overflows or is undefined: "
                            + entry.setOut(i, j).asText()
                            + ". Check the givens and their units, and keep more decimals if you round.");
                }
            }
        }
    }
}
