package org.fourstep.internal.record;

import java.util.Comparator;
import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;

/** The record of one solving. */
public record Run(Plan plan, List<StepRecord> steps, Findings findings) {

    public List<String> stepIds() {
        return steps.stream().map(StepRecord::id).toList();
    }

    /** A step as it is held. Case and spacing in its id do not matter. */
    public StepRecord step(String id) {
        String wanted = id.strip().replaceAll("\\s+", " ");
        return steps.stream()
                .filter(step -> step.id().equalsIgnoreCase(wanted))
                .min(Comparator.comparing(step -> !step.id().equals(wanted)))
                .orElseThrow(() -> new FourstepException("There is no step " + Words.quote(id) + " in this working"
                        + findings.convergence()
                                .map(c -> ", which has " + Words.count(c.iterations(), "iteration"))
                                .orElse("")
                        + ". " + Words.suggest(wanted, stepIds())));
    }

    /** A step with every value and derivation, rebuilt if they were not all kept. */
    public StepRecord inFull(StepRecord step) {
        return step.detail() == Detail.FULL ? step : plan.rebuild(step.id());
    }

    /** A step with enough to show. */
    public StepRecord showable(StepRecord step) {
        return step.detail().isShowable() ? step : plan.rebuild(step.id());
    }

    public int iterations() {
        return findings.convergence().map(Convergence::iterations).orElse(0);
    }
}
