package org.fourstep.internal.page;

import java.util.List;

/** Writes a page as plain text. */
public final class TextPage {
    private final StringBuilder out = new StringBuilder();

    private TextPage() {}

    public static String of(Displayable thing) {
        return of(thing.page(Extent.SCREEN));
    }

    public static String of(List<Block> page) {
        TextPage text = new TextPage();
        page.forEach(text::write);
        return text.out.toString().stripTrailing();
    }

    private void write(Block block) {
        if (block instanceof Block.Heading heading) {
            String text = heading.text().asText();
            paragraph(text + "\n" + (heading.level() == 1 ? "=" : "-").repeat(width(text)));
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph.text().asText());
        } else if (block instanceof Block.Note note) {
            paragraph(note.text().asText());
        } else if (block instanceof Block.Equations equations) {
            columns(equations.lines().stream()
                    .map(line ->
                            List.of(Cell.text(Cell.Role.TEXT, line.name()), Cell.text(Cell.Role.TEXT, line.math())))
                    .toList());
        } else if (block instanceof Block.Tabular table) {
            if (!table.caption().asText().isEmpty()) {
                out.append(table.caption().asText()).append('\n');
            }
            columns(table.rows());
        } else if (block instanceof Block.Question question) {
            paragraph(question.line().asText());
        } else if (block instanceof Block.Listing listing) {
            paragraph(listing.code());
        } else if (block instanceof Block.Fold fold) {
            Pages.unfolded(List.of(fold)).forEach(this::write);
        } else if (block instanceof Block.Beside beside) {
            beside.content().forEach(this::write);
        }
    }

    private void paragraph(String text) {
        out.append(text).append("\n\n");
    }

    private void columns(List<List<Cell>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        boolean[] left = new boolean[widths.length];
        for (List<Cell> row : rows) {
            for (int j = 0; j < row.size(); j++) {
                Cell cell = row.get(j);
                widths[j] = Math.max(widths[j], width(text(cell)));
                left[j] |= cell.role() == Cell.Role.LABEL || cell.role() == Cell.Role.TEXT;
            }
        }
        for (List<Cell> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int j = 0; j < row.size(); j++) {
                String text = text(row.get(j));
                String padding = " ".repeat(widths[j] - width(text));
                line.append(left[j] ? text + padding : padding + text).append(widths[j] == 0 ? "" : "  ");
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
        out.append('\n');
    }

    private static String text(Cell cell) {
        return cell.role() == Cell.Role.EMPTY ? "________" : cell.content().asText();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
