package org.fourstep.modechoice;

import static org.fourstep.internal.record.Quantity.Trait.EACH;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Pivot-point logit: new shares from today's, and from the changes in utility alone. */
public final class PivotLogit extends Method<PivotLogit, SplitSolution> {
    private static final Datum SHARES = Datum.byRow("shares", Kind.SHARE, "p", "present share", Range.FRACTION);
    private static final Datum CHANGES =
            Datum.byRow("utilityChanges", Kind.UTILITY, "ΔU", "change in utility", Range.ANY);
    private static final Mistake NO_SHARES = new Mistake(
            "base-shares-forgotten", "that leaves out today's shares; multiply each exponential by its own");
    private static final Mistake REVERSED =
            new Mistake("change-reversed", "that takes the change the wrong way; a better mode has a positive change");

    private PivotLogit(Givens givens) {
        super("pivot-logit", "Pivot-point logit", givens, PivotLogit::new, SplitSolution::new);
    }

    /** Starts a problem from today's shares, as in {@code Series.of("car", 0.7).and("bus", 0.3)}. */
    public static PivotLogit of(Series shares) {
        return new PivotLogit(Givens.NONE.with(SHARES, shares));
    }

    /** The change in each mode's utility. A labelled list may leave out the modes that do not change. */
    public PivotLogit utilityChanges(Series changes) {
        return with(CHANGES, changes);
    }

    /** The same, in the order of the shares. */
    public PivotLogit utilityChanges(double... changes) {
        return utilityChanges(Series.of(changes));
    }

    /** The trips to share. */
    public PivotLogit trips(double trips) {
        return with(Shares.ALL_TRIPS, trips);
    }

    @Override
    protected void work(Working working) {
        Labels modes = ((Series) givens.need(SHARES)).side();
        working.over("mode", modes, Labels.NONE);
        working.givens();
        Values shares = givens.record(working, SHARES);
        Checks.addUp(working, shares);
        Series typed = (Series) givens.need(CHANGES);
        for (String mode : modes.names()) {
            typed = typed.side().named() && !typed.side().has(mode) ? typed.and(mode, 0) : typed;
        }
        Values changes = CHANGES.record(working, typed);
        Optional<Values> trips = givens.recordIfGiven(working, Shares.ALL_TRIPS);
        working.findings()
                .describe(
                        "Today's shares already hold everything that does not change, the constants too. A mode that has no share today gets none.");
        working.step("shares", "The new shares");
        working.repeat(shares.as(shares.quantity().named("presentShares", "present share")));
        working.repeat(changes);
        double shift = Nesting.shift(
                IntStream.range(0, modes.size()).filter(i -> shares.get(i) > 0).mapToDouble(changes::get));
        Values weights = working.record(
                Quantity.byRow("weights", Kind.WEIGHT, "w", "weight")
                        .headed()
                        .formula("p_i × e^{ΔU_i}")
                        .with(EACH),
                i -> shares.get(i) == 0
                        ? Expr.because(0, "it has no share today")
                        : shares.at(i).times(Nesting.exponential(changes.at(i), shift)),
                NO_SHARES.givesEach(i -> Math.exp(changes.get(i))),
                REVERSED.givesEach(i -> shares.get(i) * Math.exp(-changes.get(i))));
        Shares.conclude(working, Shares.of(working, weights, "{w_i}/{Σ w}"), trips);
    }
}
