package org.fourstep.internal.record;

import java.util.Arrays;
import java.util.List;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;

/** What the recorder hands back: a quantity's values, to compute with and to cite in later derivations. */
public final class Values {
    private final Quantity quantity;
    private final Labels rows;
    private final Labels columns;
    private final Cells cells;

    Values(Quantity quantity, Labels rows, Labels columns, Cells cells) {
        this.quantity = quantity;
        this.rows = rows;
        this.columns = columns;
        this.cells = cells;
    }

    /** A list that is not recorded, to cite in derivations. */
    public static Values of(Quantity quantity, Labels labels, double[] values) {
        return new Values(quantity, labels, Labels.NONE, (i, j) -> values[i]);
    }

    public Quantity quantity() {
        return quantity;
    }

    /** The labels of a matrix's rows or of a vector's values. */
    public Labels rows() {
        return rows;
    }

    public Labels columns() {
        return columns;
    }

    public Cells cells() {
        return cells;
    }

    /** How many values there are. */
    public long size() {
        return (long) rows.size() * columns.size();
    }

    public double get() {
        return cells.get(0, 0);
    }

    public double get(int i) {
        return cells.get(i, 0);
    }

    public double get(int i, int j) {
        return cells.get(i, j);
    }

    /** A copy of a vector, for a tight loop. */
    public double[] array() {
        double[] array = new double[rows.size()];
        Arrays.setAll(array, this::get);
        return array;
    }

    public Grid grid() {
        return cells instanceof Grid grid ? grid : Grid.of(rows.size(), columns.size(), cells);
    }

    public Matrix matrix() {
        return Matrix.of(rows, columns, grid());
    }

    public Series series() {
        return Series.of(rows, array());
    }

    /** The labels of a cell: none, one or two. */
    public List<String> labelsOf(int i, int j) {
        return switch (quantity.shape()) {
            case SINGLE -> List.of();
            case BY_ROW, BY_COLUMN -> List.of(rows.get(i));
            case MATRIX -> List.of(rows.get(i), columns.get(j));
        };
    }

    public Expr at() {
        return at(0, 0);
    }

    public Expr at(int i) {
        return at(i, 0);
    }

    public Expr at(int i, int j) {
        return new Terms.Named(
                quantity,
                i == Expr.ANY ? null : rows.get(i),
                j == Expr.ANY ? null : columns.get(j),
                i == Expr.ANY || j == Expr.ANY ? Double.NaN : cells.get(i, j));
    }

    /** The sum of a vector. */
    public Expr sum() {
        return Expr.sum(quantity.shape() == Shape.BY_COLUMN ? "j" : "i", rows.size(), Vectors.sum(array()), this::at);
    }

    /** The sum of some of a vector's values. */
    public Expr sumOf(int[] places) {
        return Expr.sum("", places.length, k -> at(k == Expr.ANY ? k : places[k]));
    }

    /** The words of a vector of choices. */
    public List<String> words() {
        return Arrays.stream(array()).mapToObj(quantity::format).toList();
    }

    /** The same values as another quantity. */
    public Values as(Quantity other) {
        return new Values(other, rows, columns, cells);
    }

    public Expr rowSum(int i) {
        return Expr.sum("j", columns.size(), j -> at(i, j));
    }

    public Expr columnSum(int j) {
        return Expr.sum("i", rows.size(), i -> at(i, j));
    }

    /** The same values under another letter, as this iteration's T is the next one's t. */
    public Values as(String symbol) {
        return new Values(quantity.symbol(symbol), rows, columns, cells);
    }

    /** The same quantity with other values. */
    public Values with(Cells others) {
        return new Values(quantity, rows, columns, others);
    }

    /** The same vector with j for its index, to be summed along a row. */
    public Values across() {
        return as(quantity.shaped(Shape.BY_COLUMN));
    }

    /** A matrix that is not recorded. */
    public static Values of(Quantity quantity, Matrix matrix) {
        return new Values(quantity, matrix.rowSide(), matrix.columnSide(), matrix.grid());
    }
}
