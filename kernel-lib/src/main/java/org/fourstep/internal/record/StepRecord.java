package org.fourstep.internal.record;

import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Inline;

/**
 * One step of the working.
 *
 * @param iteration the iteration that it belongs to, or 0
 * @param statements what it takes as given that is no number, such as an equation
 */
public record StepRecord(
        String id,
        String title,
        int iteration,
        Detail detail,
        List<Inline> statements,
        List<Entry> entries,
        List<Inline> notes,
        List<Block> drawings) {

    public List<String> quantityIds() {
        return entries.stream().map(entry -> entry.quantity().id()).toList();
    }

    public Entry entry(String quantity) {
        int place = quantityIds().indexOf(quantity);
        if (place < 0) {
            throw new FourstepException("Step " + Words.quote(id) + " has no quantity " + Words.quote(quantity) + ". "
                    + Words.suggest(quantity, quantityIds()));
        }
        return entries.get(place);
    }

    StepRecord thinned(Detail less) {
        return new StepRecord(
                id,
                title,
                iteration,
                less,
                statements,
                entries.stream().map(entry -> entry.thinned(less)).toList(),
                notes,
                drawings);
    }

    StepRecord within(String stage) {
        return new StepRecord(stage + Run.WITHIN + id, title, iteration, detail, statements, entries, notes, drawings);
    }
}
