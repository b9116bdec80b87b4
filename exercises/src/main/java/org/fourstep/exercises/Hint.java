package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;

/** The hints that have been given for a part so far. */
public final class Hint implements Displayable {
    private final List<Inline> given;
    private final int count;

    Hint(List<Inline> given, int count) {
        this.given = given;
        this.count = count;
    }

    /** Whether there are no more hints for the part. */
    public boolean isLast() {
        return given.size() == count;
    }

    @Override
    public List<Block> page(Extent extent) {
        List<Block> page = new ArrayList<>();
        for (Inline hint : given) {
            page.add(Block.note(
                    Block.Tone.INFO, Inline.strong("Hint ", page.size() + 1, " of ", count, "."), " ", hint));
        }
        page.add(
                isLast()
                        ? Block.paragraph(
                                "That is the last hint. For the whole working, ask for ",
                                new Inline.Code("ex.solution()"),
                                ".")
                        : Block.paragraph("Ask again for the next hint."));
        return page;
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
