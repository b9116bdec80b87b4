package org.fourstep.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Tablesaw;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.show.ComparisonBoard;
import org.fourstep.internal.show.ConvergenceBoard;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Table;

/** Several solutions side by side: how each ended, their results cell by cell, and their convergence on one chart. */
public final class Comparison implements Printable {
    private final Map<String, Solution> solutions = new LinkedHashMap<>();
    private final List<String> warnings;
    private final ComparisonBoard board;

    private Comparison(List<? extends Solution> all, List<String> remarks) {
        Map<String, Run> runs = new LinkedHashMap<>();
        for (Solution solution : all) {
            String name = solution.run().plan().title();
            for (int copy = 2; runs.containsKey(name); copy++) {
                name = solution.run().plan().title() + " (" + copy + ")";
            }
            solutions.put(name, solution);
            runs.put(name, solution.run());
        }
        this.warnings = Stream.concat(remarks.stream(), all.stream().flatMap(solution -> solution.warnings().stream()))
                .distinct()
                .toList();
        this.board = new ComparisonBoard(runs);
    }

    /** Compares solutions, each under its method's title. */
    public static Comparison of(Solution first, Solution... others) {
        return new Comparison(Stream.concat(Stream.of(first), Stream.of(others)).toList(), List.of());
    }

    /** Solves each problem and compares them. One that is refused is left out, with the reason, unless all are. */
    public static Comparison ofProblems(List<? extends Problem<?>> problems) {
        List<Solution> solved = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        FourstepException last = new FourstepException("There are no problems to compare. Give at least one.");
        for (Problem<?> problem : problems) {
            try {
                solved.add(problem.solve());
            } catch (FourstepException e) {
                remarks.add(problem.plan().title() + " is left out. " + e.getMessage());
                last = e;
            }
        }
        if (solved.isEmpty()) {
            throw last;
        }
        return new Comparison(solved, remarks);
    }

    /** The solutions, in order. */
    public List<Solution> solutions() {
        return List.copyOf(solutions.values());
    }

    /** A Tablesaw table with a row for each solution. */
    public Table table() {
        return Tablesaw.table("Comparison", board.summary());
    }

    /** A Tablesaw table of one result, such as {@code "trips"}: a row for each cell and a column for each solution. */
    public Table table(String result) {
        return Tablesaw.table(result, board.cells(result, View.of(Extent.ALL)));
    }

    /** The convergence of each solution, on one XChart chart. */
    public XYChart convergence() {
        if (board.convergences().isEmpty()) {
            throw new FourstepException("None of these methods iterates, so there is no convergence to plot.");
        }
        return ConvergenceBoard.chart(board.convergences());
    }

    @Override
    public List<Block> page(Extent extent) {
        return page(View.of(extent));
    }

    @Override
    public List<Block> page(View view) {
        view.checkWhole("A comparison");
        return board.page(view, warnings);
    }

    @Override
    public JsonObject json() {
        return new JsonObject(Map.of(
                "solutions",
                solutions().stream().map(solution -> solution.json().members()).toList()));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
