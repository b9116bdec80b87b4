package org.fourstep.internal.show;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fourstep.data.Rounding;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Charts;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Convergence;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.StepRecord;

/** Lays out a whole solution as a lecturer's board: the givens, the formulas, each step, and how it ended. */
public final class Board {
    private static final int MOST_UNFOLDED = 4;
    private static final int FIRST_SHOWN = 2;

    private final Run run;
    private final Extent extent;
    private final int last;
    private final List<Block> page = new ArrayList<>();
    private final Set<Quantity> explained = new HashSet<>();

    private Board(Run run, Extent extent) {
        this.run = run;
        this.extent = extent;
        this.last = run.iterations();
    }

    public static List<Block> page(Run run, Extent extent) {
        Board board = new Board(run, extent);
        board.compose();
        board.stages();
        return board.page;
    }

    /** Some steps of a run, with nothing around them. */
    public static List<Block> steps(Run run, List<StepRecord> steps, Extent extent) {
        Set<Quantity> explained = new HashSet<>();
        return steps.stream()
                .flatMap(step -> StepBoard.blocks(run.showable(step), extent, explained).stream())
                .toList();
    }

    private void compose() {
        page.add(Block.heading(1, run.plan().title()));
        page.addAll(Block.warnings(run.findings().warnings()));
        page.addAll(StepBoard.blocks(run.steps().get(0), extent, explained));
        method();
        List<StepRecord> middle = run.steps().stream().filter(this::isFolded).toList();
        for (StepRecord step : run.steps().subList(1, run.steps().size())) {
            if (!isFolded(step)) {
                page.addAll(StepBoard.blocks(run.showable(step), extent, explained));
            } else if (step.id().equals(middle.get(0).id())) {
                fold(middle);
            }
        }
        Optional<Convergence> convergence = run.findings().convergence();
        // A single pass that meets its targets has no stopping to explain.
        if (convergence
                .filter(loop -> loop.stop() != Stop.ONE_PASS || !loop.converged())
                .isPresent()) {
            page.addAll(
                    ConvergenceBoard.blocks(convergence.get(), run.findings().conclusion(), extent));
        } else if (!run.findings().conclusion().isEmpty()) {
            page.add(Block.heading(2, "Result"));
            page.add(Block.note(Block.Tone.GOOD, Inline.join(" ", run.findings().conclusion())));
        }
        if (!run.findings().figures().isEmpty()) {
            page.add(new Block.Beside(run.findings().figures().stream()
                    .<Block>map(figure -> new Block.Figure(
                            figure.description(),
                            () -> Charts.picture(Charts.of(figure.plot().get()))))
                    .toList()));
        }
    }

    private void method() {
        page.add(Block.heading(2, "Method"));
        run.findings().description().forEach(text -> page.add(Block.paragraph(text)));
        List<Block.Equation> formulas = run.steps().stream()
                .filter(step -> step.iteration() <= FIRST_SHOWN)
                .flatMap(step -> step.entries().stream())
                .filter(entry -> !entry.isGiven())
                .map(Entry::quantity)
                .filter(quantity -> !quantity.formula().isEmpty() && !quantity.is(Quantity.Trait.ROUTINE))
                .map(quantity -> new Block.Equation(Inline.of(Words.capital(quantity.noun())), quantity.definition()))
                .distinct()
                .toList();
        if (!formulas.isEmpty()) {
            page.add(new Block.Equations(formulas));
        }
        if (!run.plan().rounding().equals(Rounding.none())) {
            page.add(Block.paragraph(
                    "Rounded by hand: ", run.plan().rounding(), ". Later steps use the rounded values."));
        }
    }

    private boolean isFolded(StepRecord step) {
        return step.iteration() > FIRST_SHOWN && last > MOST_UNFOLDED && step.iteration() < last;
    }

    private void fold(List<StepRecord> middle) {
        List<Block> content = new ArrayList<>();
        long cells = 0;
        int shown = 0;
        for (StepRecord step : middle) {
            cells += step.entries().stream()
                    .mapToLong(
                            entry -> (long) extent.shown(entry.values().rows().size())
                                    * extent.shown(entry.values().columns().size()))
                    .sum();
            if (cells > extent.foldedCells() || !step.detail().isShowable()) {
                break;
            }
            content.addAll(StepBoard.blocks(step, extent, explained));
            shown++;
        }
        if (shown < middle.size()) {
            content.add(Block.note(
                    Block.Tone.INFO,
                    Words.count(middle.size() - shown, "step"),
                    " left out here for length. To see any of them, ask the solution for it: ",
                    new Inline.Code("step(\"" + middle.get(shown).id() + "\")")));
        }
        page.add(new Block.Fold(Inline.of("Iterations ", FIRST_SHOWN + 1, " to ", last - 1), content));
    }

    private void stages() {
        Map<String, Run> stages = run.findings().stages();
        if (stages.isEmpty()) {
            return;
        }
        page.add(Block.heading(2, "The working of each stage"));
        if (stages.values().stream()
                        .flatMap(stage -> stage.steps().stream())
                        .flatMap(step -> step.entries().stream())
                        .mapToLong(entry -> entry.values().size())
                        .sum()
                > Math.min(extent.foldedCells(), Extent.SCREEN.foldedCells())) {
            page.add(Block.paragraph(
                    "Open one with ",
                    new Inline.Code("stage(\"assignment\")"),
                    " in Java, or ",
                    new Inline.Code("--stage assignment"),
                    " in the command. They are: ",
                    String.join(", ", stages.keySet()),
                    "."));
            return;
        }
        stages.forEach((name, stage) -> page.add(new Block.Fold(
                Inline.of(Words.capital(name)),
                page(stage.titled(Words.capital(name) + ": " + stage.plan().title()), extent))));
    }
}
