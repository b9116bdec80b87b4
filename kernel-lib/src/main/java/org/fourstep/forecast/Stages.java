package org.fourstep.forecast;

import org.fourstep.internal.record.Plan;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Problem;
import org.fourstep.working.Solution;

/** Runs other methods as the stages of a forecast. Only those of the {@code last} pass can be marked. */
record Stages(Working working, boolean last) {
    Solution run(String name, Problem<?> problem) {
        return run(name, problem.plan());
    }

    Solution run(String name, Plan plan) {
        return new Solution(working.stage(name, plan, last));
    }
}
