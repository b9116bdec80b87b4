package org.fourstep.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/** Reads a matrix from a sheet, whether it is laid out square or one pair to a row. */
public final class MatrixReader {
    private MatrixReader() {}

    public static ReadTable read(Sheet source, char decimal) {
        Sheet sheet = source.trimmed();
        List<Row> head = sheet.head();
        Optional<PairReader> pairs = PairReader.byHeadings(sheet, head);
        if (pairs.isPresent()) {
            return pairs.get().read(decimal);
        }
        Optional<SquareLayout> labelled = SquareLayout.byMatchingLabels(sheet, head);
        if (labelled.isPresent()) {
            return new SquareReader(sheet, labelled.get()).read(decimal);
        }
        return PairReader.byRepeats(sheet, head)
                .map(reader -> reader.read(decimal))
                .orElseGet(() -> BareMatrix.checked(
                        sheet.name(), new SquareReader(sheet, SquareLayout.byShape(head)).read(decimal)));
    }

    /** Reads one pair to a row, if the headings say that the sheet is laid out so. */
    public static Optional<ReadTable> readPairs(Sheet sheet, char decimal) {
        return PairReader.byHeadings(sheet, sheet.head()).map(pairs -> pairs.read(decimal));
    }

    /** Reads rows that are known to be numbers alone. The zones, if they fit, name the places in messages. */
    public static ReadTable readBare(String name, List<Row> rows, List<String> zones, char decimal) {
        int width = rows.stream().anyMatch(row -> row.cells().size() == rows.size())
                ? rows.size()
                : Separator.commonest(rows.stream().mapToInt(row -> row.cells().size()));
        Labels.checkCount(Math.max(width, rows.size()), name);
        Sheet sheet = Sheet.of(name, "line", rows);
        if (width == 0) {
            throw sheet.noNumbers();
        }
        List<String> down = zones.size() == rows.size()
                ? zones
                : Labels.numbered(rows.size()).names();
        List<String> across =
                zones.size() == width ? zones : Labels.numbered(width).names();
        List<String> warnings = new ArrayList<>();
        double[][] values = NumberReader.run(Separator.NONE, decimal, warnings, numbers -> {
            double[][] read = new double[rows.size()][width];
            for (int i = 0; i < read.length; i++) {
                Row row = rows.get(i);
                String label = Words.clip(down.get(i));
                if (row.cells().size() != width) {
                    throw new FourstepException(SquareReader.wrongWidth(
                            sheet.place(row), label, row.cells().size(), width));
                }
                Arrays.setAll(
                        read[i],
                        j -> numbers.read(
                                row.cell(j),
                                () -> sheet.place(row) + ", row " + label + ", column " + Words.clip(across.get(j))));
            }
            return read;
        });
        return new ReadTable(Labels.numbered(rows.size()), Labels.numbered(width), values, warnings);
    }
}
