package org.fourstep.internal.method;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import org.fourstep.internal.base.Grid;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Records the totals in a matrix's margins. */
public record Totals(Values rows, Values columns, Values all) {
    public static Totals record(Working working, Values matrix) {
        Grid grid = matrix.grid();
        Values rows = rows(working, matrix, "rowTotals");
        Values columns = working.record(
                total("columnTotals", Shape.BY_COLUMN, matrix, "column total"), grid.columnTotals(), matrix::columnSum);
        return new Totals(rows, columns, working.record(total("total", Shape.SINGLE, matrix, "total"), rows.sum()));
    }

    public static Values rows(Working working, Values matrix, String id) {
        return working.record(
                total(id, Shape.BY_ROW, matrix, "row total"), matrix.grid().rowTotals(), matrix::rowSum);
    }

    private static Quantity total(String id, Shape shape, Values matrix, String noun) {
        return Quantity.of(id, shape, matrix.quantity().kind(), "", noun)
                .heading("Total")
                .with(ROUTINE, UNROUNDED);
    }
}
