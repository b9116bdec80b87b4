package org.fourstep.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a matrix with no labels in which some numbers look like labels or totals. They may still be values. */
public final class BareMatrix {
    private BareMatrix() {}

    public static ReadTable checked(String name, ReadTable table) {
        if (table.rows().named() || table.columns().named()) {
            return table;
        }
        Stream<String> doubt = doubt(table.values()).map(text -> name + " has no labels, so " + text).stream();
        return new ReadTable(
                table.rows(),
                table.columns(),
                table.values(),
                Stream.concat(table.warnings().stream(), doubt).toList());
    }

    private static Optional<String> doubt(double[][] values) {
        if (opensWithRowNumbers(values)) {
            return Optional.of("its first column, 1 to " + values.length
                    + ", was read as values. If those are the zones, add a first row: O/D, then the zones.");
        }
        if (endsInTotals(values)) {
            return Optional.of("its last row and column were read as zone " + values.length
                    + ", though they are the sums of the others. If they are totals, leave them out.");
        }
        if (holdsPairs(values)) {
            return Optional.of("it was read as " + values.length
                    + " rows by 3 columns. If each row is one pair of zones, add a first row: from, to, value.");
        }
        return Optional.empty();
    }

    private static boolean opensWithRowNumbers(double[][] values) {
        return values.length > 1
                && values[0].length == values.length + 1
                && IntStream.range(0, values.length).allMatch(i -> values[i][0] == i + 1);
    }

    private static boolean endsInTotals(double[][] values) {
        int last = values.length - 1;
        int[] rest = IntStream.range(0, last).toArray();
        return last > 1
                && values[0].length == values.length
                && Arrays.stream(rest).anyMatch(k -> values[last][k] > 0)
                && Arrays.stream(rest)
                        .allMatch(k -> Margins.isSum(last, rest, k, (j, i) -> values[i][j])
                                && Margins.isSum(last, rest, k, (i, j) -> values[i][j]));
    }

    private static boolean holdsPairs(double[][] values) {
        return values.length > 3
                && values[0].length == 3
                && column(values, 0).equals(column(values, 1))
                && Arrays.stream(values)
                                .map(row -> List.of(row[0], row[1]))
                                .distinct()
                                .count()
                        == values.length;
    }

    private static Set<Double> column(double[][] values, int place) {
        return Arrays.stream(values).map(row -> row[place]).collect(Collectors.toSet());
    }
}
