package org.fourstep.forecast;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.function.ToDoubleFunction;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Loop;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Stopping;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Repeats the chain until the times that it assumes are those that it causes. */
final class Passes {
    private static final Quantity UNSETTLED = Quantity.single("unsettled", Kind.GAP, "", "larger of the two changes")
            .with(ROUTINE);
    private static final Quantity MATRIX = Quantity.single("matrixChange", Kind.GAP, "", "change in the vehicle matrix")
            .with(ROUTINE);
    private static final Quantity TIMES =
            Quantity.single("timeChange", Kind.GAP, "", "change in the times").with(ROUTINE);
    private static final int MOST_PASSES = 200;

    private Passes() {}

    /** The one pass of a forecast whose times cannot change. */
    static Pass once(Working working, Chain chain) {
        Loop loop = working.loop(Stopping.USUAL.orOnePass());
        loop.another(single(UNSETTLED, 1));
        Pass pass = chain.pass(new Stages(working, true), chain.freeTimes);
        loop.another(single(UNSETTLED, 0));
        ending(working, loop);
        return pass;
    }

    static Pass run(Working working, Chain chain, Stopping stopping) {
        working.findings()
                .describe(
                        "The first pass assumes free-flow times. Each later one assumes the mean of the congested times that all the earlier ones caused. It has settled when the vehicle matrix no longer changes, and the times that it causes are those that it assumed.");
        Loop loop =
                working.loop(stopping.limit() == Stopping.USUAL.limit() ? stopping.withLimit(MOST_PASSES) : stopping);
        loop.another(single(UNSETTLED, 1), single(MATRIX, 1), single(TIMES, 1));
        Grid assumed = chain.freeTimes;
        Grid before = Grid.of(assumed.height(), assumed.width(), (i, j) -> 0);
        while (true) {
            int number = loop.number();
            Stages stages = new Stages(working, loop.isKnownLast());
            Pass pass = chain.pass(stages, assumed);
            Grid caused = chain.congested(stages, pass);
            Grid vehicles = pass.vehicles().grid();
            Grid earlier = before;
            working.over("zone", Labels.NONE, Labels.NONE);
            working.step("iteration " + number, "Pass " + number);
            working.record(
                    Quantity.single("vehicles", Kind.TRIPS, "", "vehicles").with(ROUTINE),
                    Expr.because(vehicles.total(), "the pass's matrix adds up to that"));
            Values matrix = working.record(
                    MATRIX,
                    ratio(
                            vehicles,
                            (i, j) -> Math.abs(vehicles.get(i, j) - earlier.get(i, j)),
                            vehicles,
                            "vehicles that moved",
                            "vehicles"));
            Values times = working.record(
                    TIMES,
                    ratio(
                            vehicles,
                            (i, j) -> vehicles.get(i, j) == 0
                                    ? 0
                                    : vehicles.get(i, j)
                                            * Math.abs(caused.get(i, j)
                                                    - pass.times().get(i, j)),
                            (i, j) -> vehicles.get(i, j) == 0 ? 0 : vehicles.get(i, j) * caused.get(i, j),
                            "minutes misjudged",
                            "minutes"));
            if (!loop.another(single(UNSETTLED, Math.max(matrix.get(), times.get())), matrix, times)) {
                ending(working, loop);
                return pass;
            }
            before = vehicles;
            assumed = Grid.of(
                    caused.height(),
                    caused.width(),
                    (i, j) -> pass.times().get(i, j)
                            + (caused.get(i, j) - pass.times().get(i, j)) / number);
        }
    }

    private static Expr ratio(Grid shape, Cells above, Cells below, String aboveName, String belowName) {
        ToDoubleFunction<Cells> sum = cells -> Grid.of(
                        shape.height(), shape.width(), (i, j) -> Double.isNaN(cells.get(i, j)) ? 0 : cells.get(i, j))
                .total();
        double all = sum.applyAsDouble(below);
        return all == 0
                ? Expr.because(0, "there are none")
                : Expr.word(aboveName, Kind.TRIPS, sum.applyAsDouble(above))
                        .over(Expr.word(belowName, Kind.TRIPS, all));
    }

    private static Values single(Quantity quantity, double value) {
        return Values.of(quantity, Labels.NONE, new double[] {value});
    }

    private static void ending(Working working, Loop loop) {
        Findings findings = working.findings();
        findings.ending(loop.convergence());
        findings.stages()
                .forEach((name, run) -> run.findings()
                        .convergence()
                        .filter(inner -> inner.stop() == Stop.STALLED || inner.stop() == Stop.LIMIT)
                        .ifPresent(inner -> {
                            findings.warn("The stage " + Words.quote(name)
                                    + " did not converge, so neither has the forecast. Open its working to see why.");
                            findings.result("converged", false);
                        }));
    }
}
