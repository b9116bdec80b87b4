package org.fourstep.internal.record;

import java.util.function.IntFunction;
import org.fourstep.internal.page.Inline;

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

    static Expr constant(double value) {
        return new Terms.Constant(value);
    }

    /** A value that is set by a rule and not by arithmetic. The reason is to follow "because". */
    static Expr because(double value, String reason) {
        return new Terms.Reason(value, reason);
    }

    /** The sum of {@code count} terms. The term at {@link #ANY} gives its form in symbols. */
    static Expr sum(String index, int count, IntFunction<Expr> term) {
        return Terms.Total.of(index, count, term);
    }
}
