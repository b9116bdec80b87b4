package org.fourstep.assignment;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.graph.LinkCosts;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;

/** What an equilibrium minimises, and the link times that lead there. */
final class Objective {
    private static final Quantity BECKMANN = Quantity.single("beckmann", Kind.NUMBER, "Z", "Beckmann objective")
            .formula("Σ ∫_0^v t dv")
            .with(Quantity.Trait.ROUTINE);

    final LinkCosts costs;
    private final Traffic traffic;
    private final boolean system;

    Objective(Traffic traffic, boolean system) {
        this.traffic = traffic;
        this.system = system;
        this.costs = system ? traffic.costs.marginal() : traffic.costs;
    }

    Values times(Values volumes) {
        return traffic.times(volumes, system);
    }

    Values record(double[] volumes) {
        return traffic.working.record(
                system ? Traffic.TOTAL : BECKMANN,
                Expr.sum(
                        "",
                        volumes.length,
                        costs.beckmann(volumes),
                        a -> Expr.word(
                                system ? "volume × time" : "area under the curve",
                                Kind.NUMBER,
                                a == Expr.ANY ? Double.NaN : costs.area(a, volumes[a]))));
    }

    /** The step, from 0 to 1, at which the objective is least along a direction. */
    double bestStep(double[] volumes, double[] direction) {
        UnivariateFunction slope = step -> Vectors.sum(Vectors.of(
                volumes.length,
                a -> direction[a] == 0 ? 0 : direction[a] * costs.time(a, volumes[a] + step * direction[a])));
        return slope.value(0) >= 0
                ? 0
                : slope.value(1) <= 0 ? 1 : new BrentSolver(1e-15, 1e-16, 0).solve(1000, slope, 0, 1);
    }
}
