package org.fourstep.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.ColumnFit;
import org.fourstep.internal.page.Inline;

/** Sets a table. A small one stays whole, a long one repeats its head, and a wide one continues below. */
final class TableBoxes {
    private static final double[] SHRINKING = {1, 0.92, 0.84, 0.76};
    private static final int KEPT_TOGETHER = 3;

    private final Block.Tabular table;
    private final Typesetter type;
    private final double room;
    private final double pad;
    private final List<ColumnFit> groups;

    private TableBoxes(Block.Tabular table, Typesetter type, double room, double pad) {
        this.table = table;
        this.type = type;
        this.room = room;
        this.pad = pad;
        int count = table.rows().stream().mapToInt(List::size).max().orElse(1);
        double[] least = new double[count];
        double[] most = new double[count];
        for (List<Cell> row : table.rows()) {
            for (int j = 0; j < row.size(); j++) {
                Cell cell = row.get(j);
                double whole = cell.role() == Cell.Role.EMPTY
                        ? 4.2 * type.size()
                        : type(cell).line(text(cell)).width();
                // Words wrap, but not into a ribbon.
                double wrapped = cell.isHead()
                        ? Math.max(type(cell).widestWord(text(cell)), whole / 3)
                        : Math.max(type(cell).widestWord(text(cell)), Math.min(whole, 11 * type.size()));
                least[j] = Math.max(least[j], Math.min(wrapped, 0.45 * room - 2 * pad) + 2 * pad);
                most[j] = Math.max(most[j], whole + 2 * pad);
            }
        }
        this.groups = ColumnFit.of(least, most, room);
    }

    /** In the largest type at which it takes the fewest groups of columns. */
    static TableBoxes of(Block.Tabular table, Typesetter type, double room) {
        TableBoxes best = new TableBoxes(table, type, room, 0.6 * type.size());
        for (int k = 0; k < SHRINKING.length && best.groups.size() > 1; k++) {
            Typesetter smaller = type.times(SHRINKING[k]);
            TableBoxes other = new TableBoxes(table, smaller, room, 0.4 * smaller.size());
            best = other.groups.size() < best.groups.size() ? other : best;
        }
        return best;
    }

    /** {@code small} is the height up to which it is not split. */
    List<Piece> pieces(double small) {
        List<Piece> pieces = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            ColumnFit fit = groups.get(g);
            List<Box> rows = new ArrayList<>(
                    table.rows().stream().map(row -> row(row, fit)).toList());
            Box heavy = Box.rule(fit.width(), 0.08 * type.size());
            boolean headed = table.rows().get(0).stream().anyMatch(Cell::isHead);
            Box head = headed ? Box.stack(heavy, rows.remove(0), Box.rule(fit.width(), 0.05 * type.size())) : heavy;
            List<Box> all = new ArrayList<>(List.of(captioned(head, g > 0)));
            all.addAll(rows);
            all.add(heavy);
            if (Box.stack(all).height() <= small) {
                pieces.add(new Piece(Box.stack(all), 0.8 * type.size(), Piece.Tie.FREE));
                continue;
            }
            if (groups.size() == 1 && 2 * fit.width() + 2 * type.size() <= room) {
                return inColumns(head, rows, heavy, small);
            }
            Box again = captioned(head, true);
            for (int k = 0; k < all.size(); k++) {
                boolean held = k < KEPT_TOGETHER || (k >= all.size() - 1 - KEPT_TOGETHER && k < all.size() - 1);
                pieces.add(new Piece(
                        all.get(k),
                        k == 0 ? 0.8 * type.size() : 0,
                        held ? Piece.Tie.FIRM : Piece.Tie.FREE,
                        k == 0 ? null : again));
            }
        }
        return pieces;
    }

    /** A long, narrow table runs down one column and then the next, as a newspaper does. */
    private List<Piece> inColumns(Box head, List<Box> rows, Box foot, double small) {
        double gap = 2 * type.size();
        int across = (int) ((room + gap) / (head.width() + gap));
        int deepest = (int) Math.max(
                1,
                (small - captioned(head, true).height())
                        / rows.stream().mapToDouble(Box::height).max().orElse(1));
        int columns = across * (1 + (rows.size() - 1) / (across * deepest));
        int depth = Math.max(Math.min(deepest, 2 * KEPT_TOGETHER), 1 + (rows.size() - 1) / columns);
        List<Piece> pieces = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += across * depth) {
            List<Box> band = new ArrayList<>();
            for (int top = first; top < Math.min(rows.size(), first + across * depth); top += depth) {
                band.add(Box.space(band.isEmpty() ? 0 : gap, 0));
                band.add(Box.stack(head, Box.stack(rows.subList(top, Math.min(rows.size(), top + depth))), foot)
                        .hung());
            }
            pieces.add(new Piece(captioned(Box.row(band), first > 0), 0.8 * type.size(), Piece.Tie.FREE));
        }
        return pieces;
    }

    private Box captioned(Box head, boolean continued) {
        boolean none = table.caption().asText().isEmpty();
        if (none && !continued) {
            return head;
        }
        Inline caption = none ? Inline.of("Continued") : Inline.of(table.caption(), continued ? " (continued)" : "");
        return Box.stack(Box.stack(type.lines(caption, room)), Box.space(0, 0.25 * type.size()), head);
    }

    private Box row(List<Cell> row, ColumnFit fit) {
        List<Cell> cells = fit.columns().stream()
                .map(j -> j < row.size() ? row.get(j) : Cell.BLANK)
                .toList();
        double down = type.size() * (row.stream().anyMatch(cell -> cell.role() == Cell.Role.EMPTY) ? 0.55 : 0.15);
        Box line = Box.row(IntStream.range(0, cells.size())
                .mapToObj(k -> {
                    Cell cell = cells.get(k);
                    Box box = type(cell).block(text(cell), fit.widths().get(k) - 2 * pad, cell.isWords() ? 0 : 1);
                    return (cell.isHead()
                                    ? box.raised(Math.max(
                                            0,
                                            box.below()
                                                    - type(cell)
                                                            .line(text(cell))
                                                            .below()))
                                    : box)
                            .padded(pad, down);
                })
                .toList());
        return line.over((canvas, x, y) -> {
            double left = x;
            for (int k = 0; k < cells.size(); k++) {
                ground(
                        cells.get(k).role(),
                        canvas,
                        left,
                        y - line.above(),
                        fit.widths().get(k),
                        line.height());
                left += fit.widths().get(k);
            }
        });
    }

    // Whatever a colour says, a frame or bold type says too.
    private static void ground(Cell.Role role, Canvas canvas, double x, double top, double width, double height)
            throws IOException {
        switch (role) {
            case INPUT -> canvas.fill(x, top, width, height, 0xdde8f4);
            case MARGIN -> canvas.fill(x, top, width, height, 0xefefef);
            case RIGHT -> canvas.fill(x, top, width, height, 0xe2f2ea);
            case CHANGED -> canvas.fill(x, top, width, height, 0xfde9b8);
            case WORKED, WRONG -> {
                canvas.fill(x, top, width, height, 0xfde9b8);
                canvas.frame(x + 0.4, top + 0.4, width - 0.8, height - 0.8, 0.7);
            }
            case EMPTY -> canvas.frame(x + 1, top + 1, width - 2, height - 2, 0.3);
            default -> {}
        }
    }

    private Typesetter type(Cell cell) {
        return cell.isHead() || cell.isMarked() || cell.role() == Cell.Role.LABEL ? type.bold() : type;
    }

    private static Inline text(Cell cell) {
        return cell.value() < 0 ? Inline.of(cell.content().asText().replaceFirst("^-", "−")) : cell.content();
    }
}
