package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;
import org.jspecify.annotations.Nullable;

/** An exercise's running score, as it stood when it was asked for. */
public final class Score implements Displayable {
    private final List<Part> parts;
    private final Map<Key, Marked> marks;
    private final Map<Key, Integer> attempts;
    private final Map<Key, Integer> hints;
    private final boolean solutionSeen;

    Score(
            List<Part> parts,
            Map<Key, Marked> marks,
            Map<Key, Integer> attempts,
            Map<Key, Integer> hints,
            boolean solutionSeen) {
        this.parts = parts;
        this.marks = marks;
        this.attempts = attempts;
        this.hints = hints;
        this.solutionSeen = solutionSeen;
    }

    /** A part's marks are shared equally among its values. */
    static double earned(Part part, @Nullable Marked marked) {
        return marked == null ? 0 : part.marks() * marked.right() / marked.counted();
    }

    static String text(double earned, double outOf) {
        return Numbers.plain(Numbers.round(earned, 2)) + " of " + Numbers.plain(outOf)
                + (outOf == 1 ? " mark" : " marks");
    }

    /** The marks that the latest answers earn. */
    public double marks() {
        return parts.stream()
                .mapToDouble(part -> earned(part, marks.get(part.key())))
                .sum();
    }

    /** The marks that the exercise carries. */
    public double outOf() {
        return parts.stream().mapToDouble(Part::marks).sum();
    }

    /** How many answers have been marked, over all the parts. */
    public int attempts() {
        return attempts.values().stream().mapToInt(Integer::intValue).sum();
    }

    @Override
    public List<Block> page(Extent extent) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of("Part", "Marks", "Out of", "Attempts", "Hints")
                .map(Cell::head)
                .toList());
        for (Part part : parts) {
            Marked marked = marks.get(part.key());
            rows.add(List.of(
                    Cell.label(part.id()),
                    marked == null ? Cell.text(Cell.Role.VALUE, "–") : number(earned(part, marked)),
                    number(part.marks()),
                    number(attempts.getOrDefault(part.key(), 0)),
                    number(hints.getOrDefault(part.key(), 0))));
        }
        return List.of(
                Block.note(
                        marks() == outOf() ? Block.Tone.GOOD : Block.Tone.INFO,
                        Inline.strong("Score: ", text(marks(), outOf()), "."),
                        solutionSeen ? " You have seen the solution; ex.newNumbers() gives a fresh start." : ""),
                new Block.Tabular(Inline.empty(), rows));
    }

    private static Cell number(double value) {
        return Cell.number(Numbers.plain(Numbers.round(value, 2)), value);
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
