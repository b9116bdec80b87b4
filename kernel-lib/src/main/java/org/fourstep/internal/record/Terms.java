package org.fourstep.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.page.Inline;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Expr}. */
final class Terms {
    private Terms() {}

    /** One value of a quantity. */
    record Named(
            Quantity quantity,
            @Nullable String first,
            @Nullable String second,
            double value) implements Expr {
        @Override
        public Inline write(boolean numbers) {
            return numbers
                    ? quantity.kind() == Kind.CHOICE
                            ? Inline.of(quantity.format(value))
                            : number(quantity.format(value))
                    : quantity.symbolAt(first, second);
        }
    }

    record Constant(double value) implements Expr {
        @Override
        public Inline write(boolean numbers) {
            return number(Numbers.plain(value));
        }
    }

    record Reason(double value, String reason) implements Expr {
        @Override
        public Inline write(boolean numbers) {
            return number(Numbers.plain(value));
        }
    }

    record Binary(Expr left, char operator, Expr right) implements Expr {
        @Override
        public double value() {
            return switch (operator) {
                case '+' -> left.value() + right.value();
                case '−' -> left.value() - right.value();
                case '×' -> left.value() * right.value();
                default -> left.value() / right.value();
            };
        }

        @Override
        public Inline write(boolean numbers) {
            if (operator == '÷') {
                return new Inline.Fraction(left.write(numbers), right.write(numbers));
            }
            return Inline.of(
                    bracketed(left, numbers, operator == '×' && left.isLoose()),
                    " " + operator + " ",
                    bracketed(right, numbers, (operator != '+' && right.isLoose()) || isNegative(right, numbers)));
        }

        @Override
        public boolean isLoose() {
            return operator == '+' || operator == '−';
        }
    }

    record Absolute(Expr inner) implements Expr {
        @Override
        public double value() {
            return Math.abs(inner.value());
        }

        @Override
        public Inline write(boolean numbers) {
            return Inline.of("|", inner.write(numbers), "|");
        }
    }

    /** A sum that holds only the terms that it shows, so that it keeps no large array alive. */
    record Total(String index, Expr general, List<Expr> shown, boolean cut, double value) implements Expr {
        private static final int MOST_TERMS = 6;

        static Total of(String index, int count, double value, IntFunction<Expr> term) {
            boolean cut = count > MOST_TERMS;
            IntStream places = cut ? IntStream.of(0, 1, 2, count - 1) : IntStream.range(0, count);
            return new Total(index, term.apply(ANY), places.mapToObj(term).toList(), cut, value);
        }

        @Override
        public Inline write(boolean numbers) {
            if (!numbers) {
                Inline sigma =
                        index.isEmpty() ? Inline.of("Σ") : Inline.of("Σ", new Inline.Sub(new Inline.Letter(index)));
                return Inline.of(sigma, " ", bracketed(general, false, general.isLoose()));
            }
            List<Inline> terms = new ArrayList<>();
            shown.forEach(term -> terms.add(bracketed(term, true, isNegative(term, true))));
            if (cut) {
                terms.add(terms.size() - 1, Inline.of("…"));
            }
            return terms.isEmpty() ? Inline.of("0") : Inline.join(" + ", terms);
        }

        @Override
        public boolean isLoose() {
            return shown.size() > 1;
        }
    }

    static Inline bracketed(Expr part, boolean numbers, boolean needed) {
        return needed ? Inline.of("(", part.write(numbers), ")") : part.write(numbers);
    }

    static boolean isNegative(Expr part, boolean numbers) {
        String text = part.write(numbers).asText();
        return text.startsWith("-") || text.startsWith("−");
    }

    /** Mathematics has a true minus sign. Tables keep the hyphen, which spreadsheets read. */
    static Inline number(String text) {
        return Inline.of(text.startsWith("-") ? "−" + text.substring(1) : text);
    }
}
