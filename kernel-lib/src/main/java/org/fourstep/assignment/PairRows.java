package org.fourstep.assignment;

import java.util.stream.IntStream;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.record.Working;

/** Catches trips that were typed as links are, from, to and a number, and so were read as a matrix of three columns. */
final class PairRows {
    private PairRows() {}

    static void check(Working working, Matrix trips, Labels nodes) {
        if (trips.rowSide().named()
                || trips.columnSide().named()
                || trips.columnSide().size() != 3) {
            return;
        }
        Grid cells = trips.grid();
        int rows = trips.rowSide().size();
        boolean pairs = IntStream.range(0, rows)
                .allMatch(i -> nodes.has(Numbers.plain(cells.get(i, 0))) && nodes.has(Numbers.plain(cells.get(i, 1))));
        if (!pairs || IntStream.range(0, rows).allMatch(i -> cells.get(i, 0) == cells.get(i, 1))) {
            return;
        }
        String doubt = Checks.sentence(
                "the first row may be a row of a matrix, or mean ",
                cells.get(0, 2),
                " trips from node ",
                Numbers.plain(cells.get(0, 0)),
                " to node ",
                Numbers.plain(cells.get(0, 1)),
                ". For one pair to a row, add a first row: from, to, trips.");
        if (rows != 3) {
            throw Checks.refuse("trips", doubt, " For a matrix, label its rows and columns.");
        }
        // Three rows are also the usual way to give three zones.
        working.findings().warn("trips was read as a matrix of three zones, but " + doubt);
    }
}
