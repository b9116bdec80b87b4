package org.fourstep.modechoice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.page.Notation;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Working;

/** The tree of a logit model. A mode that is in no nest is a branch of its own. */
final class Nesting {
    // Past this, e^U leaves a calculator's range.
    private static final double LARGEST_EXPONENT = 200;

    final Labels modes;
    final List<Nest> branches = new ArrayList<>();
    private final int[] branchOf;
    private final int[][] members;
    private final boolean unscaled;
    private final boolean flat;

    record Nest(String name, double scale, List<String> modes) {}

    /** Checks the nests, and states them among the givens. */
    Nesting(Working working, Labels modes, List<Nest> nests, boolean unscaled) {
        this.modes = modes;
        this.unscaled = unscaled;
        this.flat = nests.isEmpty();
        Map<String, Nest> homes = new HashMap<>();
        for (Nest nest : nests) {
            if (nest.modes.isEmpty()) {
                throw Checks.refuse("nests", Words.quote(nest.name), " has no modes. Name those that are in it.");
            }
            for (String mode : nest.modes) {
                Checks.about("nests", () -> modes.placeOf(mode, "mode"));
                if (homes.put(mode, nest) != null) {
                    throw Checks.refuse("nests", Words.quote(mode), " is in two nests. Keep it in one.");
                }
            }
            if (nest.scale > 1) {
                working.findings()
                        .warn(
                                Checks.sentence(
                                        "The scale of ",
                                        Words.quote(nest.name),
                                        " is ",
                                        nest.scale,
                                        ". Above 1, the model no longer describes travellers who choose the best mode. If your book divides by its parameter the other way, give 1 ÷ it."));
            }
            working.state(
                    "The nest ",
                    Words.clip(nest.name),
                    " holds ",
                    Words.list(nest.modes),
                    ", with scale ",
                    Notation.math("λ"),
                    " = ",
                    Numbers.plain(nest.scale),
                    ".");
        }
        List<Nest> each = modes.names().stream()
                .map(mode -> homes.getOrDefault(mode, new Nest(mode, 1, List.of(mode))))
                .toList();
        branches.addAll(each.stream().distinct().toList());
        Checks.about("nests", this::branchNames);
        this.branchOf = each.stream().mapToInt(branches::indexOf).toArray();
        this.members = Vectors.grouped(modes.size(), branches.size(), i -> branchOf[i]);
    }

    void describe(Findings findings) {
        if (!flat) {
            findings.describe("Within a nest the shares go by $e^V$, where $V = " + (unscaled ? "U" : "U ÷ λ")
                    + "$. The nest then competes as one, with utility $λ × 'ln' Σ e^V$.");
        }
    }

    boolean isFlat() {
        return flat;
    }

    Labels branchNames() {
        return Labels.of(branches.stream().map(Nest::name).toList());
    }

    int branchOf(int mode) {
        return branchOf[mode];
    }

    int[] members(int branch) {
        return members[branch];
    }

    /** Whether a branch is one mode, and no nest. */
    boolean isBare(int branch) {
        return members[branch].length == 1 && branches.get(branch).scale == 1;
    }

    Expr scale(int branch) {
        return Expr.symbol("λ", Kind.FACTOR, branches.get(branch).scale);
    }

    /** A utility as it counts within its nest. */
    Expr within(int mode, Expr utility) {
        return unscaled || isBare(branchOf[mode]) ? utility : utility.over(scale(branchOf[mode]));
    }

    /** What to take off some utilities, so that their exponentials can be held. It is 0 unless they are huge. */
    static double shift(DoubleStream utilities) {
        double largest =
                utilities.filter(utility -> !Double.isNaN(utility)).max().orElse(0);
        return Math.abs(largest) > LARGEST_EXPONENT ? largest : 0;
    }

    static Expr exponential(Expr utility, double shift) {
        return (shift == 0 ? utility : utility.minus(Expr.constant(Numbers.tidy(shift)))).exp();
    }

    /** A nest's utility, from the sum of its shifted exponentials. */
    Expr logSum(int branch, Expr sum, double shift) {
        return scale(branch).times(shift == 0 ? sum.ln() : sum.ln().plus(Expr.constant(Numbers.tidy(shift))));
    }

    /** A mode's share in one expression. A mode whose utility is undefined is not on offer. */
    Expr share(int mode, IntFunction<Expr> utility) {
        int own = branchOf[mode];
        Expr branch = part(
                branchUtility(own, utility),
                IntStream.range(0, members.length)
                        .mapToObj(b -> branchUtility(b, utility))
                        .filter(u -> !Double.isNaN(u.value()))
                        .toList());
        return isBare(own)
                ? branch
                : part(within(mode, utility.apply(mode)), offered(own, utility)).times(branch);
    }

    private List<Expr> offered(int branch, IntFunction<Expr> utility) {
        return Arrays.stream(members[branch])
                .mapToObj(mode -> within(mode, utility.apply(mode)))
                .filter(u -> !Double.isNaN(u.value()))
                .toList();
    }

    private Expr branchUtility(int branch, IntFunction<Expr> utility) {
        if (isBare(branch)) {
            return utility.apply(members[branch][0]);
        }
        List<Expr> offered = offered(branch, utility);
        double shift = shift(offered.stream().mapToDouble(Expr::value));
        return offered.isEmpty()
                ? Expr.constant(Double.NaN)
                : logSum(branch, Expr.added(offered.stream().map(u -> exponential(u, shift))), shift);
    }

    private static Expr part(Expr one, List<Expr> all) {
        double shift = shift(all.stream().mapToDouble(Expr::value));
        return exponential(one, shift).over(Expr.added(all.stream().map(u -> exponential(u, shift))));
    }
}
