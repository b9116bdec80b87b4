package org.fourstep.internal.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Charts;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Convergence;
import org.fourstep.internal.record.Quantity;
import org.knowm.xchart.XYChart;

/** Lays out how an iterative method went: why it stopped, a table and a plot. */
public final class ConvergenceBoard {
    // A log axis cannot show a gap of 0, and below this a gap is only rounding noise.
    private static final double FLOOR = 1e-16;

    private ConvergenceBoard() {}

    static List<Block> blocks(Convergence convergence, List<Inline> remarks, Extent extent) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.heading(2, "Why it stopped"));
        boolean failed = convergence.stop() == Stop.STALLED || convergence.stop() == Stop.LIMIT;
        blocks.add(Block.note(
                failed ? Block.Tone.CAUTION : convergence.converged() ? Block.Tone.GOOD : Block.Tone.INFO,
                verdict(convergence),
                " ",
                Inline.join(" ", remarks)));
        if (convergence.iterations() > 0) {
            Extent brief =
                    new Extent(extent.whole(), extent.corner(), Math.min(extent.lines(), extent.lines() / 4 + 9), 0);
            blocks.add(new Block.Beside(
                    List.of(table(convergence, brief), figure(Map.of(name(convergence), convergence)))));
        }
        return blocks;
    }

    /** A few words on how it ended. */
    public static String outcome(Convergence convergence) {
        return switch (convergence.stop()) {
            case MET -> "Converged";
            case ASKED -> "Stopped as asked";
            case ONE_PASS -> "One pass";
            case STALLED -> "Stalled";
            case LIMIT -> "Limit reached";
        };
    }

    private static Inline verdict(Convergence convergence) {
        String iterations = Words.count(convergence.iterations(), "iteration");
        String state = "The " + convergence.measures().get(0).noun() + " is "
                + measure(convergence.measures().get(0), convergence.gap())
                        .content()
                        .asText()
                + ", " + (convergence.converged() ? "within" : "outside") + " the tolerance of "
                + measure(convergence.measures().get(0), convergence.tolerance())
                        .content()
                        .asText() + ".";
        return switch (convergence.stop()) {
            case MET ->
                Inline.of(
                        Inline.strong(
                                convergence.iterations() == 0
                                        ? "The tolerance was met from the start."
                                        : "Tolerance met after " + iterations + "."),
                        " ",
                        state);
            case ASKED -> Inline.of(Inline.strong("Stopped after ", iterations, ", as asked."), " ", state);
            case ONE_PASS -> Inline.of(Inline.strong("This method makes one pass."), " ", state);
            case STALLED ->
                Inline.of(
                        Inline.strong("Stalled after ", iterations, ": it did not converge."),
                        " More iterations bring it no closer. ",
                        state);
            case LIMIT ->
                Inline.of(
                        Inline.strong("Limit reached at ", iterations, ": it did not converge."),
                        " ",
                        state,
                        " Raise ",
                        new Inline.Code("maxIterations"),
                        " to go on.");
        };
    }

    /** One row for the givens, as iteration 0, and one for each iteration. */
    public static Block.Tabular table(Convergence convergence, Extent extent) {
        List<Quantity> measures = convergence.measures();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("iteration"), measures.stream().map(Quantity::noun))
                .map(noun -> Cell.head(Words.capital(noun)))
                .toList());
        for (int k : extent.ends(convergence.rows().size())) {
            List<Cell> row = new ArrayList<>(
                    List.of(k < 0 ? Cell.text(Cell.Role.VALUE, "⋮") : Cell.number(String.valueOf(k), k)));
            for (int m = 0; m < measures.size(); m++) {
                row.add(
                        k < 0
                                ? row.get(0)
                                : measure(measures.get(m), convergence.rows().get(k)[m]));
            }
            rows.add(row);
        }
        return new Block.Tabular(Inline.empty(), rows);
    }

    static Cell measure(Quantity measure, double value) {
        Kind kind = measure.kind();
        boolean tiny =
                value != 0 && Math.abs(value) < 0.01 && !kind.isFraction() && (kind != Kind.TRIPS || value > 1e-10);
        return Cell.number(
                tiny
                        ? Numbers.significant(value, 2)
                        : kind.format(value, kind.decimalsFor(Math.max(1, Math.abs(value)))),
                value);
    }

    static Block figure(Map<String, Convergence> runs) {
        return new Block.Figure(
                "The " + runs.values().iterator().next().measures().get(0).noun()
                        + " at each iteration, on a log scale",
                () -> Charts.picture(chart(runs)));
    }

    public static XYChart chart(Convergence convergence) {
        return chart(Map.of(name(convergence), convergence));
    }

    /** The first measure of each run against its iterations, with the tolerance if they share one. */
    public static XYChart chart(Map<String, Convergence> runs) {
        Convergence first = runs.values().iterator().next();
        XYChart chart =
                Charts.xy("Iteration", name(first), Stream.concat(runs.keySet().stream(), Stream.of("Tolerance")));
        int last = Math.max(
                1,
                runs.values().stream().mapToInt(Convergence::iterations).max().orElse(1));
        double floor = runs.values().stream()
                        .flatMap(run -> run.rows().stream())
                        .mapToDouble(row -> row[0])
                        .filter(gap -> gap > 100 * FLOOR)
                        .reduce(first.tolerance(), Math::min)
                / 10;
        runs.forEach((name, run) -> Charts.line(
                chart,
                name,
                IntStream.rangeClosed(0, run.iterations()).asDoubleStream().toArray(),
                run.rows().stream().mapToDouble(row -> Math.max(floor, row[0])).toArray()));
        if (runs.values().stream().allMatch(run -> run.tolerance() == first.tolerance())
                && !runs.containsKey("Tolerance")) {
            Charts.level(chart, "Tolerance", 0, last, first.tolerance());
        }
        Charts.logY(chart, first.measures().get(0).kind() == Kind.GAP);
        Charts.wholeX(chart);
        return chart;
    }

    private static String name(Convergence convergence) {
        return Words.capital(convergence.measures().get(0).noun());
    }
}
