package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.marking.MarkedBoard;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.print.Printable;

/** A marked answer: its score, and the student's own slips. */
public final class Marking implements Printable {
    private static final int VERSION = 1;

    private final List<Marked> quantities;

    Marking(List<Marked> quantities) {
        this.quantities = quantities;
    }

    /** The share of the values that earned their mark, from 0 to 1. Cells that are rightly empty do not count. */
    public double score() {
        return (double) right() / counted();
    }

    /** The student's own slips, in the order of the working. What merely follows from one is not listed. */
    public List<Slip> errors() {
        return quantities.stream().flatMap(marked -> Slip.of(marked).stream()).toList();
    }

    private long right() {
        return quantities.stream().mapToLong(Marked::right).sum();
    }

    private long counted() {
        return quantities.stream().mapToLong(Marked::counted).sum();
    }

    @Override
    public List<Block> page(Extent extent) {
        List<Block> page = new ArrayList<>(List.of(Block.heading(1, "Marked working")));
        page.add(Block.note(
                errors().isEmpty() ? Block.Tone.GOOD : Block.Tone.CAUTION,
                Inline.strong("Score ", Numbers.percent(score()), "."),
                " ",
                right(),
                " of ",
                Words.count(counted(), "value"),
                " right, with ",
                Words.count(errors().size(), "slip"),
                " of your own."));
        List<Marked> shown = quantities.subList(0, Math.min(quantities.size(), extent.lines()));
        for (Marked marked : shown) {
            page.add(Block.heading(
                    2, Words.capital(marked.key().toString()), ": ", marked.right(), " of ", marked.counted()));
            page.addAll(MarkedBoard.blocks(marked, extent, true));
        }
        if (shown.size() < quantities.size()) {
            page.add(Block.paragraph(
                    quantities.size() - shown.size(), " more quantities were marked, and count in the score."));
        }
        return page;
    }

    @Override
    public JsonObject json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", VERSION);
        json.put("score", score());
        json.put("errors", errors().stream().map(Slip::json).toList());
        return new JsonObject(json);
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
