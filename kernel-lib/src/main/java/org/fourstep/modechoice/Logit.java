package org.fourstep.modechoice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Equation;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/**
 * The logit model: each mode's share is e^U over the sum of e^U. Modes may be nested.
 *
 * <p>If the trips or any attribute is a matrix, every pair of zones is split.
 */
public final class Logit extends Method<Logit, SplitSolution> {
    private static final Option<List<Mode>> MODES = new Option<>("modes", "the modes");
    private static final Option<Equation> UTILITY = new Option<>("utility", "a utility");
    private static final Option<Equation> COST = new Option<>("generalisedCost", "a generalised cost");
    private static final Option<Double> BETA = new Option<>("beta", "the β of U = −β × cost");
    private static final Option<List<Nesting.Nest>> NESTS = new Option<>("nests", "the nests");
    private static final Option<Boolean> UNSCALED = new Option<>("unscaled", "true or false");
    private static final Option<List<String>> SENSITIVITY =
            new Option<>("sensitivity", "a mode and one of its attributes");

    private Logit(Givens givens) {
        super("logit", "Logit model", givens, Logit::new, SplitSolution::new);
    }

    /** Starts a problem from its modes. */
    public static Logit of(Mode... modes) {
        return new Logit(Givens.NONE.with(MODES, List.of(modes)));
    }

    /** The utility of every mode that has none of its own. */
    public Logit utility(String equation) {
        return with(UTILITY, Mode.linear("The utility", equation));
    }

    /** Takes each utility as −β times the mode's generalised cost. */
    public Logit beta(double beta) {
        return with(BETA, Range.POSITIVE.checked("beta", "", beta));
    }

    /** That cost, such as {@code "0.03 ride + 0.06 wait + fare"}. The default is the attribute {@code cost}. */
    public Logit generalisedCost(String equation) {
        return with(COST, Mode.linear("The generalised cost", equation));
    }

    /** The trips to share. */
    public Logit trips(double trips) {
        return with(Shares.ALL_TRIPS, trips);
    }

    /** The trips of each pair of zones. */
    public Logit trips(Matrix trips) {
        return with(Shares.ALL_TRIPS, trips);
    }

    /** Adds a nest of modes that are alike. The nearer its scale λ is to 0, the more alike they are. */
    public Logit nest(String name, double scale, String... modes) {
        Nesting.Nest nest = new Nesting.Nest(
                Labels.text(name),
                Range.POSITIVE.checked("nests", "the scale of " + Words.clip(name), scale),
                Labels.of(List.of(modes)).names());
        return with(
                NESTS,
                Stream.concat(givens.find(NESTS).orElse(List.of()).stream(), Stream.of(nest))
                        .toList());
    }

    /** Shares within a nest go by U, and not by U ÷ λ, as some textbooks have it. */
    public Logit unscaled() {
        return with(UNSCALED, true);
    }

    /** Adds the elasticity of each share to one attribute of one mode, and the chart of the shares against it. */
    public Logit sensitivity(String mode, String attribute) {
        return with(SENSITIVITY, List.of(Labels.text(mode), Labels.text(attribute)));
    }

    /** Names the zones of matrices that have no labels. */
    public Logit zones(Object... names) {
        return with(Givens.ZONES, Checks.names(names));
    }

    @Override
    protected void work(Working working) {
        List<Mode> modes = givens.need(MODES);
        working.givens();
        Utilities utilities = utilities(working, modes);
        Nesting nesting =
                new Nesting(working, Mode.names(modes), givens.find(NESTS).orElse(List.of()), givens.has(UNSCALED));
        Mode.given(working, modes);
        boolean matrices = modes.stream()
                        .flatMap(mode -> mode.attributes().values().stream())
                        .anyMatch(Matrix.class::isInstance)
                || (givens.has(Shares.ALL_TRIPS) && givens.need(Shares.ALL_TRIPS) instanceof Matrix);
        working.findings()
                .describe(
                        "A traveller takes the mode of the highest utility, but part of each utility is unknown to us. That makes a mode's share its $e^U$ over the sum of them all, so only differences in utility matter.");
        nesting.describe(working.findings());
        if (matrices) {
            if (givens.has(SENSITIVITY)) {
                throw Checks.refuse(
                        "sensitivity",
                        "it is for one pair of zones, but this problem has matrices. Give that pair's numbers alone.");
            }
            new LogitMatrices(working, givens, utilities, nesting).record();
            return;
        }
        Optional<Values> trips = givens.recordIfGiven(working, Shares.ALL_TRIPS);
        Values u = utilities.record(working);
        Values shares = LogitTable.shares(working, u, nesting);
        Shares.conclude(working, shares, trips);
        givens.find(SENSITIVITY)
                .ifPresent(asked ->
                        new Sensitivity(utilities, nesting, asked.get(0), asked.get(1)).record(working, u, shares));
        Sensitivity.curve(working.findings(), nesting, u, shares);
    }

    private Utilities utilities(Working working, List<Mode> modes) {
        if (!givens.has(BETA) && !givens.has(COST)) {
            return new Utilities(working, modes, givens.find(UTILITY), OptionalDouble.empty());
        }
        if (givens.has(UTILITY)
                || modes.stream().anyMatch(mode -> mode.utility().isPresent())) {
            throw Checks.refuse(
                    givens.has(BETA) ? "beta" : "generalisedCost",
                    "it makes utilities from costs, but a utility is typed as well. Keep one or the other.");
        }
        return new Utilities(
                working,
                modes,
                givens.find(COST).or(() -> Optional.of(Equation.parse("cost", "cost"))),
                OptionalDouble.of(givens.need(BETA)));
    }
}
