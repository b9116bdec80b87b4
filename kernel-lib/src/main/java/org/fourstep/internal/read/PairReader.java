package org.fourstep.internal.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/** Reads a matrix that has one pair to a row: origin, destination, value. Pairs left out have none. */
final class PairReader {
    // Marks a pair with no row, as distinct from one whose row has a dash.
    private static final double ABSENT = Double.NEGATIVE_INFINITY;

    private final Sheet sheet;
    private final int skipped;
    private final int width;
    private final int origin;
    private final int destination;
    private final int value;
    private final Map<String, Integer> origins = new LinkedHashMap<>();
    private final Map<String, Integer> destinations = new LinkedHashMap<>();
    private final List<double[]> cells = new ArrayList<>();
    private int seen;
    private double printedTotal = Double.NaN;

    private PairReader(Sheet sheet, int skipped, int width, int origin, int destination, int value) {
        this.sheet = sheet;
        this.skipped = skipped;
        this.width = width;
        this.origin = origin;
        this.destination = destination;
        this.value = value;
    }

    /** A reader, if a header names the origin and destination columns. */
    static Optional<PairReader> byHeadings(Sheet sheet, List<Row> head) {
        for (int h = 0; h < head.size(); h++) {
            Row row = head.get(h);
            int[] from = places(row, Headings::isOrigin);
            int[] to = places(row, Headings::isDestination);
            // In "Origin, A, B, C, D" the D is a zone.
            boolean zoneD = to.length == 1
                    && head.stream().skip(h + 1L).anyMatch(r -> r.cell(0).equals(row.cell(to[0])))
                    && head.stream().skip(h + 1L).allMatch(r -> NumberText.isValue(r.cell(to[0])));
            if (from.length == 1
                    && to.length == 1
                    && row.filled() > 2
                    && !zoneD
                    && h + 1 < head.size()
                    && head.get(h + 1).cells().size() >= row.width()) {
                return Optional.of(new PairReader(
                        sheet, h + 1, row.width(), from[0], to[0], valueColumn(sheet, row, from[0], to[0])));
            }
        }
        return Optional.empty();
    }

    /** A reader, if there are three columns and the first two hold distinct pairs of labels that repeat. */
    static Optional<PairReader> byRepeats(Sheet sheet, List<Row> head) {
        int first = (int) head.stream()
                .takeWhile(row -> row.width() != 3 || !NumberText.isValue(row.cell(2)))
                .count();
        List<Row> body =
                head.stream().skip(first).filter(row -> !row.isCaption()).toList();
        if (body.isEmpty() || body.stream().anyMatch(row -> row.width() > 3)) {
            return Optional.empty();
        }
        Set<String> from = body.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        Set<String> to = body.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
        boolean words = to.stream().noneMatch(cell -> NumberText.isValue(cell) || NumberText.isTypo(cell));
        boolean distinct = body.stream()
                        .map(row -> List.of(row.cell(0), row.cell(1)))
                        .distinct()
                        .count()
                == body.size();
        boolean repeats = body.size() > 3
                && Math.min(from.size(), to.size()) < body.size()
                && (from.containsAll(to) || to.containsAll(from));
        return words || (distinct && repeats)
                ? Optional.of(new PairReader(sheet, first, 3, 0, 1, 2))
                : Optional.empty();
    }

    private static int valueColumn(Sheet sheet, Row header, int origin, int destination) {
        int[] others = Arrays.stream(places(header, cell -> !cell.isEmpty()))
                .filter(k -> k != origin && k != destination)
                .toArray();
        int[] chosen = others.length == 1 ? others : places(header, Headings::isValue);
        if (chosen.length != 1) {
            throw new FourstepException(sheet.place(header) + " is ambiguous: the values could be in any of "
                    + Words.list(Arrays.stream(others).mapToObj(header::cell).toList())
                    + ". Keep one of them, or name it 'value'.");
        }
        return chosen[0];
    }

    private static int[] places(Row row, Predicate<String> test) {
        return IntStream.range(0, row.width())
                .filter(k -> test.test(row.cell(k)))
                .toArray();
    }

    ReadTable read(char decimal) {
        List<String> warnings = new ArrayList<>(sheet.warnings());
        NumberReader.run(sheet.separator(), decimal, warnings, numbers -> {
            cells.replaceAll(row -> new double[0]);
            seen = 0;
            sheet.forEach(row -> add(row, numbers));
            return cells;
        });
        if (cells.isEmpty()) {
            throw sheet.noNumbers();
        }
        Set<String> all = new LinkedHashSet<>(origins.keySet());
        all.addAll(destinations.keySet());
        boolean apart = all.size() == origins.size() + destinations.size();
        Labels rows = ordered(apart ? origins.keySet() : all);
        Labels columns = apart ? ordered(destinations.keySet()) : rows;
        if (!apart && !isNumbered(all) && !origins.keySet().containsAll(all)) {
            warnings.add(sheet.name() + ": some zones are never an origin, so the zones are taken in the order "
                    + Words.list(rows.names()) + ". Lists without labels must follow it; 'zones' sets another.");
        }
        double[][] values = square(rows, columns);
        double sum = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sum();
        Margins.check(sheet.name() + ": the total", printedTotal, sum).ifPresent(warnings::add);
        return new ReadTable(rows, columns, values, warnings);
    }

    private void add(Row row, NumberReader numbers) {
        if (seen++ < skipped || row.isCaption()) {
            return;
        }
        String from = row.cell(origin);
        String to = row.cell(destination);
        if ((from.isEmpty() || to.isEmpty()) && (Headings.isTotal(from) || Headings.isTotal(to))) {
            printedTotal = numbers.read(row.cell(value), () -> sheet.place(row));
            return;
        }
        if (from.isEmpty() || to.isEmpty() || row.cells().size() <= value || row.width() > width) {
            throw new FourstepException(
                    sheet.place(row) + ": " + Words.quote(String.join(", ", row.cells()))
                            + " is not an origin, a destination and a value. Give all three, with - for none, and no comma inside a number.");
        }
        int i = origins.computeIfAbsent(Labels.text(from), label -> origins.size());
        int j = destinations.computeIfAbsent(Labels.text(to), label -> destinations.size());
        Labels.checkCount(Math.max(origins.size(), destinations.size()), sheet.name());
        double[] line = lineWithRoom(i, j);
        Supplier<String> place = () -> sheet.place(row) + ", from " + Words.clip(from) + " to " + Words.clip(to);
        if (line[j] != ABSENT) {
            throw new FourstepException(
                    place.get() + ": this pair is given twice. Keep one row for it, adding the values if both count.");
        }
        line[j] = numbers.read(row.cell(value), place);
    }

    private double[] lineWithRoom(int i, int j) {
        if (i == cells.size()) {
            cells.add(new double[0]);
        }
        double[] line = cells.get(i);
        if (j >= line.length) {
            double[] longer =
                    Arrays.copyOf(line, Math.max(destinations.size(), Math.min(2 * line.length, Labels.LIMIT)));
            Arrays.fill(longer, line.length, longer.length, ABSENT);
            cells.set(i, longer);
        }
        return cells.get(i);
    }

    private double[][] square(Labels rows, Labels columns) {
        int[] places = columns.names().stream()
                .mapToInt(name -> destinations.getOrDefault(name, Integer.MAX_VALUE))
                .toArray();
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < values.length; i++) {
            Integer place = origins.get(rows.get(i));
            double[] line = place == null ? new double[0] : cells.set(place, new double[0]);
            values[i] = Arrays.stream(places)
                    .mapToDouble(j -> j >= line.length || line[j] == ABSENT ? Double.NaN : line[j])
                    .toArray();
        }
        return values;
    }

    /** Numbered zones go in order of number, since the rows may come in any order; named ones as they first appear. */
    private Labels ordered(Set<String> names) {
        Labels.checkCount(names.size(), sheet.name());
        return Labels.of(
                isNumbered(names)
                        ? names.stream()
                                .sorted(Comparator.comparing(BigDecimal::new))
                                .toList()
                        : names);
    }

    private static boolean isNumbered(Set<String> names) {
        return names.stream().allMatch(name -> name.matches("\\d{1,30}"));
    }
}
