package org.fourstep.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/** Reads a matrix that is laid out in rows and columns. */
final class SquareReader {
    private final Sheet sheet;
    private final SquareLayout layout;
    private final Set<String> header;
    private final List<String> labels = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private int seen;

    SquareReader(Sheet sheet, SquareLayout layout) {
        this.sheet = sheet;
        this.layout = layout;
        this.header = layout.header().stream().map(Labels::text).collect(Collectors.toSet());
    }

    ReadTable read(char decimal) {
        List<String> warnings = new ArrayList<>(sheet.warnings());
        NumberReader.run(sheet.separator(), decimal, warnings, numbers -> {
            labels.clear();
            rows.clear();
            seen = 0;
            sheet.forEach(row -> add(row, numbers));
            return rows;
        });
        Margins table = new Margins(sheet.name(), labels, layout.header(), rows, warnings);
        if (!rows.isEmpty()) {
            table.strip();
        }
        if (table.values().length == 0 || table.values()[0].length == 0) {
            throw sheet.noNumbers();
        }
        return labelled(table.rows(), table.columns(), table.values(), warnings);
    }

    private void add(Row row, NumberReader numbers) {
        if (seen++ < layout.skipped() || isNote(row)) {
            return;
        }
        Labels.checkCount(rows.size() - 10L, sheet.name());
        int from = layout.labelled() ? 1 : 0;
        String label = layout.labelled() ? Labels.text(row.cell(0)) : String.valueOf(rows.size() + 1);
        checkWidth(row, label, from);
        double[] values = new double[layout.width()];
        for (int j = 0; j < values.length; j++) {
            int column = j;
            values[j] = numbers.read(
                    row.cell(from + j),
                    () -> sheet.place(row) + ", row " + Words.clip(label) + ", column "
                            + (layout.header().isEmpty()
                                    ? String.valueOf(column + 1)
                                    : Words.clip(layout.header().get(column))));
        }
        if (layout.labelled()) {
            labels.add(label);
        }
        rows.add(values);
    }

    /** Whether the row is a footnote or a sub-heading, not a zone. */
    private boolean isNote(Row row) {
        if (layout.labelled() && header.contains(Labels.text(row.cell(0)))) {
            return false;
        }
        boolean allRead = layout.matching() && rows.size() >= layout.width();
        boolean margin = Headings.isTotal(row.cell(0)) || Headings.isExtra(row.cell(0));
        return row.isCaption() || (allRead && !margin && row.filled() <= 2 && row.width() < layout.width());
    }

    private void checkWidth(Row row, String label, int from) {
        int found = Math.max(row.width(), Math.min(row.cells().size(), layout.width() + from)) - from;
        if (found == layout.width()) {
            return;
        }
        // Editors trim the tab before an empty last cell, and books leave the corner of the totals empty.
        boolean lastOfBlankDiagonal = found == layout.width() - 1
                && rows.size() == found
                && found > 0
                && sheet.separator() == Separator.TAB
                && IntStream.range(0, found).allMatch(k -> Double.isNaN(rows.get(k)[k]));
        boolean margin = found < layout.width()
                && found > 0
                && layout.labelled()
                && layout.header().size() > found
                && layout.header().subList(found, layout.width()).stream().noneMatch(labels::contains)
                && (Headings.isTotal(label)
                        || Headings.isExtra(label)
                        || (layout.matching() && !header.contains(label)));
        if (!lastOfBlankDiagonal && !margin) {
            boolean spaced = sheet.separator() == Separator.SPACE || sheet.separator() == Separator.GAP;
            throw new FourstepException(wrongWidth(sheet.place(row), Words.clip(label), found, layout.width())
                    + (spaced ? " If a name has a space in it, put two spaces between the cells." : "")
                    + (sheet.separator() == Separator.COMMA && found > layout.width()
                            ? " A comma inside a number splits it in two."
                            : ""));
        }
    }

    static String wrongWidth(String place, String label, int found, int width) {
        return place + ": row " + label + " has " + Words.count(found, "value") + ", but the table has "
                + Words.count(width, "column") + ". Give one for each, with - for none.";
    }

    private ReadTable labelled(
            List<String> rowNames, List<String> columnNames, double[][] values, List<String> warnings) {
        int width = values[0].length;
        Labels.checkCount(Math.max(values.length, width), sheet.name());
        boolean square = values.length == width;
        Labels down = labels(rowNames.isEmpty() && square ? columnNames : rowNames, values.length, "rows");
        Labels across = labels(columnNames.isEmpty() && square ? rowNames : columnNames, width, "columns");
        if (!down.sameNames(across)) {
            return new ReadTable(down, across, values, warnings);
        }
        if (!down.names().equals(across.names())) {
            int[] places = across.placesOf(down, sheet.name());
            Arrays.setAll(
                    values,
                    i -> Arrays.stream(places).mapToDouble(j -> values[i][j]).toArray());
        }
        return new ReadTable(down, down, values, warnings);
    }

    private Labels labels(List<String> names, int count, String side) {
        try {
            return names.isEmpty() ? Labels.numbered(count) : Labels.of(names);
        } catch (FourstepException e) {
            throw new FourstepException(sheet.name() + ", the labels of the " + side + ": " + e.getMessage(), e);
        }
    }
}
