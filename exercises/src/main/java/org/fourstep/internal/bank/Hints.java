package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Quantity;

/** A part's hints: from the idea, to the formula, to one cell worked with the student's own numbers. */
public final class Hints {
    private Hints() {}

    /** Those that give no number away. */
    public static List<Inline> ideas(Part part, Quantity quantity) {
        List<Inline> hints =
                new ArrayList<>(part.hints().stream().map(Inline::of).toList());
        if (!quantity.formula().isEmpty()) {
            hints.add(Inline.of("The formula is ", quantity.definition()));
        }
        return hints;
    }

    /** {@code entry} is the part's quantity as it follows from the student's earlier answers. */
    public static List<Inline> of(Part part, Entry entry) {
        List<Inline> hints = new ArrayList<>(ideas(part, entry.quantity()));
        // Always the same cell, so that hints cannot be made to give away the rest. A single value is left unfinished.
        int[] cell = entry.example();
        if (entry.values().size() == 1 && !entry.isArithmetic(0, 0)) {
            return hints;
        }
        hints.add(Inline.of(
                "With your numbers: ",
                entry.values().size() == 1 ? entry.setOut(0, 0) : entry.explain(cell[0], cell[1], entry.decimals())));
        return hints;
    }
}
