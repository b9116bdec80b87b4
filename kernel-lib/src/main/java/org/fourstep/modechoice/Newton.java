package org.fourstep.modechoice;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Stopping;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Climbs the log-likelihood by Newton's method, and refuses a hill that has a ridge or no top. */
final class Newton {
    static final Quantity COEFFICIENTS =
            Quantity.byRow("coefficients", Kind.COEFFICIENT, "b", "coefficient").headed();
    static final Quantity LOG_LIKELIHOOD = Quantity.single("logLikelihood", Kind.NUMBER, "'LL'", "log-likelihood")
            .formula("Σ 'ln' P_{'chosen'}");
    private static final Quantity MOVE = Quantity.single("nextMove", Kind.NUMBER, "m", "next change in utility")
            .with(ROUTINE);
    private static final double DEPENDENT = 1e-11;
    private static final double ONE_SIDED = 1e-7;
    private static final int MOST_HALVINGS = 30;

    final double start;
    private final Working working;
    private final Likelihood likelihood;
    private final Labels names;
    private final int size;
    // Each term's spread at the start, which makes the terms comparable whatever their units.
    private final double[] spreads;
    private Values coefficients;
    private Likelihood.At here;
    private DMatrixRMaj inverse;

    Newton(Working working, Likelihood likelihood, ChoiceTerms terms) {
        this.working = working;
        this.likelihood = likelihood;
        this.names = terms.names;
        this.size = names.size();
        this.coefficients = Values.of(COEFFICIENTS, names, new double[size]);
        this.here = likelihood.at(new double[size]);
        this.start = here.value();
        double[] curvature = here.curvature();
        this.spreads = Vectors.of(size, k -> Math.sqrt(Math.max(0, curvature[k * size + k])));
        this.inverse = new DMatrixRMaj(size, size);
        checkIdentified();
    }

    Values coefficients() {
        return coefficients;
    }

    double logLikelihood() {
        return here.value();
    }

    double covariance(int a, int b) {
        return inverse.get(a, b);
    }

    void iterate(Stopping stopping) {
        working.over("term", names, names);
        Loop loop = working.loop(stopping);
        while (loop.another(single(MOVE, nextMove()), single(LOG_LIKELIHOOD, here.value()))) {
            working.step("iteration " + loop.number(), "Iteration " + loop.number());
            step();
        }
        working.findings().ending(loop.convergence());
    }

    private static Values single(Quantity quantity, double value) {
        return Values.of(quantity, Labels.NONE, new double[] {value});
    }

    private void step() {
        Likelihood.At from = here;
        DMatrixRMaj over = inverse;
        Values before = coefficients.as(
                COEFFICIENTS.named("before", "coefficient before").symbol("b′").heading("Before"));
        working.repeat(before);
        Values observed = working.record(
                Quantity.byRow("observed", Kind.NUMBER, "O", "observed sum")
                        .heading("Observed")
                        .with(ROUTINE),
                k -> Expr.because(likelihood.observed[k], "the term adds up to that over the chosen modes"));
        Values expected = working.record(
                Quantity.byRow("expected", Kind.NUMBER, "E", "expected sum")
                        .heading("Expected")
                        .with(ROUTINE),
                k -> Expr.because(
                        likelihood.observed[k] - from.gradient()[k],
                        "the term adds up to that over all the modes, each weighted by its chance"));
        Values gradient = working.record(
                Quantity.byRow("gradient", Kind.NUMBER, "g", "gradient")
                        .headed()
                        .formula("O_i − E_i"),
                working.isMarking()
                        ? Vectors.of(size, k -> observed.get(k) - expected.get(k))
                        : from.gradient().clone(),
                k -> observed.at(k).minus(expected.at(k)));
        IntFunction<Expr> full = k -> Expr.sum(
                "j",
                size,
                j -> Expr.symbol("(H^{−1})_{ij}", Kind.WEIGHT, j == Expr.ANY ? Double.NaN : over.get(k, j))
                        .times(gradient.across().at(j)));
        double length =
                length(before.array(), Vectors.of(size, k -> full.apply(k).value()));
        if (length < 1) {
            working.note("The whole step would overshoot, so it is cut to ", Numbers.plain(length), " of itself.");
        }
        Values changes = working.record(
                Quantity.byRow("changes", Kind.COEFFICIENT, "Δ", "step")
                        .headed()
                        .formula("Σ_j (H^{−1})_{ij} × g_j")
                        .with(UNROUNDED),
                k -> length < 1 ? Expr.constant(length).times(full.apply(k)) : full.apply(k));
        coefficients = working.record(
                COEFFICIENTS.formula("b′_i + Δ_i"), k -> before.at(k).plus(changes.at(k)));
        here = likelihood.at(coefficients.array());
        working.record(
                LOG_LIKELIHOOD.with(ROUTINE),
                Expr.because(here.value(), "the logarithms of the chosen modes' chances add up to that"));
    }

    private double length(double[] from, double[] step) {
        // A step this short cannot overshoot, which spares a pass over the data.
        DoubleSummaryStatistics moves = likelihood.moves(step);
        double length = 1;
        for (int tries = 0;
                tries < MOST_HALVINGS && length * (Math.max(0, moves.getMax()) - Math.min(0, moves.getMin())) > 0.5;
                tries++) {
            double[] to = from.clone();
            Vectors.add(length, step, to);
            if (likelihood.at(to).value() >= here.value()) {
                break;
            }
            length /= 2;
        }
        return length;
    }

    /** The most that the next step would move a difference in utility. */
    private double nextMove() {
        DMatrixRMaj scaled = scaled(size);
        boolean invertible = CommonOps_DDRM.invertSPD(scaled, scaled);
        DMatrixRMaj next = new DMatrixRMaj(
                size, size, true, Vectors.of(size * size, k -> scaled.get(k) / spreads[k / size] / spreads[k % size]));
        double[] step = Vectors.of(
                size,
                a -> IntStream.range(0, size)
                        .mapToDouble(b -> next.get(a, b) * here.gradient()[b])
                        .sum());
        DoubleSummaryStatistics moves = likelihood.moves(step);
        if (!invertible || !Double.isFinite(moves.getSum())) {
            throw separated(coefficients.array());
        }
        // A direction that makes some choices likelier and none less so can be followed for ever.
        if (moves.getMin() < -0.1 && moves.getMax() <= -ONE_SIDED * moves.getMin()) {
            throw separated(step);
        }
        inverse = next;
        return Math.max(moves.getMax(), -moves.getMin());
    }

    private FourstepException separated(double[] direction) {
        return Checks.refuse(
                "data",
                "the choices are perfectly separated: ",
                Words.list(weighty(Vectors.product(direction, spreads))),
                " can tell some chosen modes from the rest without fail, so the likelihood rises for ever and no estimate exists. Leave a term out, or collect more data.");
    }

    private List<String> weighty(double[] weights) {
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        return IntStream.range(0, weights.length)
                .filter(k -> Math.abs(weights[k]) > 1e-3 * largest)
                .mapToObj(k -> Words.quote(names.get(k)))
                .toList();
    }

    /** The curvature among the first terms, with each at a spread of 1. */
    private DMatrixRMaj scaled(int count) {
        return new DMatrixRMaj(
                count,
                count,
                true,
                Vectors.of(
                        count * count,
                        k -> here.curvature()[k / count * size + k % count] / spreads[k / count] / spreads[k % count]));
    }

    private void checkIdentified() {
        for (int term = 0; term < size; term++) {
            int k = term;
            String start = "the coefficient of " + Words.quote(names.get(k)) + " cannot be identified: ";
            if (spreads[k] == 0) {
                throw Checks.refuse(
                        "attributes",
                        start,
                        "it is the same for all of a person's modes, and only differences matter. Leave it out, or give it to one mode only, with 'specific'.");
            }
            DMatrixRMaj with =
                    new DMatrixRMaj(Vectors.of(k, j -> here.curvature()[k * size + j] / spreads[k] / spreads[j]));
            DMatrixRMaj weights = new DMatrixRMaj(k, 1);
            if (k > 0
                    && CommonOps_DDRM.solve(scaled(k), with, weights)
                    && 1 - CommonOps_DDRM.dot(with, weights) < DEPENDENT) {
                throw Checks.refuse(
                        "attributes",
                        start,
                        "it is collinear with ",
                        Words.list(weighty(weights.data)),
                        ". Leave one of them out.");
            }
        }
    }
}
