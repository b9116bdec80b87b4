package org.fourstep.modechoice;

import org.fourstep.data.Series;
import org.fourstep.internal.record.Run;
import org.fourstep.working.IteratedSolution;

/** An estimated logit model. Its chart is {@code "fit"}. */
public final class EstimationSolution extends IteratedSolution {
    EstimationSolution(Run run) {
        super(run);
    }

    /** The coefficient of each attribute. */
    public Series coefficients() {
        return series("coefficients");
    }

    /** The constant of each mode but the reference. */
    public Series constants() {
        return series("constants");
    }

    /** The standard error of each coefficient, and of each constant as "constant (bus)". */
    public Series standardErrors() {
        return series("standardErrors");
    }

    /** Each estimate over its standard error. */
    public Series tValues() {
        return series("tValues");
    }

    /** The log-likelihood of the observed choices under the estimates. */
    public double logLikelihood() {
        return number("logLikelihood");
    }

    /** The share of the log-likelihood of equal shares that the model removes. */
    public double rhoSquared() {
        return number("rhoSquared");
    }

    /** The value of time, if it was asked for. */
    public double valueOfTime() {
        return number("valueOfTime");
    }
}
