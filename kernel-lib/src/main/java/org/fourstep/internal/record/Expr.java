package org.fourstep.internal.record;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Notation;

/**
 * The arithmetic behind one value. It can be written in symbols, written in numbers, and evaluated, so a derivation cannot drift from the value that it explains without a test seeing it.
 */
public interface Expr {
    /** In a sum's term, stands for the index that the sum runs over. */
    int ANY = -1;

    double value();

    /** This in numbers, or else in symbols. */
    Inline write(boolean numbers);

    /** Whether this needs brackets inside a product. */
    default boolean isLoose() {
        return false;
    }

    default Expr plus(Expr other) {
        return new Terms.Binary(this, '+', other);
    }

    default Expr minus(Expr other) {
        return new Terms.Binary(this, '−', other);
    }

    default Expr times(Expr other) {
        return new Terms.Binary(this, '×', other);
    }

    default Expr over(Expr other) {
        return new Terms.Binary(this, '÷', other);
    }

    default Expr abs() {
        return new Terms.Absolute(this);
    }

    default Expr negated() {
        return this instanceof Terms.Constant ? constant(0 - value()) : new Functions.Negative(this);
    }

    default Expr pow(Expr exponent) {
        return new Functions.Power(this, exponent);
    }

    default Expr squared() {
        return pow(constant(2));
    }

    default Expr exp() {
        return new Functions.Exponential(this);
    }

    default Expr ln() {
        return new Functions.Call("ln(", this, ")", Math.log(value()));
    }

    default Expr sqrt() {
        return new Functions.Root(this);
    }

    /** The next whole number, unless this is one but for binary noise. */
    default Expr roundedUp() {
        return new Functions.Call("⌈", this, "⌉", Math.ceil(Numbers.tidy(value())));
    }

    /** A number under a name that may be a user's. */
    static Expr word(String name, Kind kind, double value) {
        return new Functions.Word(Inline.of(Words.clip(name)), kind, value);
    }

    /** A number under a symbol of ours, in {@link Notation}. */
    static Expr symbol(String notation, Kind kind, double value) {
        return new Functions.Word(Notation.math(notation), kind, value);
    }

    /** Terms one after another, all written out. */
    static Expr added(Stream<Expr> terms) {
        return terms.reduce(Expr::plus).orElse(constant(0));
    }

    static Expr constant(double value) {
        return new Terms.Constant(value);
    }

    /** A value that is set by a rule and not by arithmetic. The reason is to follow "because". */
    static Expr because(double value, String reason) {
        return new Terms.Reason(value, reason);
    }

    /** The sum of {@code count} terms. The term at {@link #ANY} gives its form in symbols. */
    static Expr sum(String index, int count, IntFunction<Expr> term) {
        double value = 0;
        for (int k = 0; k < count; k++) {
            value += term.apply(k).value();
        }
        return sum(index, count, value, term);
    }

    /** The same, for a sum that the solver has added up itself, for speed. */
    static Expr sum(String index, int count, double value, IntFunction<Expr> term) {
        return Terms.Total.of(index, count, value, term);
    }
}
