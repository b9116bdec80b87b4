package org.fourstep.working;

import java.util.List;
import java.util.Map;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.StepRecord;
import org.fourstep.internal.show.Board;
import org.fourstep.internal.show.RunJson;

/** Some of the steps of a solution, shown together. */
public final class Excerpt implements Printable {
    private final Run run;
    private final List<StepRecord> steps;

    Excerpt(Run run, List<StepRecord> steps) {
        this.run = run;
        this.steps = steps;
    }

    /** The steps, in order. */
    public List<Step> steps() {
        return steps.stream().map(step -> new Step(run, step)).toList();
    }

    @Override
    public List<Block> page(Extent extent) {
        return page(View.of(extent));
    }

    @Override
    public List<Block> page(View view) {
        return Board.steps(run, steps, view);
    }

    /** The same tables with the computed cells empty, to be filled in. */
    public Handout worksheet() {
        return Handout.of(this).worksheet();
    }

    @Override
    public JsonObject json() {
        return new JsonObject(Map.of(
                "steps",
                steps.stream().map(step -> RunJson.of(run.inFull(step))).toList()));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
