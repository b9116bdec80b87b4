package org.fourstep.modechoice;

import static org.fourstep.internal.record.Quantity.Trait.EACH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Equation;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Notation;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Each mode's equation, checked against its attributes. With a β, the equations are generalised costs. */
final class Utilities {
    static final Quantity UTILITIES =
            Quantity.byRow("utilities", Kind.UTILITY, "U", "utility").headed().with(EACH);
    private static final Mistake NO_CONSTANT = new Mistake("constant-forgotten", "that leaves out the mode's constant");
    private static final Mistake OTHER_MODE =
            new Mistake("wrong-coefficients", "that uses another mode's coefficients; each has its own equation");

    final List<Mode> modes;
    private final List<Equation> equations = new ArrayList<>();
    private final OptionalDouble beta;

    /** States the equations among the givens. */
    Utilities(Working working, List<Mode> modes, Optional<Equation> shared, OptionalDouble beta) {
        this.modes = modes;
        this.beta = beta;
        String what = beta.isPresent() ? "generalised cost" : "utility";
        shared.ifPresent(equation -> working.state(equation.written(Notation.math(beta.isPresent() ? "c" : "U"))));
        beta.ifPresent(value ->
                working.state(Notation.math("U = −β × c"), ", with ", Notation.math("β"), " = ", Numbers.plain(value)));
        for (Mode mode : modes) {
            Equation equation = mode.utility()
                    .or(() -> shared)
                    .orElseThrow(() -> Checks.refuse(
                            "modes",
                            Words.quote(mode.name()),
                            " has no utility. Give it one, such as -0.1 time - 0.05 cost."));
            Set<String> known = mode.attributes().keySet();
            for (String variable : equation.variables()) {
                if (!known.contains(variable)) {
                    throw Checks.refuse(
                            "modes",
                            "the ",
                            what,
                            " of ",
                            Words.quote(mode.name()),
                            " uses ",
                            Words.quote(variable),
                            ", but the mode has no such attribute. Give it a value, 0 if there is none.",
                            known.isEmpty() ? "" : " It has: " + Words.list(known) + ".");
                }
            }
            List<String> unused = known.stream()
                    .filter(name -> !equation.variables().contains(name))
                    .toList();
            if (!unused.isEmpty()) {
                working.findings()
                        .warn("The " + what + " of " + Words.quote(mode.name()) + " does not use " + Words.list(unused)
                                + ", which therefore changes nothing.");
            }
            mode.utility()
                    .ifPresent(own -> working.state(own.written(
                            Inline.of(Notation.math("U"), new Inline.Sub(Inline.of(Words.clip(mode.name())))))));
            equations.add(equation);
        }
    }

    List<String> variables(int mode) {
        return equations.get(mode).variables();
    }

    /** A mode's utility, for any values of its attributes. */
    Expr at(int mode, ToDoubleFunction<String> attribute) {
        Expr typed = typed(mode, attribute);
        return beta.isPresent() ? fromCost(typed) : typed;
    }

    /** An attribute that is one number. */
    double number(int mode, String attribute) {
        return (Double) modes.get(mode).attributes().getOrDefault(attribute, 0.0);
    }

    private Expr typed(int mode, ToDoubleFunction<String> attribute) {
        return equations
                .get(mode)
                .right(k -> attribute.applyAsDouble(variables(mode).get(k)));
    }

    private Expr fromCost(Expr cost) {
        return Expr.symbol("β", Kind.COEFFICIENT, beta.orElseThrow()).negated().times(cost);
    }

    /** Records the step {@code utilities}, for one pair of zones. */
    Values record(Working working) {
        working.step("utilities", "The utilities");
        IntFunction<Expr> own = i -> typed(i, name -> number(i, name));
        Values utilities;
        if (beta.isPresent()) {
            Values costs = working.record(
                    Quantity.byRow("costs", Kind.NUMBER, "c", "generalised cost")
                            .headed()
                            .with(EACH),
                    own);
            utilities = working.record(UTILITIES.formula("−β × c_i"), i -> fromCost(costs.at(i)));
        } else {
            IntToDoubleFunction constant =
                    i -> variables(i).isEmpty() ? 0 : typed(i, name -> 0).value();
            IntToDoubleFunction borrowed = i ->
                    typed(0, name -> number(i, name)).value() - constant.applyAsDouble(0) + constant.applyAsDouble(i);
            boolean constants = IntStream.range(0, modes.size())
                    .mapToDouble(constant)
                    .anyMatch(value -> value != 0 && Double.isFinite(value));
            boolean differ = IntStream.range(0, modes.size())
                            .allMatch(
                                    i -> !variables(i).isEmpty() && variables(0).containsAll(variables(i)))
                    && IntStream.range(0, modes.size())
                            .anyMatch(i -> Math.abs(borrowed.applyAsDouble(i)
                                            - own.apply(i).value())
                                    > 1e-9);
            utilities = working.record(
                    UTILITIES,
                    own,
                    Route.all(
                            NO_CONSTANT
                                    .givesEach(i -> own.apply(i).value() - constant.applyAsDouble(i))
                                    .when(constants),
                            OTHER_MODE.givesEach(borrowed).when(differ)));
        }
        working.findings().result("utilities", new Keyed(utilities.series()));
        return utilities;
    }
}
