package org.fourstep.internal.latex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.ColumnFit;

/** Writes a table with booktabs. TeX does the measuring, so widths here are estimates, in ems. */
final class TexTable {
    private static final double ROOM = 50;
    private static final double CHARACTER = 0.53;
    private static final double PADDING = 1.2;
    private static final int MOST_UNSPLIT = 36;
    private static final int MOST_UNSPLIT_TO_FILL = 24;

    private final Block.Tabular table;
    private final TexInline inline;
    private final double[] least;
    private final double[] most;

    TexTable(Block.Tabular table, TexInline inline) {
        this.table = table;
        this.inline = inline;
        this.least = new double[table.rows().stream().mapToInt(List::size).max().orElse(1)];
        this.most = new double[least.length];
        for (List<Cell> row : table.rows()) {
            for (int j = 0; j < row.size(); j++) {
                Cell cell = row.get(j);
                double word = width(
                        cell,
                        Pattern.compile(" ")
                                .splitAsStream(cell.content().asText())
                                .mapToInt(String::length)
                                .max()
                                .orElse(0));
                least[j] = Math.max(
                        least[j],
                        PADDING
                                + Math.max(
                                        word + (cell.isHead() ? 0.5 : 0),
                                        cell.isHead() ? width(cell) / 3 : Math.min(width(cell), 12)));
                most[j] = Math.max(most[j], Math.max(least[j], PADDING + width(cell)));
            }
        }
    }

    String tex() {
        // A table that is a little too wide is shrunk, which reads better than a stray column.
        boolean shrunk = !isLong() && Arrays.stream(least).sum() <= 1.3 * ROOM;
        List<ColumnFit> groups = ColumnFit.of(
                least,
                most,
                shrunk ? Math.max(ROOM, Arrays.stream(least).sum() + 0.1) : isLong() ? 0.95 * ROOM : 1.1 * ROOM);
        return IntStream.range(0, groups.size())
                .mapToObj(g -> group(groups.get(g), g > 0))
                .collect(Collectors.joining("\n"));
    }

    private boolean isLong() {
        return table.rows().size()
                > (table.rows().stream().anyMatch(TexTable::isToFill) ? MOST_UNSPLIT_TO_FILL : MOST_UNSPLIT);
    }

    private static boolean isToFill(List<Cell> row) {
        return row.stream().anyMatch(cell -> cell.role() == Cell.Role.EMPTY);
    }

    private String group(ColumnFit fit, boolean continued) {
        List<String> rows =
                new ArrayList<>(table.rows().stream().map(row -> row(row, fit)).toList());
        boolean headed = table.rows().get(0).stream().anyMatch(Cell::isHead);
        String head = "\\toprule\n" + (headed ? rows.remove(0) + "\\midrule\n" : "");
        String columns = fit.columns().stream()
                .map(j -> table.rows().stream()
                                .anyMatch(row -> j < row.size() && row.get(j).isWords())
                        ? "l"
                        : "r")
                .collect(Collectors.joining());
        String caption = (inline.of(table.caption(), false) + (continued ? " (continued)" : "")).strip();
        if (isLong()) {
            return (caption.isEmpty() ? "" : caption + "\\nopagebreak\n") + "{\\small\\begin{longtable}[l]{" + columns
                    + "}\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n" + String.join("", rows)
                    + "\\end{longtable}}\n";
        }
        return "\\begin{minipage}{\\linewidth}\\small\n" + (caption.isEmpty() ? "" : caption + "\\par\\smallskip\n")
                + "\\fourstepfit{\\begin{tabular}{" + columns + "}\n" + head + String.join("", rows)
                + "\\bottomrule\n\\end{tabular}}\n\\end{minipage}\\par\\smallskip\n";
    }

    private String row(List<Cell> row, ColumnFit fit) {
        return IntStream.range(0, fit.columns().size())
                .mapToObj(k -> fit.columns().get(k) < row.size()
                        ? cell(row.get(fit.columns().get(k)), fit.widths().get(k) - PADDING)
                        : "")
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private String cell(Cell cell, double room) {
        if (cell.role() == Cell.Role.EMPTY) {
            return "\\fourstepblank";
        }
        String text = inline.of(cell.content(), false);
        text = cell.value() < 0 && text.startsWith("-") ? "$-$" + text.substring(1) : text;
        text = cell.isMarked() ? "\\textbf{" + text + "}" : text;
        return width(cell) <= room + 0.01
                ? text
                : "\\parbox[" + (cell.isHead() ? "b" : "t") + "]{" + Numbers.fixed(room, 1) + "em}{"
                        + (cell.isWords() ? "\\raggedright" : "\\raggedleft") + "\\strut " + text + "\\strut}";
    }

    private static double width(Cell cell) {
        return width(cell, cell.content().asText().length());
    }

    private static double width(Cell cell, int characters) {
        return cell.role() == Cell.Role.EMPTY ? 4 : CHARACTER * characters * (cell.isMarked() ? 1.1 : 1);
    }
}
