package org.fourstep.internal.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;

/** Lays out one marked quantity: the student's values with ticks and crosses, and what to say of each slip. */
public final class MarkedBoard {
    public static final int MOST_LINES = 12;

    private final Marked marked;
    private final Values given;

    private MarkedBoard(Marked marked) {
        this.marked = marked;
        this.given = marked.given();
    }

    /** {@code revealing} says whether the expected values are shown. Practice feedback keeps them back. */
    public static List<Block> blocks(Marked marked, Extent extent, boolean revealing) {
        MarkedBoard board = new MarkedBoard(marked);
        List<Block> blocks = new ArrayList<>(List.of(board.table(extent)));
        long follows = marked.count(Verdict.FOLLOWS);
        if (follows > 0) {
            blocks.add(Block.paragraph(
                    "(✓) ",
                    follows == 1
                            ? "This is right, given your earlier value."
                            : "Each of these is right, given your earlier value."));
        }
        List<Fault> faults = marked.faults().stream()
                .filter(fault -> revealing || fault.mistake().isPresent())
                .toList();
        faults.stream().limit(MOST_LINES).forEach(fault -> blocks.add(Block.paragraph(board.line(fault, revealing))));
        if (faults.size() > MOST_LINES) {
            blocks.add(Block.paragraph("And ", faults.size() - MOST_LINES, " more."));
        }
        return blocks;
    }

    private Inline line(Fault fault, boolean revealing) {
        String advice = fault.mistake().map(mistake -> mistake.advice() + ".").orElse("");
        if (fault.isWhole()) {
            return Inline.of(Inline.strong("One mistake throughout: "), advice);
        }
        int i = marked.row(fault.cell());
        int j = marked.column(fault.cell());
        List<String> labels = marked.labels(fault).stream().map(Words::clip).toList();
        String place = switch (labels.size()) {
            case 0 -> given.quantity().noun();
            case 1 -> marked.item() + " " + labels.get(0);
            default -> "row " + labels.get(0) + ", column " + labels.get(1);
        };

        return Inline.of(
                Inline.strong(Words.capital(place), ": "),
                revealing
                        ? shown(given, given.get(i, j)) + " given, "
                                + given.quantity().format(marked.expected().get(i, j)) + " expected. "
                                + Words.capital(advice)
                        : advice);
    }

    private Block table(Extent extent) {
        boolean matrix = given.quantity().shape() == Shape.MATRIX;
        int height = matrix ? extent.shown(given.rows().size()) : 1;
        Labels across = matrix ? given.columns() : given.rows();
        int width = extent.shown(across.size());
        List<List<Cell>> rows = new ArrayList<>();
        if (given.quantity().shape() != Shape.SINGLE) {
            rows.add(Stream.concat(
                            Stream.of(Words.capital(marked.item())),
                            across.names().stream().limit(width).map(Words::clip))
                    .map(Cell::head)
                    .toList());
        }
        for (int i = 0; i < height; i++) {
            List<Cell> row = new ArrayList<>(List.of(
                    matrix
                            ? Cell.label(given.rows().get(i))
                            : Cell.text(Cell.Role.LABEL, given.quantity().general())));
            for (int j = 0; j < width; j++) {
                row.add(cell(i * across.size() + j));
            }
            rows.add(row);
        }
        return new Block.Tabular(
                Inline.of((long) height * width < given.size() ? "A corner of your answer" : ""), rows);
    }

    private Cell cell(int place) {
        String value = shown(given, CellPlaces.get(given, place));
        return switch (marked.verdicts().get(place)) {
            case RIGHT -> Cell.text(Cell.Role.RIGHT, value, " ✓");
            case FOLLOWS -> Cell.text(Cell.Role.INPUT, value, " (✓)");
            case WRONG -> Cell.text(Cell.Role.WRONG, value, " ✗");
            case EMPTY -> Cell.text(Cell.Role.VALUE, value);
        };
    }

    /** A student's value as they gave it. */
    public static String shown(Values given, double value) {
        if (given.quantity().kind() == Kind.CHOICE) {
            return Words.clip(given.quantity().format(value));
        }
        return Double.isNaN(value) ? "–" : Numbers.significant(value, 7);
    }
}
