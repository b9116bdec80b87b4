package org.fourstep.generation;

import static org.fourstep.internal.record.Quantity.Trait.PARTIAL;
import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Chooses predictors one decision at a time, each a step: {@code selection 1}, {@code selection 2} and so on. */
final class Stepwise {
    private static final List<String> DECISIONS = List.of("stays out", "enters", "stays in", "leaves", "collinear");
    private static final Quantity WITHOUT = Quantity.byRow("without", Kind.NUMBER, "S", "residual squares without it")
            .heading("Without it")
            .with(ROUTINE);
    private static final Quantity WITH = Quantity.byRow("with", Kind.NUMBER, "S′", "residual squares with it")
            .heading("With it")
            .with(ROUTINE);
    private static final Quantity FREEDOM = Quantity.byRow("freedom", Kind.COUNT, "d", "degrees of freedom")
            .heading("Freedom")
            .with(ROUTINE);
    private static final Quantity PARTIAL_F = Quantity.byRow("partialF", Kind.NUMBER, "F", "partial F")
            .heading("Partial")
            .formula("{S_i − S′_i}/{S′_i} × d_i")
            .with(PARTIAL);

    private final Working working;
    private final RegressionData data;
    private final double enter;
    private final double remove;
    private final List<Integer> chosen = new ArrayList<>();

    Stepwise(Working working, RegressionData data, double enter, double remove) {
        this.working = working;
        this.data = data;
        this.enter = enter;
        this.remove = remove;
    }

    /** The places of the predictors that are kept, in the order in which they were named. */
    List<Integer> select() {
        working.findings()
                .describe("Start with no predictor. At each step, drop the weakest if its partial $F$ is below "
                        + Numbers.plain(remove) + "; otherwise add the strongest if its $F$ is at least "
                        + Numbers.plain(enter) + ".");
        working.over("predictor", data.names(), Labels.NONE);
        Set<Set<Integer>> tried = new HashSet<>();
        boolean changed = true;
        for (int number = 1; changed && tried.add(Set.copyOf(chosen)); number++) {
            changed = decide(number);
        }
        if (chosen.isEmpty()) {
            working.findings()
                    .warn(
                            "No predictor reaches the F to enter, so the model is the mean alone. Lower fToEnter, or collect more data.");
        }
        working.findings()
                .result("selected", chosen.stream().map(data.names()::get).toList());
        return chosen.stream().sorted().toList();
    }

    private boolean decide(int number) {
        working.step("selection " + number, "Selection " + number);
        working.state(
                Words.capital(
                        chosen.isEmpty()
                                ? "no predictor yet"
                                : "with "
                                        + Words.list(chosen.stream()
                                                .map(data.names()::get)
                                                .toList())),
                ".");
        List<Integer> present = List.copyOf(chosen);
        IntPredicate collinear = k ->
                !present.contains(k) && !data.squares().explaining(present, k).isEmpty();
        IntFunction<List<Integer>> others =
                k -> present.stream().filter(other -> other != k).toList();
        IntFunction<List<Integer>> including = k -> collinear.test(k)
                ? present
                : Stream.concat(others.apply(k).stream(), Stream.of(k)).toList();
        Values without = working.record(WITHOUT, k -> squares(others.apply(k)));
        Values with = working.record(WITH, k -> squares(including.apply(k)));
        Values freedom = working.record(
                FREEDOM,
                k -> Expr.symbol("n", Kind.COUNT, data.size())
                        .minus(Expr.word(
                                "coefficients", Kind.COUNT, others.apply(k).size() + 2)));
        Values f = working.record(
                PARTIAL_F,
                k -> with.get(k) == 0
                        ? Expr.because(Double.NaN, "the fit is exact")
                        : without.at(k).minus(with.at(k)).over(with.at(k)).times(freedom.at(k)));
        IntToDoubleFunction strength = k ->
                !Double.isNaN(f.get(k)) ? Numbers.tidy(f.get(k)) : without.get(k) > 0 ? Double.POSITIVE_INFINITY : 0;
        Comparator<Integer> byStrength = Comparator.comparingDouble(strength::applyAsDouble);
        int moved = present.stream()
                .min(byStrength)
                .filter(k -> strength.applyAsDouble(k) < remove)
                .or(() -> IntStream.range(0, data.names().size())
                        .filter(k -> !present.contains(k) && !collinear.test(k))
                        .boxed()
                        .max(byStrength)
                        .filter(k -> strength.applyAsDouble(k) >= enter))
                .orElse(-1);
        working.record(
                Quantity.choice("decisions", "decision", DECISIONS).headed().with(ROUTINE),
                k -> collinear.test(k)
                        ? Expr.because(5, "it follows exactly from those that are in")
                        : present.contains(k)
                                ? Expr.because(
                                        k == moved ? 4 : 3,
                                        k == moved
                                                ? "it is the weakest, and its F is too low"
                                                : "it is not the weakest with too low an F")
                                : Expr.because(
                                        k == moved ? 2 : 1,
                                        k == moved
                                                ? "it is the strongest, and its F is high enough"
                                                : strength.applyAsDouble(k) < enter
                                                        ? "its F is too low"
                                                        : "one predictor moves at a time"));
        if (moved < 0) {
            working.note("No predictor enters or leaves, so the selection ends.");
            return false;
        }
        working.note(Inline.strong(data.names().get(moved)), present.contains(moved) ? " leaves." : " enters.");
        return chosen.remove(Integer.valueOf(moved)) || chosen.add(moved);
    }

    private Expr squares(List<Integer> predictors) {
        return Expr.because(
                data.squares().fit(predictors).residualSquares(),
                "a fit on "
                        + (predictors.isEmpty()
                                ? "the mean alone"
                                : Words.list(predictors.stream()
                                        .map(data.names()::get)
                                        .toList()))
                        + " leaves that");
    }
}
