package org.fourstep.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;

/** Rows of cells under a name, for a spreadsheet. */
public record Tab(String name, List<List<Cell>> rows) {

    /** A sheet for each step. A title with nothing under it heads the next sheet. */
    static List<Tab> of(List<Block> page) {
        List<Tab> sheets = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Block> section : Pages.sections(page)) {
            for (Block block : Pages.flat(section)) {
                List<List<Cell>> more = rows(block);
                rows.addAll(more.isEmpty() || rows.isEmpty() ? List.of() : List.of(List.of()));
                rows.addAll(more);
            }
            if (section.size() > 1 || !(section.get(0) instanceof Block.Heading)) {
                sheets.add(new Tab(
                        section.get(0) instanceof Block.Heading heading
                                ? heading.text().asText()
                                : "Table",
                        rows));
                rows = new ArrayList<>();
            }
        }
        return sheets.isEmpty() ? List.of(new Tab("Table", rows)) : sheets;
    }

    private static List<List<Cell>> rows(Block block) {
        if (block instanceof Block.Heading heading) {
            return List.of(List.of(Cell.text(Cell.Role.LABEL, heading.text())));
        } else if (block instanceof Block.Paragraph paragraph) {
            return List.of(line(paragraph.text()));
        } else if (block instanceof Block.Note note) {
            return List.of(line(note.text()));
        } else if (block instanceof Block.Listing listing) {
            return List.of(line(Inline.of(listing.code())));
        } else if (block instanceof Block.Question question) {
            return List.of(line(question.line()));
        } else if (block instanceof Block.Equations equations) {
            return equations.lines().stream()
                    .map(one -> line(Inline.of(one.name(), ": ", one.math())))
                    .toList();
        } else if (block instanceof Block.Tabular table) {
            return table.caption().asText().isEmpty()
                    ? table.rows()
                    : Stream.concat(Stream.of(line(table.caption())), table.rows().stream())
                            .toList();
        }
        return List.of();
    }

    private static List<Cell> line(Inline text) {
        return List.of(Cell.text(Cell.Role.TEXT, text));
    }
}
