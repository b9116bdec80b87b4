package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.show.StepBoard;

/** Lays out an exercise as it is set: its words, its givens and its parts, with nothing worked out. */
public final class Statement {
    private static final int LINES_FOR_A_MARK = 2;
    private static final int MOST_LINES = 8;

    private Statement() {}

    /** For a notebook, with how to answer. */
    public static List<Block> page(Variant variant, Extent extent) {
        List<Block> page = new ArrayList<>(List.of(title(variant)));
        page.addAll(givens(variant, View.of(extent)));
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of("Part", "Work out", "Answer with", "Marks")
                .map(title -> Cell.text(Cell.Role.TEXT_HEAD, title))
                .toList());
        for (Part part : variant.parts()) {
            rows.add(List.of(
                    Cell.label(part.id()),
                    Cell.text(Cell.Role.TEXT, part.ask()),
                    Cell.text(Cell.Role.TEXT, Entered.expected(variant.marker().shape(part.key()))),
                    Cell.number(Numbers.plain(part.marks()), part.marks())));
        }
        page.add(new Block.Tabular(Inline.empty(), rows));
        String first = variant.parts().get(0).id();
        page.add(Block.paragraph(
                "Put your numbers after the part's name in ",
                new Inline.Code("ex.answer(\"" + first + "\", …)"),
                ", a matrix row by row. For help, ask for ",
                new Inline.Code("ex.hint(\"" + first + "\")"),
                "."));
        return page;
    }

    public static Block title(Variant variant) {
        return Block.heading(1, variant.file().title(), variant.seed() == 0 ? "" : " (variant " + variant.seed() + ")");
    }

    /** The words and the data. */
    public static List<Block> givens(Variant variant, View view) {
        Run run = variant.solution().run();
        List<Block> page = new ArrayList<>();
        Pattern.compile("\n\\s*\n")
                .splitAsStream(variant.file().statement())
                .forEach(text -> page.add(Block.paragraph(text.replaceAll("\\s+", " "))));
        page.addAll(StepBoard.givens(run.steps().get(0), view));
        if (!run.plan().rounding().equals(Rounding.none())) {
            page.add(Block.paragraph("Round ", run.plan().rounding(), "."));
        }
        return page;
    }

    /** For paper: each part with its marks, room to work, and a table for its answer. */
    public static List<Block> question(Variant variant, View view) {
        List<Block> page = new ArrayList<>(givens(variant, view));
        for (Part part : variant.parts()) {
            page.add(asked(part));
            if (view.medium() != View.Medium.SLIDES) {
                page.add(new Block.Room((int) Math.min(MOST_LINES, 1 + LINES_FOR_A_MARK * part.marks())));
                page.add(grid(variant, part, (i, j) -> Cell.text(Cell.Role.EMPTY, "")));
            }
        }
        return page;
    }

    public static Block asked(Part part) {
        return new Block.Question("(" + part.id() + ")", Inline.of(part.ask()), marks(part.marks()));
    }

    public static String marks(double marks) {
        return Numbers.plain(marks) + (marks == 1 ? " mark" : " marks");
    }

    /** A table in the shape of a part's answer. A list runs across. */
    public static Block.Tabular grid(Variant variant, Part part, BiFunction<Integer, Integer, Cell> cell) {
        Entry entry = variant.solution()
                .run()
                .step(part.key().step())
                .entry(part.key().quantity());
        Values shape = entry.values();
        Cell name = Cell.text(Cell.Role.LABEL, shape.quantity().general());
        if (shape.quantity().shape() == Shape.SINGLE) {
            return new Block.Tabular(Inline.empty(), List.of(List.of(name, cell.apply(0, 0))));
        }
        boolean matrix = shape.quantity().shape() == Shape.MATRIX;
        List<String> across = (matrix ? shape.columns() : shape.rows()).names();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(Cell.text(Cell.Role.TEXT_HEAD, Words.capital(entry.item()))),
                        across.stream().map(Cell::head))
                .toList());
        for (int i = 0; i < (matrix ? shape.rows().size() : 1); i++) {
            List<Cell> row =
                    new ArrayList<>(List.of(matrix ? Cell.label(shape.rows().get(i)) : name));
            for (int j = 0; j < across.size(); j++) {
                row.add(matrix ? cell.apply(i, j) : cell.apply(j, 0));
            }
            rows.add(row);
        }
        return new Block.Tabular(Inline.empty(), rows);
    }
}
