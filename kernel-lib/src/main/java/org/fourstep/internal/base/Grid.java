package org.fourstep.internal.base;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A matrix of primitives that knows its totals.
 *
 * <p>Rows are filled in fixed bands, and each is added up while it is still in the cache. The bands do not depend on the number of cores, so neither do the totals.
 */
public final class Grid implements Cells {
    private static final int CELLS_IN_A_BAND = 1 << 18;

    private final double[][] rows;
    private final double[] rowTotals;
    private final double[] columnTotals;

    /** Computes row i of a new matrix from the same row of an old one. The two arrays may be one. */
    @FunctionalInterface
    public interface RowRule {
        void apply(int i, double[] from, double[] to);
    }

    private Grid(double[][] rows, int width, IntFunction<double[]> row) {
        this.rows = rows;
        this.rowTotals = new double[rows.length];
        this.columnTotals = new double[width];
        int height = Math.max(1, CELLS_IN_A_BAND / Math.max(1, width));
        double[][] bands = new double[(rows.length + height - 1) / height][width];
        IntConsumer fill = band -> {
            for (int i = band * height; i < Math.min(rows.length, (band + 1) * height); i++) {
                rows[i] = row.apply(i);
                rowTotals[i] = sum(rows[i]);
                add(rows[i], bands[band]);
            }
        };
        if (bands.length == 1) {
            fill.accept(0);
        } else {
            IntStream.range(0, bands.length).parallel().forEach(fill);
        }
        for (double[] band : bands) {
            add(band, columnTotals);
        }
    }

    /** Takes the rows over: the caller must not change them afterwards. */
    public static Grid wrap(double[][] rows) {
        return new Grid(rows, rows[0].length, i -> rows[i]);
    }

    public static Grid of(int height, int width, Cells cells) {
        return new Grid(new double[height][], width, i -> {
            double[] row = new double[width];
            Arrays.setAll(row, j -> cells.get(i, j));
            return row;
        });
    }

    /** A new matrix by the rule. With {@code reuse} it takes this one's memory, and this one must not be read again. */
    public Grid map(RowRule rule, boolean reuse) {
        return new Grid(new double[height()][], width(), i -> {
            double[] to = reuse ? rows[i] : new double[width()];
            rule.apply(i, rows[i], to);
            return to;
        });
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return columnTotals.length;
    }

    @Override
    public double get(int i, int j) {
        return rows[i][j];
    }

    /** Row i itself, for reading in a tight loop. */
    public double[] row(int i) {
        return rows[i];
    }

    public double[] rowTotals() {
        return rowTotals.clone();
    }

    public double[] columnTotals() {
        return columnTotals.clone();
    }

    /** Adds in four strands, which the processor can overlap. */
    public static double sum(double[] values) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j + 3 < values.length; j += 4) {
            a += values[j];
            b += values[j + 1];
            c += values[j + 2];
            d += values[j + 3];
        }
        for (; j < values.length; j++) {
            a += values[j];
        }
        return (a + b) + (c + d);
    }

    private static void add(double[] values, double[] totals) {
        for (int j = 0; j < totals.length; j++) {
            totals[j] += values[j];
        }
    }
}
