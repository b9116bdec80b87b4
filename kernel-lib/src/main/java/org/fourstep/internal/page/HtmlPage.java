package org.fourstep.internal.page;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes a page as HTML.
 *
 * <p>An untrusted notebook keeps inline styles but loses style sheets, scripts, SVG and MathML, so none is used. Text takes the theme's colour, and every tint is translucent, so one page suits light and dark themes.
 */
public final class HtmlPage {
    // Leaves room in a megabyte for the plain text and the JSON escapes of a notebook output.
    private static final int MOST_BYTES = 700_000;
    private static final String GREY = "128,128,128";
    private static final String BLUE = "66,140,220";
    private static final String GREEN = "30,160,110";
    private static final String AMBER = "230,159,0";
    private static final String RULE = "1px solid rgba(" + GREY + ",0.6)";
    private static final String TABLE =
            "<table style=\"border-collapse:collapse;table-setup:auto;margin:0;font-size:1em\">";
    // The background undoes JupyterLab's stripes, which would hide the tints.
    private static final String ROW = "<tr style=\"background:transparent\">";

    private final StringBuilder out = new StringBuilder();

    private final int pictureCharacters;

    private HtmlPage(int pictureCharacters) {
        this.pictureCharacters = pictureCharacters;
    }

    /** A notebook's output: as much of the thing as fits. */
    public static String output(Displayable thing) {
        Extent extent = Extent.SCREEN;
        int pictures = MOST_BYTES * 2 / 5;
        String html = fragment(thing.page(extent), pictures);
        while (html.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES
                && !extent.halved().equals(extent)) {
            extent = extent.halved();
            pictures = pictures * 2 / 3;
            html = fragment(thing.page(extent), pictures);
        }
        return html;
    }

    /** {@code pictureCharacters} is the most that one picture may take. */
    public static String fragment(List<Block> page, int pictureCharacters) {
        HtmlPage html = new HtmlPage(pictureCharacters);
        html.out.append("<div style=\"line-height:1.45\">");
        page.forEach(html::write);
        return html.out.append("</div>").toString();
    }

    private void write(Block block) {
        if (block instanceof Block.Heading heading) {
            // In a notebook, h1 and h2 would crowd JupyterLab's table of contents.
            element(
                    isFile() ? "h" + heading.level() : "div",
                    heading.level() == 1
                            ? "font-size:1.35em;font-weight:bold;margin:4px 0 6px"
                            : "font-size:1.1em;font-weight:bold;margin:18px 0 6px;border-bottom:" + RULE,
                    heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("div", "margin:6px 0;max-width:58em", paragraph.text());
        } else if (block instanceof Block.Note note) {
            note(note);
        } else if (block instanceof Block.Equations equations) {
            equations(equations);
        } else if (block instanceof Block.Tabular table) {
            table(table);
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else if (block instanceof Block.Question question) {
            element("div", "float:right;font-weight:bold", Inline.of("[", question.marks(), "]"));
            element("div", "margin:12px 7em 6px 0", Inline.of(Inline.strong(question.label()), " ", question.text()));
        } else if (block instanceof Block.Listing listing) {
            element("pre", "margin:6px 0;padding:8px;user-select:all;" + tint(GREY, "0.12"), Inline.of(listing.code()));
        } else if (block instanceof Block.Room room) {
            element("div", "height:" + 1.5 * room.lines() + "em", Inline.empty());
        } else if (block instanceof Block.PageBreak) {
            element("div", "break-after:page", Inline.empty());
        } else if (block instanceof Block.Fold fold) {
            out.append("<details style=\"margin:10px 0\">");
            element(
                    "summary",
                    "cursor:pointer;display:list-item;padding:4px 8px;" + tint(GREY, "0.12"),
                    fold.summary());
            fold.content().forEach(this::write);
            out.append("</details>");
        } else if (block instanceof Block.Beside beside) {
            for (Block part : beside.content()) {
                out.append("<div style=\"display:inline-block;vertical-align:top;max-width:100%;margin-right:24px\">");
                write(part);
                out.append("</div>");
            }
        }
        out.append('\n');
    }

    private void note(Block.Note note) {
        String colour = switch (note.tone()) {
            case INFO -> BLUE;
            case GOOD -> GREEN;
            case CAUTION -> AMBER;
        };
        element(
                "div",
                "margin:8px 0;padding:6px 10px;max-width:57em;border-left:4px solid rgb(" + colour + ");"
                        + tint(colour, "0.12"),
                note.text());
    }

    private void equations(Block.Equations equations) {
        out.append("<div style=\"overflow-x:auto;margin:4px 0\">").append(TABLE);
        for (Block.Equation line : equations.lines()) {
            out.append(ROW);
            if (!line.name().equals(Inline.empty())) {
                element("td", "text-align:left;padding:3px 16px 3px 0;opacity:0.75;white-space:nowrap", line.name());
            }
            element("td", "text-align:left;padding:3px 0", line.math());
            out.append("</tr>");
        }
        out.append("</table></div>");
    }

    private void table(Block.Tabular table) {
        out.append("<div style=\"overflow-x:auto;margin:8px 0")
                .append(isFile() ? HtmlFile.shrinking(table) : "")
                .append("\">");
        if (!table.caption().equals(Inline.empty())) {
            element("div", "opacity:0.75;margin-bottom:2px", table.caption());
        }
        out.append(TABLE);
        for (List<Cell> row : table.rows()) {
            boolean head = row.stream().anyMatch(Cell::isHead);
            out.append(head ? "<thead style=\"border:none\">" : "").append(ROW);
            row.forEach(this::cell);
            out.append("</tr>").append(head ? "</thead>" : "");
        }
        out.append("</table></div>");
    }

    private boolean isFile() {
        return pictureCharacters == Integer.MAX_VALUE;
    }

    private void cell(Cell cell) {
        String style = switch (cell.role()) {
            case HEAD -> "text-align:right;vertical-align:bottom;border-bottom:" + RULE;
            case TEXT_HEAD -> "text-align:left;vertical-align:bottom;border-bottom:" + RULE;
            case LABEL -> "text-align:left;white-space:nowrap;border-right:" + RULE;
            case VALUE -> "text-align:right";
            case TEXT -> "text-align:left";
            case EMPTY -> "min-width:4em;height:1.8em;border:" + RULE;
            case WORKED, CHANGED -> "text-align:right;font-weight:bold;" + tint(AMBER, "0.28");
            case INPUT -> "text-align:right;" + tint(BLUE, "0.16");
            case MARGIN -> "text-align:right;" + tint(GREY, "0.14");
            case RIGHT -> "text-align:right;" + tint(GREEN, "0.18");
            case WRONG -> "text-align:right;font-weight:bold;" + tint(AMBER, "0.35");
        };
        String tag = cell.isHead() || cell.role() == Cell.Role.LABEL ? "th" : "td";
        out.append('<')
                .append(tag)
                .append(" style=\"padding:3px 10px;")
                .append(style)
                .append('"');
        if (!cell.tooltip().isEmpty()) {
            out.append(" title=\"").append(InlineHtml.attribute(cell.tooltip())).append('"');
        }
        out.append('>');
        InlineHtml.write(cell.content(), out);
        out.append("</").append(tag).append('>');
    }

    private void figure(Block.Figure figure) {
        Png.of(figure.picture(), pictureCharacters)
                .ifPresentOrElse(
                        image -> out.append("<img style=\"max-width:100%;margin:8px 0\" width=\"")
                                .append(image.width())
                                .append("\" alt=\"")
                                .append(InlineHtml.attribute(figure.description()))
                                .append("\" src=\"data:image/png;base64,")
                                .append(image.base64())
                                .append("\">"),
                        () -> write(Block.note(Block.Tone.CAUTION, Png.NO_FONTS)));
    }

    private void element(String tag, String style, Inline content) {
        out.append('<').append(tag).append(" style=\"").append(style).append("\">");
        InlineHtml.write(content, out);
        out.append("</").append(tag).append('>');
    }

    private static String tint(String colour, String strength) {
        return "background-color:rgba(" + colour + "," + strength + ")";
    }
}
