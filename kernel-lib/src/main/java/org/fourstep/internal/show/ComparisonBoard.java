package org.fourstep.internal.show;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Decimals;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Convergence;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Run;

/** Lays out several solutions of one problem side by side. */
public final class ComparisonBoard {
    private final Map<String, Run> runs;

    public ComparisonBoard(Map<String, Run> runs) {
        this.runs = runs;
    }

    public List<Block> page(View view, List<String> warnings) {
        List<Block> page = new ArrayList<>(List.of(Block.heading(1, "Side by side")));
        page.addAll(Block.warnings(warnings));
        page.add(summary());
        for (String key : tabularResults()) {
            page.add(Block.heading(2, Words.capital(Words.spaced(key))));
            page.add(cells(key, view));
        }
        if (convergences().size() == runs.size()) {
            page.add(Block.heading(2, "Convergence"));
            page.add(ConvergenceBoard.figure(convergences()));
        }
        return page;
    }

    /** A row for each solution: how it ended, or else the numbers in its result. */
    public Block.Tabular summary() {
        boolean iterated = convergences().size() == runs.size();
        List<String> keys = shared(Number.class);
        List<Quantity> measures =
                iterated ? convergences().values().iterator().next().measures() : List.of();
        List<Cell> head = new ArrayList<>(List.of(Cell.head("Method")));
        Stream<String> titles = iterated
                ? Stream.concat(
                        Stream.of("outcome", "iterations"), measures.stream().map(Quantity::noun))
                : keys.stream().map(Words::spaced);
        titles.forEach(title -> head.add(Cell.head(Words.capital(title))));
        List<List<Cell>> rows = new ArrayList<>(List.of(head));
        runs.forEach((name, run) -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.label(name)));
            if (iterated) {
                row.addAll(ending(run.findings().convergence().orElseThrow(), measures));
            } else {
                keys.forEach(
                        key -> row.add(number(result(run, key, Number.class).doubleValue())));
            }
            rows.add(row);
        });
        return new Block.Tabular(Inline.empty(), rows);
    }

    /** A row for each cell of a result, and a column for each solution. */
    public Block.Tabular cells(String key, View view) {
        if (!tabularResults().contains(key)) {
            throw new FourstepException("These solutions do not share a table called " + Words.quote(key) + ". "
                    + Words.suggest(key, tabularResults()));
        }
        Matrix first = result(runs.values().iterator().next(), key, Matrix.class);
        List<Matrix> matrices = runs.values().stream()
                .map(run -> result(run, key, Matrix.class).arranged(first.rowSide(), first.columnSide(), key))
                .toList();
        int width = first.columnSide().size();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("From", "To"), runs.keySet().stream())
                .map(Cell::head)
                .toList());
        int decimals = matrices.stream()
                .mapToInt(matrix ->
                        Decimals.of(Kind.TRIPS, matrix.grid(), matrix.rowSide().size(), width))
                .max()
                .orElse(0);
        for (int k : view.extent().ends(first.rowSide().size() * width)) {
            List<Cell> row = new ArrayList<>();
            row.add(Cell.text(
                    Cell.Role.TEXT, k < 0 ? "⋮" : Words.clip(first.rowSide().get(k / width))));
            row.add(Cell.text(
                    Cell.Role.TEXT, k < 0 ? "⋮" : Words.clip(first.columnSide().get(k % width))));
            for (Matrix matrix : matrices) {
                double value = k < 0 ? Double.NaN : matrix.grid().get(k / width, k % width);
                row.add(Cell.number(
                        k < 0 ? "⋮" : Numbers.fixed(value, view.decimals().getOrDefault(Kind.TRIPS, decimals)), value));
            }
            rows.add(row);
        }
        return new Block.Tabular(Inline.empty(), rows);
    }

    public Map<String, Convergence> convergences() {
        Map<String, Convergence> all = new LinkedHashMap<>();
        runs.forEach((name, run) -> run.findings().convergence().ifPresent(convergence -> all.put(name, convergence)));
        return all;
    }

    /** The matrices that every solution has, over the same zones. */
    private List<String> tabularResults() {
        return shared(Matrix.class).stream()
                .filter(key -> runs.values().stream()
                                .map(run -> result(run, key, Matrix.class))
                                .map(matrix ->
                                        List.of(Set.copyOf(matrix.rowLabels()), Set.copyOf(matrix.columnLabels())))
                                .distinct()
                                .count()
                        == 1)
                .toList();
    }

    private List<String> shared(Class<?> type) {
        return runs.values().iterator().next().findings().results().keySet().stream()
                .filter(key -> runs.values().stream()
                        .allMatch(
                                run -> type.isInstance(run.findings().results().get(key))))
                .toList();
    }

    private static List<Cell> ending(Convergence convergence, List<Quantity> measures) {
        List<Cell> cells = new ArrayList<>();
        cells.add(Cell.text(Cell.Role.TEXT, ConvergenceBoard.outcome(convergence)));
        cells.add(number(convergence.iterations()));
        for (Quantity measure : measures) {
            int place =
                    convergence.measures().stream().map(Quantity::id).toList().indexOf(measure.id());
            cells.add(
                    place < 0
                            ? Cell.BLANK
                            : ConvergenceBoard.measure(
                                    measure, convergence.rows().get(convergence.iterations())[place]));
        }
        return cells;
    }

    private static Cell number(double value) {
        return Cell.number(Kind.NUMBER.format(value), value);
    }

    private static <T> T result(Run run, String key, Class<T> type) {
        return type.cast(Objects.requireNonNull(run.findings().results().get(key)));
    }
}
