package org.fourstep.internal.record;

import org.fourstep.internal.base.Kind;
import org.fourstep.internal.page.Inline;

/** The kinds of {@link Expr} that go beyond the four operations. */
final class Functions {
    private Functions() {}

    /** A number under a name that may be a user's. */
    record Word(Inline name, Kind kind, double value) implements Expr {
        @Override
        public Inline write(boolean numbers) {
            return numbers ? Terms.number(kind.format(value)) : name;
        }
    }

    /** A function that is written between an opening and a closing, as ln( ) and ⌈ ⌉ are. */
    record Call(String open, Expr inner, String close, double value) implements Expr {
        @Override
        public Inline write(boolean numbers) {
            return Inline.of(open, inner.write(numbers), close);
        }
    }

    record Negative(Expr inner) implements Expr {
        @Override
        public double value() {
            return 0 - inner.value();
        }

        @Override
        public Inline write(boolean numbers) {
            return Inline.of("−", Terms.bracketed(inner, numbers, inner.isLoose() || Terms.isNegative(inner, numbers)));
        }
    }

    record Power(Expr base, Expr exponent) implements Expr {
        @Override
        public double value() {
            return Math.pow(base.value(), exponent.value());
        }

        @Override
        public Inline write(boolean numbers) {
            boolean compound = (!numbers && base.write(false).asText().startsWith("Σ"))
                    || base.isLoose()
                    || base instanceof Terms.Binary
                    || base instanceof Power
                    || Terms.isNegative(base, numbers);
            return Inline.of(Terms.bracketed(base, numbers, compound), new Inline.Sup(exponent.write(numbers)));
        }
    }

    record Exponential(Expr exponent) implements Expr {
        @Override
        public double value() {
            return Math.exp(exponent.value());
        }

        @Override
        public Inline write(boolean numbers) {
            return Inline.of(new Inline.Letter("e"), new Inline.Sup(exponent.write(numbers)));
        }
    }

    record Root(Expr inner) implements Expr {
        @Override
        public double value() {
            return Math.sqrt(inner.value());
        }

        @Override
        public Inline write(boolean numbers) {
            return new Inline.Root(inner.write(numbers));
        }
    }
}
