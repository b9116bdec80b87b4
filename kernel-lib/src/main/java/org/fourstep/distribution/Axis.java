package org.fourstep.distribution;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;

/** The rows or the columns of a trip matrix, with the quantities that every distribution method has for them. */
enum Axis {
    ROWS("row", "origin", "productions", "i", "j", "P", "O"),
    COLUMNS("column", "destination", "attractions", "j", "i", "A", "D");

    /** "row" or "column". */
    final String line;
    /** "origin" or "destination". */
    final String end;
    /** "productions" or "attractions". */
    final String key;
    /** The index of a line, i or j. */
    final String index;
    /** The index along a line. */
    final String along;

    private final String target;
    private final String total;

    Axis(String line, String end, String key, String index, String along, String target, String total) {
        this.line = line;
        this.end = end;
        this.key = key;
        this.index = index;
        this.along = along;
        this.target = target;
        this.total = total;
    }

    Axis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }

    /** A quantity with a value for each line. */
    Quantity each(String id, Kind kind, String symbol, String noun) {
        return this == ROWS ? Quantity.byRow(id, kind, symbol, noun) : Quantity.byColumn(id, kind, symbol, noun);
    }

    Quantity targets() {
        return each(key, Kind.TRIPS, target, line + " target").heading("Target").with(UNROUNDED);
    }

    Quantity totals(String matrix) {
        return each(line + "Totals", Kind.TRIPS, total, line + " total")
                .heading("Total")
                .formula("Σ_" + along + " " + matrix + "_{ij}")
                .with(ROUTINE, UNROUNDED);
    }

    /** Target over total, in notation. */
    String ratio() {
        return "{" + target + "_" + index + "}/{" + total + "_" + index + "}";
    }

    /** The total of a line, in notation. */
    String total() {
        return total + "_" + index;
    }

    Labels labels(Matrix matrix) {
        return this == ROWS ? matrix.rowSide() : matrix.columnSide();
    }

    double[] sums(Grid grid) {
        return this == ROWS ? grid.rowTotals() : grid.columnTotals();
    }

    /** The cell at a place along a line. */
    Expr cell(Values matrix, int line, int place) {
        return this == ROWS ? matrix.at(line, place) : matrix.at(place, line);
    }

    Expr sum(Values matrix, int line) {
        return this == ROWS ? matrix.rowSum(line) : matrix.columnSum(line);
    }

    /** Of a cell's row and column, the one on this axis. */
    int pick(int i, int j) {
        return this == ROWS ? i : j;
    }

    /** The rule that multiplies each line by its factor. */
    Grid.RowRule scaling(double[] factors) {
        return Grid.scaling(this == ROWS, factors);
    }

    /** The sum of each line, with every cell weighted by its place along the line. */
    double[] weightedSums(Grid grid, double[] weights) {
        return grid.weightedSums(this == ROWS, weights);
    }
}
