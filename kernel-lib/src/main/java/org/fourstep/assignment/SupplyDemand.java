package org.fourstep.assignment;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Equation;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.page.Notation;
import org.fourstep.internal.page.Plot;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** Where a road's time, which rises with its volume, meets the demand, which falls with the time. The result has {@code volume} and {@code time}. */
public final class SupplyDemand extends Method<SupplyDemand, Solution> {
    private static final Option<Equation> SUPPLY = new Option<>("supply", "the time as an equation in the volume");
    private static final Option<Equation> DEMAND =
            new Option<>("demand", "the volume as an equation in the time, such as 4000 - 120 t");
    private static final Quantity VOLUME = Quantity.single("volume", Kind.TRIPS, "v", "volume");
    private static final Mistake FREE = new Mistake(
            "congestion-ignored", "that is the demand at the empty road's time; the time rises with the volume");
    private static final int SAMPLES = 40;

    private SupplyDemand(Givens givens) {
        super("supply-demand", "Supply and demand", givens, SupplyDemand::new, Solution::new);
    }

    /** Starts a problem from the road's time, as in {@code "t = 15 + 0.02 v"}. */
    public static SupplyDemand of(String supply) {
        return new SupplyDemand(Givens.NONE.with(SUPPLY, inOneVariable("supply", supply)));
    }

    /** The volume that wants to travel, as in {@code "v = 4000 - 120 t"}. */
    public SupplyDemand demand(String demand) {
        return with(DEMAND, inOneVariable("demand", demand));
    }

    private static Equation inOneVariable(String key, String text) {
        Equation equation = Equation.parse("The " + key, text);
        if (equation.variables().size() > 1) {
            throw Checks.refuse(
                    key,
                    Words.quote(text),
                    " has the variables ",
                    Words.list(equation.variables()),
                    ". Give it one, and numbers for the rest.");
        }
        return equation;
    }

    @Override
    protected void work(Working working) {
        Equation supply = givens.need(SUPPLY);
        Equation demand = givens.need(DEMAND);
        if (!demand.variables().isEmpty() && demand.variables().equals(supply.variables())) {
            throw Checks.refuse(
                    "demand",
                    "it has the same variable as the supply, ",
                    Words.quote(demand.variables().get(0)),
                    ". Turn it round, so that it gives the volume from the time.");
        }
        DoubleUnaryOperator time = v -> supply.solved(k -> v).value();
        DoubleUnaryOperator wanted = t -> demand.solved(k -> t).value();
        working.givens();
        working.state(
                "The road's time is ",
                supply.written(Notation.math("t")),
                ", and the demand is ",
                demand.written(Notation.math("v")),
                ".");
        working.findings()
                .describe(
                        "A low time draws traffic, and traffic raises the time. They balance at the volume whose time draws just that volume. Put one equation into the other, and solve.");
        working.step("equilibrium", "Where they meet");
        Values empty = working.record(
                Quantity.single("freeTime", Kind.TIME, "t^0", "time of the empty road"), supply.solved(k -> 0));
        Values most = working.record(
                Quantity.single("freeDemand", Kind.TRIPS, "v^0", "demand at that time"),
                demand.solved(k -> empty.get()));
        if (empty.get() < 0) {
            throw Checks.refuse(
                    "supply",
                    "the empty road's time is ",
                    empty.get(),
                    ". Give the time as an equation in the volume, such as 15 + 0.02 v.");
        }
        Values volume = working.record(VOLUME, meeting(most, time, wanted), FREE.gives(most::get));
        Values spent =
                working.record(Quantity.single("time", Kind.TIME, "t", "time"), supply.solved(k -> volume.get()));
        working.findings().results(volume, spent);
        working.findings()
                .conclude(
                        "The road carries ",
                        Kind.TRIPS.format(volume.get()),
                        ", at a time of ",
                        Kind.TIME.format(spent.get()),
                        ".");
        working.findings().figure("curves", "The supply and the demand", () -> {
            double[] times = Vectors.of(
                    SAMPLES + 1,
                    k -> empty.get() + 2 * Math.max(spent.get() - empty.get(), 0.2 * spent.get()) * k / SAMPLES);
            return new Plot("Volume", "Time")
                    .curve(
                            "Supply",
                            0,
                            Math.max(1, most.get()),
                            v -> time.applyAsDouble(v) >= 0 && time.applyAsDouble(v) <= times[SAMPLES]
                                    ? time.applyAsDouble(v)
                                    : Double.NaN)
                    .curve(
                            "Demand",
                            Arrays.stream(times)
                                    .map(wanted)
                                    .map(v -> v < 0 ? Double.NaN : v)
                                    .toArray(),
                            times)
                    .mark("Equilibrium", volume.get(), spent.get());
        });
    }

    private static Expr meeting(Values most, DoubleUnaryOperator time, DoubleUnaryOperator wanted) {
        double top = most.get();
        if (top <= 0) {
            return Expr.because(0, "nobody would travel even on the empty road");
        }
        // A function such as t ÷ (1 − v/c) has no meaning past its capacity, where nobody would travel.
        UnivariateFunction excess = v -> time.applyAsDouble(v) >= 0 && Double.isFinite(time.applyAsDouble(v))
                ? wanted.applyAsDouble(time.applyAsDouble(v)) - v
                : -top;
        if (!(excess.value(top) <= 0)) {
            throw Checks.refuse(
                    "demand",
                    "it does not fall as the volume raises the time, so the two need not meet. Check the signs: the supply must rise, and the demand fall.");
        }
        double fall = (top - excess.value(top)) / top - 1;
        boolean straight = IntStream.range(1, 4)
                .allMatch(k -> Math.abs(excess.value(top * k / 4) - (top - (1 + fall) * top * k / 4)) < 1e-9 * top);
        return straight
                ? most.at()
                        .over(Expr.constant(1).plus(Expr.word("demand lost for each vehicle", Kind.COEFFICIENT, fall)))
                : Expr.because(
                        new BrentSolver(1e-14, 1e-12).solve(1000, excess, 0, top),
                        "trials find that the demand at its time is the same volume");
    }
}
