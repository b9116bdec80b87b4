package org.fourstep.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/** Reads one number for each zone, from a row or a column, with labels or without. */
public final class SeriesReader {
    private final Sheet sheet;
    private final List<Item> items = new ArrayList<>();

    private record Item(Row row, String label, String cell) {}

    private SeriesReader(Sheet sheet) {
        this.sheet = sheet;
    }

    /**
     * Reads the series.
     *
     * @param name the heading to look for if the sheet has several rows or columns of numbers
     */
    public static ReadTable read(Sheet source, String name, char decimal) {
        Sheet sheet = source.trimmed();
        List<Row> rows = new ArrayList<>();
        sheet.forEach(row -> {
            Labels.checkCount(rows.size() - 10L, sheet.name());
            // A lone word among labelled rows is a zone whose value is missing, not a caption.
            if (!row.isCaption()
                    || (!rows.isEmpty()
                            && rows.get(rows.size() - 1).isData()
                            && !row.cell(0).contains(" "))) {
                rows.add(row);
            }
        });
        while (rows.size() > 2 && !rows.get(0).isData() && !rows.get(1).isData()) {
            rows.remove(0);
        }
        if (rows.isEmpty()) {
            throw sheet.noNumbers();
        }
        SeriesReader reader = new SeriesReader(sheet);
        reader.collect(rows, name);
        return reader.numbers(decimal);
    }

    private void collect(List<Row> rows, String name) {
        Row first = rows.get(0);
        Optional<Row> named = rows.stream()
                .skip(1)
                .filter(row -> Headings.names(row.cell(0), name))
                .findFirst();
        boolean hasColumn = first.cells().stream().anyMatch(cell -> !cell.isEmpty() && Headings.names(cell, name));
        if (rows.stream().allMatch(row -> row.width() == 1)) {
            rows.forEach(row -> items.add(new Item(row, "", row.cell(0))));
        } else if (rows.size() == 1) {
            first.cells()
                    .subList(isName(first.cell(0)) ? 1 : 0, first.width())
                    .forEach(cell -> items.add(new Item(first, "", cell)));
        } else if (named.isPresent() || (rows.size() == 2 && !hasColumn && (first.width() > 2 || !first.isData()))) {
            across(first, named.orElse(rows.get(1)));
        } else {
            down(rows, name);
        }
    }

    private void across(Row header, Row row) {
        int from = isName(row.cell(0)) ? 1 : 0;
        int shift = header.width() == row.width() - 1 ? from : 0;
        for (int k = from; k < Math.max(row.width(), header.width() + shift); k++) {
            if (header.cell(k - shift).isEmpty() || k >= row.cells().size()) {
                throw new FourstepException(sheet.place(row)
                        + ": the values do not line up with the labels above them. Give one value under each label.");
            }
            items.add(new Item(row, header.cell(k - shift), row.cell(k)));
        }
    }

    private void down(List<Row> rows, String name) {
        Row header = rows.get(0);
        boolean headed = !header.isData();
        int width = headed ? header.width() : 2;
        int column = IntStream.range(0, headed ? width : 0)
                .filter(k -> Headings.names(header.cell(k), name))
                .findFirst()
                .orElse(width == 2 ? 1 : -1);
        if (column < 0) {
            throw new FourstepException(sheet.place(header) + " is ambiguous: the values could be in any of "
                    + Words.list(header.cells().subList(1, width)) + ". "
                    + (name.isEmpty() ? "Say which column to read." : "Name one of them " + Words.quote(name) + "."));
        }
        // In "productions, attractions" the first column holds values, not labels.
        boolean labelled = column > 0 && !Headings.isExtra(header.cell(0));
        for (Row row : rows.subList(headed ? 1 : 0, rows.size())) {
            if (row.width() > width || row.cells().size() < width) {
                throw new FourstepException(sheet.place(row) + " has " + Words.count(row.width(), "cell") + ", but "
                        + width + " are expected: " + Words.quote(String.join(", ", row.cells()))
                        + ". Give a label and a value on each line.");
            }
            items.add(new Item(row, labelled ? row.cell(0) : "", row.cell(column)));
        }
    }

    private static boolean isName(String cell) {
        return !NumberText.isValue(cell) && !NumberText.isTypo(cell);
    }

    private ReadTable numbers(char decimal) {
        List<String> warnings = new ArrayList<>(sheet.warnings());
        double[] values = NumberReader.run(
                sheet.separator(),
                decimal,
                warnings,
                numbers -> items.stream()
                        .mapToDouble(item -> numbers.read(
                                item.cell,
                                () -> sheet.place(item.row)
                                        + (item.label.isEmpty() ? "" : ", " + Words.clip(item.label))))
                        .toArray());
        int count = values.length;
        if (count > 1 && Headings.isTotal(items.get(count - 1).label)) {
            count--;
            double sum =
                    Arrays.stream(values, 0, count).filter(Double::isFinite).sum();
            Margins.check(sheet.name() + ": the total", values[count], sum).ifPresent(warnings::add);
        }
        if (count == 0) {
            throw sheet.noNumbers();
        }
        Labels.checkCount(count, sheet.name());
        List<String> labels = items.stream().limit(count).map(Item::label).toList();
        double[][] column = Arrays.stream(values, 0, count)
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new);
        try {
            return new ReadTable(
                    labels.stream().allMatch(String::isEmpty) ? Labels.numbered(count) : Labels.of(labels),
                    Labels.NONE,
                    column,
                    warnings);
        } catch (FourstepException e) {
            throw new FourstepException(sheet.name() + ": " + e.getMessage(), e);
        }
    }
}
