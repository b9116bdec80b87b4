package org.fourstep.internal.show;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Quantity;

/** Writes the values of one table as cells. */
final class StepCells {
    private final Pen pen;
    private final Set<Entry> worked;
    private final IdentityHashMap<Entry, Look> looks = new IdentityHashMap<>();

    private record Look(int decimals, boolean hidden, Optional<Entry> before) {}

    /** {@code worked} are the entries whose example cell is marked. */
    StepCells(Pen pen, Set<Entry> worked) {
        this.pen = pen;
        this.worked = worked;
    }

    Cell at(Entry entry, int i, int j, Cell.Role role, boolean inFirstRow) {
        View view = pen.view();
        double value = entry.values().get(i, j);
        boolean word = entry.quantity().kind() == Kind.CHOICE;
        if (view.extent().equals(Extent.ALL)) {
            return word ? Cell.text(Cell.Role.TEXT, entry.shown(i, j, 0)) : Cell.number("", value);
        }
        Look look = looks.computeIfAbsent(entry, e -> new Look(pen.decimals(e), pen.hides(e), pen.before(e)));
        if (look.hidden() && !isFilled(inFirstRow)) {
            return Cell.text(Cell.Role.EMPTY, "");
        }
        String whole = entry.shown(i, j, look.decimals());
        String shown = view.medium() == View.Medium.SCREEN ? Words.clip(whole) : whole;
        if (entry.quantity().is(Quantity.Trait.REMARK)) {
            return Cell.text(Cell.Role.TEXT, shown);
        }
        boolean marked = worked.contains(entry)
                && !StepTable.isWorkedInFull(entry)
                && Arrays.equals(entry.example(), new int[] {i, j});
        boolean changed = look.before()
                .filter(before -> !entry.quantity()
                        .format(before.values().get(i, j), look.decimals())
                        .equals(whole))
                .isPresent();
        // A derivation cites other cells, which a worksheet may have left blank.
        boolean explained = view.medium() == View.Medium.SCREEN && !view.isWorksheet();
        return new Cell(
                Inline.of(shown),
                marked ? Cell.Role.WORKED : changed ? Cell.Role.CHANGED : role,
                word ? Double.NaN : value,
                explained ? entry.explain(i, j, look.decimals()).asText() : "");
    }

    Cell label(Entry entry, String name, boolean inFirstRow) {
        return entry.quantity().is(Quantity.Trait.FOUND) && !isFilled(inFirstRow)
                ? Cell.text(Cell.Role.EMPTY, "")
                : Cell.text(Cell.Role.LABEL, name);
    }

    private boolean isFilled(boolean inFirstRow) {
        return pen.view().fill() == View.Fill.ALL || (inFirstRow && pen.view().fill() == View.Fill.FIRST_ROW);
    }
}
