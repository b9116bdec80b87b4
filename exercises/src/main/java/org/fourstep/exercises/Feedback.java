package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.marking.MarkedBoard;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;
import org.jspecify.annotations.Nullable;

/** What an exercise says of one answer. It names mistakes, and never gives the right values away. */
public final class Feedback implements Displayable {
    private final Part part;
    private final @Nullable Marked marked;
    private final Block verdict;
    private final List<Block> closing;

    private Feedback(Part part, @Nullable Marked marked, Block verdict, List<Block> closing) {
        this.part = part;
        this.marked = marked;
        this.verdict = verdict;
        this.closing = closing;
    }

    static Feedback unmarked(Part part, Block.Tone tone, String reason) {
        return new Feedback(
                part,
                null,
                Block.note(tone, Inline.strong("Part ", part.id(), " is not marked yet."), " ", reason),
                List.of());
    }

    /** {@code outdated} are the other parts that followed from the answer which this one replaces. */
    static Feedback marked(String name, Part part, Marked marked, List<String> outdated, Score score) {
        boolean right = marked.faults().isEmpty();
        Block verdict = Block.note(
                right ? Block.Tone.GOOD : Block.Tone.CAUTION,
                Inline.strong("Part ", part.id(), ": ", Score.text(Score.earned(part, marked), part.marks()), "."),
                right ? "" : " " + marked.right() + " of " + Words.count(marked.counted(), "value") + " right.");
        List<Block> closing = new ArrayList<>();
        if (marked.faults().stream().anyMatch(fault -> fault.mistake().isEmpty())) {
            closing.add(Block.paragraph(
                    "Work each value marked ✗ again, or ask for ",
                    new Inline.Code(name + ".hint(\"" + part.id() + "\")"),
                    "."));
        }
        if (looksLikeJavasArithmetic(marked)) {
            closing.add(Block.paragraph(
                    "If you typed a sum: in Java ",
                    new Inline.Code("98/78"),
                    " is 1, and ",
                    new Inline.Code("^"),
                    " is not a power. Write ",
                    new Inline.Code("98.0/78"),
                    " and ",
                    new Inline.Code("Math.pow(6, -2)"),
                    "."));
        }
        if (!outdated.isEmpty()) {
            closing.add(Block.note(
                    Block.Tone.INFO,
                    "Your answer to part ",
                    Words.list(outdated),
                    " followed from the values that you have now changed. Work it again."));
        }
        closing.add(Block.paragraph("So far: ", Score.text(score.marks(), score.outOf()), "."));
        return new Feedback(part, marked, verdict, closing);
    }

    /** Whether small values that have decimals were all given as whole numbers. */
    private static boolean looksLikeJavasArithmetic(Marked marked) {
        return !marked.faults().isEmpty()
                && marked.faults().stream().allMatch(fault -> {
                    int i = marked.row(Math.max(0, fault.cell()));
                    int j = marked.column(Math.max(0, fault.cell()));
                    double expected = marked.expected().get(i, j);
                    return fault.mistake().isEmpty()
                            && marked.given().get(i, j) % 1 == 0
                            && expected % 1 != 0
                            && Math.abs(expected) < 10;
                });
    }

    /** Whether the answer could be marked. One that could not, such as a wrong shape, costs no attempt. */
    public boolean isMarked() {
        return marked != null;
    }

    /** The marks that the answer earned. */
    public double marks() {
        return Score.earned(part, marked);
    }

    /** The marks that the part carries. */
    public double outOf() {
        return part.marks();
    }

    /** The student's own slips in this part. */
    public List<Slip> errors() {
        return marked == null ? List.of() : Slip.of(marked);
    }

    @Override
    public List<Block> page(Extent extent) {
        List<Block> page = new ArrayList<>(List.of(verdict));
        if (marked != null) {
            page.addAll(MarkedBoard.blocks(marked, extent, false));
        }
        page.addAll(closing);
        return page;
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
