package org.fourstep.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;
import org.fourstep.internal.page.Png;

/** Writes a page as Markdown that GitHub and Jupyter both render. */
public final class Markdown {
    private Markdown() {}

    /** {@code image} gives the Markdown for a figure. */
    public static String of(List<Block> page, Function<Block.Figure, String> image) {
        return Pages.flat(page).stream()
                .map(block -> block instanceof Block.Figure figure ? image.apply(figure) : block(block))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    /** With the pictures beside the file, since GitHub shows none that is held inside it. */
    static String of(Document document) {
        return of(
                document.blocks(),
                figure -> document.picture(figure)
                        .flatMap(picture -> document.attach(Png.bytes(picture, 1.5), "png"))
                        .map(path -> "![" + escaped(figure.description()) + "](" + path + ")")
                        .orElse("(" + escaped(figure.description()) + ")"));
    }

    private static String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return "#".repeat(heading.level()) + " " + inline(heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            return line(paragraph.text());
        } else if (block instanceof Block.Note note) {
            return "> " + line(note.text());
        } else if (block instanceof Block.Equations equations) {
            return equations.lines().stream()
                    .map(one -> "- "
                            + line(Inline.of(one.name(), one.name().asText().isEmpty() ? "" : ": ", one.math())))
                    .collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Listing listing) {
            return "```java\n" + listing.code() + "\n```";
        } else if (block instanceof Block.Question question) {
            return line(question.line());
        }
        return block instanceof Block.Tabular table ? table(table) : "";
    }

    private static String table(Block.Tabular table) {
        List<List<Cell>> rows = table.rows();
        int width = rows.stream().mapToInt(List::size).max().orElse(1);
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> row(width, j -> j >= row.size() ? "" : cell(row.get(j))))
                .toList());
        lines.add(
                1,
                row(
                        width,
                        j -> rows.stream()
                                        .anyMatch(row ->
                                                j < row.size() && row.get(j).isWords())
                                ? ":--"
                                : "--:"));
        return (table.caption().asText().isEmpty() ? "" : line(table.caption()) + "\n\n") + String.join("\n", lines);
    }

    private static String row(int width, IntFunction<String> cell) {
        return IntStream.range(0, width).mapToObj(cell).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String cell(Cell cell) {
        return inline(cell.isMarked() ? Inline.strong(cell.content()) : cell.content());
    }

    /** A line must not open as a list does, or underline the one above. */
    private static String line(Inline text) {
        return inline(text).strip().replaceFirst("^[-+=]", "\\\\$0").replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
    }

    private static String inline(Inline inline) {
        StringBuilder out = new StringBuilder();
        for (Inline part : Pages.parts(inline)) {
            if (part instanceof Inline.Strong strong) {
                out.append(inline(strong.content()).replaceFirst("^(\\s*)(\\S(?:.*\\S)?)", "$1**$2**"));
            } else if (part instanceof Inline.Sub sub) {
                out.append("<sub>").append(inline(sub.content())).append("</sub>");
            } else if (part instanceof Inline.Sup sup) {
                out.append("<sup>").append(inline(sup.content())).append("</sup>");
            } else if (part instanceof Inline.Code code) {
                out.append("<code>").append(escaped(code.text())).append("</code>");
            } else if (part instanceof Inline.Root root) {
                out.append("√(").append(inline(root.content())).append(')');
            } else if (part instanceof Inline.Fraction fraction) {
                out.append(inline(fraction.onOneLine()));
            } else {
                out.append(escaped(part.asText()));
            }
        }
        return out.toString();
    }

    /** Text that stays text. */
    public static String escaped(String text) {
        return text.replaceAll("\\p{Cc}", " ")
                .replaceAll("[\\\\`*_\\[\\]<>|~&#]", "\\\\$0")
                // Mathematics, emoji and links are looked for after the escapes are gone, but not across elements.
                .replaceAll("\\$|\\\\\\\\|:(?=\\S+:|//)", "<span>$0</span>");
    }
}
