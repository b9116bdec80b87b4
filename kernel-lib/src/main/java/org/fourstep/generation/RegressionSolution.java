package org.fourstep.generation;

import org.fourstep.data.Series;
import org.fourstep.internal.record.Run;
import org.fourstep.working.Explanation;
import org.fourstep.working.Solution;

/** A fitted regression. Its charts are {@code "fit"} and {@code "residuals"}. */
public final class RegressionSolution extends Solution {
    private final Regression problem;

    RegressionSolution(Run run, Regression problem) {
        super(run);
        this.problem = problem;
    }

    /** The constant of the equation. */
    public double intercept() {
        return number("intercept");
    }

    /** The coefficient of each predictor that was kept. */
    public Series coefficients() {
        return series("coefficients");
    }

    /** Each coefficient over its standard error. */
    public Series tValues() {
        return series("tValues");
    }

    /** The share of the response's variation that the equation explains. */
    public double rSquared() {
        return number("rSquared");
    }

    /** The standard error of the estimate. */
    public double standardError() {
        return number("standardError");
    }

    /** The prediction for values of the predictors, in the order in which they were named, with its arithmetic. */
    public Explanation predict(double... values) {
        return predict(Series.of(values));
    }

    /** The same, for values that are matched by name. */
    public Explanation predict(Series values) {
        return problem.predict(values).solve().step("prediction").why("prediction");
    }
}
