package org.fourstep.internal.page;

import java.util.List;
import java.util.Map;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Kind;

/**
 * What a page shows of the working, and for which medium.
 *
 * @param steps the chosen steps, or none for the usual ones
 * @param decimals the decimals to show of each kind of computed value, where they are not the usual
 */
public record View(
        Extent extent, Medium medium, List<String> steps, Map<Kind, Integer> decimals, boolean workedLines, Fill fill) {

    /** Where a page is read. */
    public enum Medium {
        /** Has tooltips and folds. */
        SCREEN,
        PAPER,
        /** Marks what each step changed. */
        SLIDES,
        /** Has every number in a cell. */
        SHEET
    }

    /** How many of the computed values are filled in. */
    public enum Fill {
        ALL,
        FIRST_ROW,
        NONE
    }

    public static View of(Extent extent) {
        return new View(extent, Medium.SCREEN, List.of(), Map.of(), true, Fill.ALL);
    }

    public View on(Medium other, Extent size) {
        return new View(size, other, steps, decimals, workedLines, fill);
    }

    public View withSteps(List<String> chosen) {
        return new View(extent, medium, chosen, decimals, workedLines, fill);
    }

    public View withDecimals(Map<Kind, Integer> places) {
        return new View(extent, medium, steps, places, workedLines, fill);
    }

    public View withWorkedLines(boolean shown) {
        return new View(extent, medium, steps, decimals, shown, fill);
    }

    public View filled(Fill how) {
        return new View(extent, medium, steps, decimals, workedLines, how);
    }

    public boolean isWorksheet() {
        return fill != Fill.ALL;
    }

    /** Refuses to be a worksheet, or a choice of steps, of a thing that has no steps. */
    public void checkWhole(String thing) {
        if (isWorksheet() || !steps.isEmpty()) {
            throw new FourstepException(thing + " has no steps to " + (isWorksheet() ? "leave blank" : "choose from")
                    + ". Print it whole, in a handout of its own.");
        }
    }
}
