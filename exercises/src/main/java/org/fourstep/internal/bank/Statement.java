package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.show.StepBoard;

/** Lays out an exercise as it is set: its words, its givens and its parts, with nothing worked out. */
public final class Statement {
    private Statement() {}

    public static List<Block> page(Variant variant, Extent extent) {
        ExerciseFile file = variant.file();
        Run run = variant.solution().run();
        List<Block> page = new ArrayList<>(List.of(
                Block.heading(1, file.title(), variant.seed() == 0 ? "" : " (variant " + variant.seed() + ")")));
        Pattern.compile("\n\\s*\n")
                .splitAsStream(file.statement())
                .forEach(text -> page.add(Block.paragraph(text.replaceAll("\\s+", " "))));
        page.addAll(StepBoard.givens(run.steps().get(0), extent));
        if (!run.plan().rounding().equals(Rounding.none())) {
            page.add(Block.paragraph("Round ", run.plan().rounding(), "."));
        }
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
                new Inline.Code("answer(\"" + first + "\", …)"),
                ", a matrix row by row. For help, ask for ",
                new Inline.Code("hint(\"" + first + "\")"),
                "."));
        return page;
    }
}
