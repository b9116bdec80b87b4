package org.fourstep.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;

/** Takes off the totals and targets that books print around a matrix, and checks the totals. */
final class Margins {
    private static final int MOST_WARNINGS = 5;

    private final String source;
    private final List<String> rows;
    private final List<String> columns;
    private final List<double[]> values;
    private final List<String> warnings;
    private final List<String> wrongTotals = new ArrayList<>();

    Margins(String source, List<String> rows, List<String> columns, List<double[]> values, List<String> warnings) {
        this.source = source;
        this.rows = new ArrayList<>(rows);
        this.columns = columns.stream().map(Labels::text).collect(Collectors.toCollection(ArrayList::new));
        this.values = values;
        this.warnings = warnings;
    }

    /** A warning if a printed total is not the sum. */
    static Optional<String> check(String place, double printed, double sum) {
        return Double.isNaN(printed) || agrees(printed, sum)
                ? Optional.empty()
                : Optional.of(place + " is printed as " + Numbers.plain(printed) + ", but the cells add up to "
                        + Numbers.plain(sum) + ". The cells are used: check them for a typo.");
    }

    List<String> rows() {
        return rows;
    }

    List<String> columns() {
        return columns;
    }

    double[][] values() {
        return values.toArray(double[][]::new);
    }

    void strip() {
        int height = values.size();
        int width = values.get(0).length;
        int[] zonesDown = zones(rows, height);
        int[] zonesAcross = zones(columns, width);
        Cells byRow = (i, j) -> values.get(i)[j];
        Cells byColumn = (j, i) -> values.get(i)[j];
        int[] down = withoutUnnamedTotal(rows, columns, zonesDown, zonesAcross, byRow);
        int[] across = withoutUnnamedTotal(columns, rows, zonesAcross, down, byColumn);
        checkTotals(rows, down, across, byRow, columns, "column");
        checkTotals(columns, across, down, byColumn, rows, "row");
        checkGrandTotal(down, across, byRow);
        warnings.addAll(wrongTotals.subList(0, Math.min(MOST_WARNINGS, wrongTotals.size())));
        if (wrongTotals.size() > MOST_WARNINGS) {
            warnings.add(source + ": " + (wrongTotals.size() - MOST_WARNINGS) + " more printed totals do not add up.");
        }
        keep(rows, down);
        keep(columns, across);
        keep(values, down);
        if (across.length < width) {
            values.replaceAll(
                    row -> Arrays.stream(across).mapToDouble(j -> row[j]).toArray());
        }
    }

    private static int[] zones(List<String> labels, int count) {
        return IntStream.range(0, count)
                .filter(k -> labels.isEmpty() || !(Headings.isTotal(labels.get(k)) || Headings.isExtra(labels.get(k))))
                .toArray();
    }

    /** Drops a last line such as "Dj", which is no zone of the other side, if it holds the sums of the rest. */
    private static int[] withoutUnnamedTotal(
            List<String> labels, List<String> others, int[] lines, int[] places, Cells cells) {
        if (labels.isEmpty() || lines.length < 3) {
            return lines;
        }
        int last = lines[lines.length - 1];
        int[] rest = Arrays.copyOf(lines, lines.length - 1);
        Set<String> known = new HashSet<>(others);
        boolean odd = (labels.get(last).isEmpty() || !known.contains(labels.get(last)))
                && Arrays.stream(rest).allMatch(k -> known.contains(labels.get(k)));
        return odd
                        && 2
                                        * Arrays.stream(places)
                                                .filter(p -> isSum(last, rest, p, cells))
                                                .count()
                                > places.length
                ? rest
                : lines;
    }

    private void checkTotals(
            List<String> labels, int[] lines, int[] places, Cells cells, List<String> others, String noun) {
        for (int margin : margins(labels, lines)) {
            if (Headings.isExtra(labels.get(margin))) {
                warnings.add(source + ": " + Words.quote(labels.get(margin))
                        + " is not a zone, so it was left out of the matrix. Give such values on their own.");
                continue;
            }
            for (int p : places) {
                String name = others.isEmpty() ? String.valueOf(p + 1) : Words.clip(others.get(p));
                check(source + ": the total of " + noun + " " + name, cells.get(margin, p), sum(lines, p, cells))
                        .ifPresent(wrongTotals::add);
            }
        }
    }

    private void checkGrandTotal(int[] down, int[] across, Cells cells) {
        for (int i : margins(rows, down)) {
            for (int j : margins(columns, across)) {
                if (wrongTotals.isEmpty() && !Headings.isExtra(rows.get(i)) && !Headings.isExtra(columns.get(j))) {
                    double sum = Arrays.stream(across)
                            .mapToDouble(p -> sum(down, p, cells))
                            .sum();
                    check(source + ": the grand total", cells.get(i, j), sum).ifPresent(wrongTotals::add);
                }
            }
        }
    }

    private static int[] margins(List<String> labels, int[] lines) {
        return IntStream.range(0, labels.size())
                .filter(k -> Arrays.binarySearch(lines, k) < 0)
                .toArray();
    }

    /** Whether one line holds, at this place, the sum of the other lines. */
    static boolean isSum(int line, int[] others, int place, Cells cells) {
        return agrees(cells.get(line, place), sum(others, place, cells));
    }

    private static double sum(int[] lines, int place, Cells cells) {
        return Arrays.stream(lines)
                .mapToDouble(k -> cells.get(k, place))
                .filter(value -> !Double.isNaN(value))
                .sum();
    }

    private static boolean agrees(double printed, double sum) {
        return Math.abs(printed - sum) <= 1e-9 * Math.max(1, Math.abs(sum));
    }

    private static <T> void keep(List<T> items, int[] places) {
        if (!items.isEmpty()) {
            List<T> kept = Arrays.stream(places).mapToObj(items::get).toList();
            items.clear();
            items.addAll(kept);
        }
    }
}
