package org.fourstep.distribution;

import java.util.List;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;

/** Refuses trips and trip ends that no distribution method can use. */
final class TripChecks {
    // Totals this close are taken as equal, give or take the rounding of printed figures.
    private static final double MOST_IMBALANCE = 0.001;

    static final String SCALE_THEM =
            "scale the attractions to the productions: 'scaleAttractions: true' in a problem file, .scaleAttractions() in Java.";

    private TripChecks() {}

    static FourstepException imbalance(double productions, double attractions) {
        return FourstepException.about(
                "attractions",
                totals(productions, attractions)
                        + ", but every trip has one of each, so no matrix can meet both. Correct the figures, or "
                        + SCALE_THEM);
    }

    static void notNegative(Matrix matrix, String key, String noun) {
        Grid grid = matrix.grid();
        int row = IntStream.range(0, grid.height())
                .parallel()
                .filter(i -> firstNegative(grid.row(i)) >= 0)
                .findFirst()
                .orElse(-1);
        if (row >= 0) {
            int column = firstNegative(grid.row(row));
            throw FourstepException.about(
                    key,
                    key + ": the " + noun + " from "
                            + Words.clip(matrix.rowSide().get(row)) + " to "
                            + Words.clip(matrix.columnSide().get(column)) + " are given as "
                            + Numbers.plain(grid.get(row, column))
                            + ". They cannot be negative: correct the cell, or write - alone for none.");
        }
    }

    /** The series in the order of the zones, with none missing and none negative. */
    static double[] perZone(Series series, Labels zones, String key) {
        double[] values;
        try {
            values = series.arranged(zones, key).toArray();
        } catch (FourstepException e) {
            throw FourstepException.about(key, String.valueOf(e.getMessage()));
        }
        int zone = firstNegative(values);
        if (zone >= 0) {
            throw FourstepException.about(
                    key,
                    key + ": zone " + Words.clip(zones.get(zone)) + " has " + Numbers.plain(values[zone])
                            + ". It cannot be negative: correct it.");
        }
        return values;
    }

    /** Two sides of one size that share only some names are almost always a typo. */
    static void sidesAgree(Matrix matrix, String key) {
        Labels rows = matrix.rowSide();
        Labels columns = matrix.columnSide();
        List<String> onlyRows =
                rows.names().stream().filter(name -> !columns.has(name)).toList();
        if (rows.size() == columns.size() && !onlyRows.isEmpty() && onlyRows.size() < rows.size()) {
            throw FourstepException.about(
                    key,
                    key + ": the rows and the columns name different zones. Only the rows have " + Words.list(onlyRows)
                            + "; only the columns have "
                            + Words.list(columns.names().stream()
                                    .filter(name -> !rows.has(name))
                                    .toList())
                            + ". Spell each zone the same on both sides or, if they really are other places, give the two sides wholly different names.");
        }
    }

    /** Whether two totals differ by more than a method with this tolerance could absorb. */
    static boolean unequal(double productions, double attractions, double tolerance) {
        return Math.abs(productions - attractions)
                > Math.max(1e-13, Math.min(MOST_IMBALANCE, tolerance)) * Math.max(productions, attractions);
    }

    static String totals(double productions, double attractions) {
        return "The productions add up to " + Numbers.plain(productions) + " and the attractions to "
                + Numbers.plain(attractions);
    }

    private static int firstNegative(double[] values) {
        for (int k = 0; k < values.length; k++) {
            if (values[k] < 0) {
                return k;
            }
        }
        return -1;
    }
}
