package org.fourstep.modechoice;

import static org.fourstep.internal.record.Quantity.Trait.EACH;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The table of utility, e^U and share for one pair of zones, and the two that come before it when modes are nested. */
final class LogitTable {
    private static final Quantity EXPONENTIALS =
            Quantity.byRow("exponentials", Kind.WEIGHT, "w", "exponential").headed();
    private static final Mistake NOT_RAISED =
            new Mistake("not-exponentiated", "that shares by the utilities themselves; raise e to each first");
    private static final Mistake SIGN_DROPPED = new Mistake(
            "sign-dropped", "that drops the minus signs, so the worst mode wins; keep them in the exponent");
    private static final Mistake BASE_TEN = new Mistake("base-ten", "that raises 10 to the utility; the base is e");
    private static final Mistake NOT_SCALED = new Mistake("scale-forgotten", "that leaves out the nest's scale");
    private static final Mistake CONDITIONAL =
            new Mistake("nest-share-forgotten", "that is the share within the nest; multiply it by the nest's own");

    private LogitTable() {}

    /** Records the steps up to {@code shares}, and leaves that one open. */
    static Values shares(Working working, Values utilities, Nesting nesting) {
        if (!nesting.isFlat()) {
            return nested(working, utilities, nesting);
        }
        working.step("shares", "The shares");
        working.repeat(utilities);
        return shares(working, utilities);
    }

    private static Values shares(Working working, Values u) {
        double shift = Nesting.shift(Arrays.stream(u.array()));
        if (shift != 0) {
            working.note(
                    "These exponentials are beyond a calculator, so the largest utility is taken off each first. That changes no share.");
        }
        Values weights = working.record(
                EXPONENTIALS.formula(shift == 0 ? "e^{U_i}" : "e^{U_i − 'max' U}"),
                i -> Nesting.exponential(u.at(i), shift),
                SIGN_DROPPED.givesEach(i -> Math.exp(shift - u.get(i))),
                BASE_TEN.givesEach(i -> Math.pow(10, u.get(i) - shift)));
        return Shares.of(
                working,
                weights,
                "{w_i}/{Σ w}",
                NOT_RAISED.givesEach(i -> u.get(i) / u.sum().value()));
    }

    private static Values nested(Working working, Values u, Nesting nesting) {
        working.step("within nests", "Within the nests");
        working.repeat(u);
        Values v = working.record(
                Quantity.byRow("scaledUtilities", Kind.UTILITY, "V", "utility within its nest")
                        .heading("Within"),
                i -> nesting.within(i, u.at(i)));
        IntToDoubleFunction shift =
                branch -> Nesting.shift(Arrays.stream(nesting.members(branch)).mapToDouble(v::get));
        Values weights = working.record(
                EXPONENTIALS.formula("e^{V_i}"),
                i -> Nesting.exponential(v.at(i), shift.applyAsDouble(nesting.branchOf(i))));
        Values within = working.record(
                Quantity.byRow("shares", Kind.SHARE, "q", "share of its nest")
                        .headed()
                        .with(EACH),
                i -> nesting.isBare(nesting.branchOf(i))
                        ? Expr.because(1, "it is in no nest")
                        : weights.at(i).over(weights.sumOf(nesting.members(nesting.branchOf(i)))));

        working.over("branch", nesting.branchNames(), Labels.NONE);
        working.step("between nests", "Between the nests");
        IntFunction<Expr> utility = b -> nesting.isBare(b)
                ? u.at(nesting.members(b)[0])
                : nesting.logSum(b, weights.sumOf(nesting.members(b)), shift.applyAsDouble(b));
        Values branches = shares(
                working,
                working.record(
                        Utilities.UTILITIES,
                        utility,
                        NOT_SCALED.givesEach(
                                b -> utility.apply(b).value() / nesting.scale(b).value())));

        working.over("mode", nesting.modes, Labels.NONE);
        working.step("shares", "The shares");
        working.repeat(within.as(within.quantity().named("withinNest", "share of its nest")));
        return working.record(
                Shares.SHARES.formula("q_i × P_{'nest'}").with(EACH),
                i -> within.at(i).times(branches.at(nesting.branchOf(i))),
                CONDITIONAL.givesEach(within::get));
    }
}
