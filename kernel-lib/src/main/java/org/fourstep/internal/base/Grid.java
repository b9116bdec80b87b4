package org.fourstep.internal.base;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of primitives that knows its totals.
 *
 * <p>Rows are filled in fixed bands, and each is added up while it is still in the cache. The bands do not depend on
 * the number of cores, so neither do the totals. A large matrix that is only scaled keeps its cells and gains factors,
 * so a scaling reads memory once and writes none.
 */
public final class Grid implements Cells {
    private static final int CELLS_IN_A_BAND = 1 << 18;
    private static final double WILDEST_FACTOR = 1e100;

    private final double[][] rows;
    private final double[] rowTotals;
    private final double[] columnTotals;
    private final @Nullable Factors factors;

    /** Computes row i of a new matrix from the same row of an old one. The two arrays may be one. */
    @FunctionalInterface
    public interface RowRule {
        void apply(int i, double[] from, double[] to);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Factors(double[] down, double[] across) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scaling(boolean ofRows, double[] by) implements RowRule {
        @Override
        public void apply(int i, double[] from, double[] to) {
            for (int j = 0; j < to.length; j++) {
                to[j] = from[j] * by[ofRows ? i : j];
            }
        }
    }

    @FunctionalInterface
    private interface RowVisitor {
        void visit(int i, double[] columnTotals);
    }

    private Grid(double[][] rows, double[] rowTotals, double[] columnTotals, @Nullable Factors factors) {
        this.rows = rows;
        this.rowTotals = rowTotals;
        this.columnTotals = columnTotals;
        this.factors = factors;
    }

    /** Takes the rows over: the caller must not change them afterwards. */
    public static Grid wrap(double[][] rows) {
        return ofRows(rows.length, rows[0].length, i -> rows[i]);
    }

    public static Grid of(int height, int width, Cells cells) {
        return ofRows(height, width, i -> {
            double[] row = new double[width];
            Arrays.setAll(row, j -> cells.get(i, j));
            return row;
        });
    }

    /** Takes over the rows that a function makes, perhaps on several threads. */
    public static Grid ofRows(int height, int width, IntFunction<double[]> row) {
        double[][] rows = new double[height][];
        double[] rowTotals = new double[height];
        double[] columnTotals = inBands(height, width, (i, totals) -> {
            rows[i] = row.apply(i);
            rowTotals[i] = Vectors.sum(rows[i]);
            Vectors.add(1, rows[i], totals);
        });
        return new Grid(rows, rowTotals, columnTotals, null);
    }

    /** The rule that multiplies each row, or else each column, by its factor. */
    public static RowRule scaling(boolean ofRows, double[] factors) {
        return new Scaling(ofRows, factors);
    }

    /** A new matrix by the rule. With {@code reuse} it may take this one's memory, and this one must not be read again. */
    public Grid map(RowRule rule, boolean reuse) {
        if (rule instanceof Scaling scaling && (long) height() * width() > CELLS_IN_A_BAND && hasTameFactors()) {
            return scaled(scaling);
        }
        return ofRows(height(), width(), i -> {
            double[] from = row(i);
            double[] to = reuse || factors != null ? from : new double[width()];
            rule.apply(i, from, to);
            return to;
        });
    }

    // Where targets cannot be met, one side's factors grow without end and the other's shrink.
    private boolean hasTameFactors() {
        return factors == null
                || DoubleStream.concat(Arrays.stream(factors.down), Arrays.stream(factors.across))
                        .allMatch(factor -> factor < WILDEST_FACTOR);
    }

    private Grid scaled(Scaling scaling) {
        Factors old = factors != null ? factors : new Factors(Vectors.filled(height(), 1), Vectors.filled(width(), 1));
        if (scaling.ofRows) {
            double[] down = Vectors.product(old.down, scaling.by);
            return new Grid(
                    rows,
                    Vectors.product(rowTotals, scaling.by),
                    Vectors.product(old.across, weightedColumns(down)),
                    new Factors(down, old.across));
        }
        double[] across = Vectors.product(old.across, scaling.by);
        return new Grid(
                rows,
                Vectors.product(old.down, weightedRows(across)),
                Vectors.product(columnTotals, scaling.by),
                new Factors(old.down, across));
    }

    /** The sum of each row, or else each column, with every cell weighted by its place along it. */
    public double[] weightedSums(boolean ofRows, double[] weights) {
        Grid scaled = scaled(new Scaling(!ofRows, weights));
        return ofRows ? scaled.rowTotals : scaled.columnTotals;
    }

    private double[] weightedColumns(double[] weights) {
        return inBands(height(), width(), (i, totals) -> Vectors.add(weights[i], rows[i], totals));
    }

    private double[] weightedRows(double[] weights) {
        double[] totals = new double[height()];
        inBands(height(), width(), (i, unused) -> totals[i] = Vectors.dot(rows[i], weights));
        return totals;
    }

    /** Visits each row, and returns what the visits added up for each column. */
    private static double[] inBands(int height, int width, RowVisitor visitor) {
        int each = Math.max(1, CELLS_IN_A_BAND / Math.max(1, width));
        double[][] bands = new double[(height + each - 1) / each][width];
        IntStream all = IntStream.range(0, bands.length);
        (bands.length > 1 ? all.parallel() : all).forEach(band -> {
            for (int i = band * each; i < Math.min(height, (band + 1) * each); i++) {
                visitor.visit(i, bands[band]);
            }
        });
        double[] totals = new double[width];
        for (double[] band : bands) {
            Vectors.add(1, band, totals);
        }
        return totals;
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return columnTotals.length;
    }

    @Override
    public double get(int i, int j) {
        return factors == null ? rows[i][j] : rows[i][j] * factors.down[i] * factors.across[j];
    }

    /** Row i, for reading in a tight loop. It must not be changed. */
    public double[] row(int i) {
        if (factors == null) {
            return rows[i];
        }
        double[] row = new double[width()];
        Arrays.setAll(row, j -> get(i, j));
        return row;
    }

    public double[] rowTotals() {
        return rowTotals.clone();
    }

    public double[] columnTotals() {
        return columnTotals.clone();
    }

    public double total() {
        return Vectors.sum(rowTotals);
    }
}
