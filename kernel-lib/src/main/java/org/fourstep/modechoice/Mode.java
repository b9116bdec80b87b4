package org.fourstep.modechoice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Equation;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Working;
import org.jspecify.annotations.Nullable;

/** A way of travelling, with its utility and its attributes. Immutable. */
public final class Mode {
    private final String name;
    private final @Nullable Equation utility;
    private final Map<String, Object> attributes;

    private Mode(String name, @Nullable Equation utility, Map<String, Object> attributes) {
        this.name = name;
        this.utility = utility;
        this.attributes = attributes;
    }

    /** A mode with no utility of its own. */
    public static Mode of(String name) {
        return new Mode(Labels.text(name), null, Map.of());
    }

    /** A mode with a typed utility, such as {@code "1 - 0.1 time - 0.05 cost"}. */
    public static Mode of(String name, String utility) {
        return new Mode(Labels.text(name), linear("The utility of " + Words.clip(name), utility), Map.of());
    }

    /** A mode whose utility is known. */
    public static Mode of(String name, double utility) {
        return new Mode(
                Labels.text(name),
                Equation.constant(Range.ANY.checked("utility", "of " + Words.clip(name), utility)),
                Map.of());
    }

    /** This with the value of an attribute, such as {@code with("time", 15)}. */
    public Mode with(String attribute, double value) {
        return put(attribute, Range.ANY.checked(attribute, "of " + Words.clip(name), value));
    }

    /** This with an attribute for each pair of zones. A dash means that the mode does not serve the pair. */
    public Mode with(String attribute, Matrix values) {
        return put(attribute, values);
    }

    /** The name that results give it. */
    public String name() {
        return name;
    }

    /** The names that its utility uses, and that it has no value for. */
    @Internal
    public List<String> missingAttributes() {
        return utility().stream()
                .flatMap(equation -> equation.variables().stream())
                .filter(variable -> !attributes.containsKey(variable))
                .toList();
    }

    /** Whether its utility uses an attribute. */
    @Internal
    public boolean uses(String attribute) {
        return utility != null && utility.variables().contains(attribute);
    }

    /** What one more unit of an attribute adds to its utility, where every attribute is 1. */
    @Internal
    public double coefficient(String attribute) {
        return utility()
                .map(equation -> equation.right(k -> equation.variables().get(k).equals(attribute) ? 2 : 1)
                                .value()
                        - equation.right(k -> 1).value())
                .orElse(0.0);
    }

    private Mode put(String attribute, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(attributes);
        more.put(Labels.text(attribute), value);
        return new Mode(name, utility, more);
    }

    static Equation linear(String what, String text) {
        Equation equation = Equation.parse(what, text);
        if (equation.isLogarithmic()) {
            throw new FourstepException(
                    what + " is " + Words.quote(text) + ". Give the quantity itself, and not its logarithm.");
        }
        return equation;
    }

    /** The names of some modes, which must be two or more. */
    static Labels names(List<Mode> modes) {
        if (modes.size() < 2) {
            throw Checks.refuse(
                    "modes",
                    "there ",
                    modes.size() == 1 ? "is only one" : "are none",
                    ", so there is no choice. Give two or more.");
        }
        return Checks.about(
                "modes", () -> Labels.of(modes.stream().map(Mode::name).toList()));
    }

    /** Records the attributes that are single numbers as one table, and leaves the recorder over the modes. */
    static void given(Working working, List<Mode> modes) {
        List<String> names = modes.stream()
                .flatMap(mode ->
                        mode.attributes.keySet().stream().filter(key -> mode.attributes.get(key) instanceof Double))
                .distinct()
                .toList();
        working.over("mode", names(modes), Labels.NONE);
        names.forEach(name -> working.given(
                Quantity.byRow(name, Kind.NUMBER, "", name),
                Vectors.of(
                        modes.size(),
                        i -> modes.get(i).attributes.get(name) instanceof Double value ? value : Double.NaN)));
    }

    Optional<Equation> utility() {
        return Optional.ofNullable(utility);
    }

    /** Each a number or a matrix. */
    Map<String, Object> attributes() {
        return attributes;
    }

    @Override
    public String toString() {
        return "The mode " + name + (utility == null ? "" : ", with utility " + utility)
                + (attributes.isEmpty()
                        ? ""
                        : "; it has "
                                + Words.list(attributes.entrySet().stream()
                                        .map(each -> each.getKey()
                                                + (each.getValue() instanceof Double value
                                                        ? " = " + Numbers.plain(value)
                                                        : ""))
                                        .toList()));
    }
}
