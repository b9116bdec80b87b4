package org.fourstep.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/**
 * Where a square table's labels and numbers are.
 *
 * @param skipped how many rows come before the first row of numbers
 * @param header the column labels, or none
 * @param labelled whether each row opens with its label
 * @param width how many numbers a row has
 * @param matching whether the rows and the columns name the same zones
 */
record SquareLayout(int skipped, List<String> header, boolean labelled, int width, boolean matching) {

    /** The layout under the row whose cells best match the labels below it, if any does. */
    static Optional<SquareLayout> byMatchingLabels(Sheet sheet, List<Row> head) {
        SquareLayout best = null;
        long bestMatches = 0;
        for (int h = 0; h < head.size() - 1; h++) {
            Row row = head.get(h);
            List<Row> below = head.subList(h + 1, head.size());
            Set<String> labels = below.stream().map(r -> Labels.text(r.cell(0))).collect(Collectors.toSet());
            int width = commonWidth(below);
            String corner = row.cell(0);
            boolean word = !NumberText.isValue(corner);
            boolean cornerless = !corner.isEmpty()
                    && labels.contains(Labels.text(corner))
                    && (word || row.width() == width - 1)
                    && row.cells().stream().filter(NumberText::isNumber).allMatch(labels::contains);
            List<String> names = row.cells().subList(cornerless ? 0 : 1, row.width());
            long matches = names.stream()
                    .map(Labels::text)
                    .distinct()
                    .filter(name -> !name.isEmpty() && labels.contains(name))
                    .count();
            if ((cornerless || (word && !labels.contains(Labels.text(corner))) || corner.isEmpty())
                    && matches > bestMatches
                    && 2 * labels.size() > below.size()
                    && 2 * matches >= Math.min(names.size(), below.size())) {
                best = new SquareLayout(
                        h + 1,
                        padded(names, width - 1),
                        true,
                        Math.max(names.size(), padded(names, width - 1).size()),
                        true);
                bestMatches = matches;
            }
            // A header cannot come after the numbers have begun.
            if (row.isData() && row.width() >= width && width > 1) {
                break;
            }
        }
        if (best != null) {
            best.checkNotBare(sheet, head);
        }
        return Optional.ofNullable(best);
    }

    /** The layout of a table whose two sides do not share labels, or have none. */
    static SquareLayout byShape(List<Row> head) {
        int width = commonWidth(head);
        int first = 0;
        while (first < head.size() - 1 && isAbove(head.get(first), head.get(first + 1), width)) {
            first++;
        }
        List<Row> body =
                head.subList(first, head.size()).stream().filter(Row::isData).toList();
        Row top = head.get(first);
        if (body.size() > 1
                && Headings.isCorner(top.cell(0))
                && (!top.cell(0).isEmpty() || isLabel(body.get(1).cell(0)))) {
            return new SquareLayout(first + 1, top.cells().subList(1, top.width()), true, top.width() - 1, false);
        }
        boolean labelled = 2 * body.stream().filter(row -> isLabel(row.cell(0))).count() > body.size();
        if (first > 0 && head.get(first - 1).filled() > 1) {
            Row header = head.get(first - 1);
            if (header.width() == width - 1 && labelled) {
                return new SquareLayout(first, header.cells().subList(0, width - 1), true, width - 1, false);
            }
            if (header.width() == width) {
                int from = labelled || Headings.isCorner(header.cell(0)) ? 1 : 0;
                return new SquareLayout(first, header.cells().subList(from, width), from == 1, width - from, false);
            }
        }
        return new SquareLayout(first, List.of(), labelled, labelled ? width - 1 : width, false);
    }

    private static boolean isAbove(Row row, Row next, int width) {
        boolean titleWithNumber = isLabel(row.cell(0)) && row.width() < width && !isLabel(next.cell(0));
        return !row.isData() || row.isCaption() || titleWithNumber;
    }

    private static boolean isLabel(String cell) {
        return !NumberText.isValue(cell) && !NumberText.isTypo(cell);
    }

    /** The width of the rows of numbers. Blank cells at the end of one row count if another row fills them. */
    private static int commonWidth(List<Row> rows) {
        List<Row> data =
                rows.stream().filter(row -> row.isData() && !row.isCaption()).toList();
        int widest = data.stream().mapToInt(Row::width).max().orElse(0);
        return Separator.commonest(
                data.stream().mapToInt(row -> Math.min(widest, row.cells().size())));
    }

    // A column of totals often has no heading.
    private static List<String> padded(List<String> names, int width) {
        return width == names.size() + 1
                ? Stream.concat(names.stream(), Stream.of("")).toList()
                : names;
    }

    /** A symmetric matrix with a blank diagonal and no labels looks just like a smaller one with numbers for labels. */
    private void checkNotBare(Sheet sheet, List<Row> head) {
        List<Row> rows = head.subList(skipped - 1, head.size());
        boolean blankDiagonal = IntStream.range(0, Math.min(rows.size(), width + 1))
                .allMatch(k -> rows.get(k).cell(k).isEmpty());
        boolean symmetric = IntStream.range(1, Math.min(rows.size(), width + 1))
                .allMatch(k -> rows.get(k).cell(1).equals(rows.get(1).cell(k)));
        if (blankDiagonal
                && symmetric
                && header.stream().allMatch(NumberText::isNumber)
                && !header.equals(Labels.numbered(width).names())) {
            throw new FourstepException(
                    sheet.place(rows.get(0)) + " is ambiguous: " + Words.list(header)
                            + " may be the zones' names or a row of numbers. Put O/D in the top left cell if they are names, or - if they are numbers.");
        }
    }
}
