package org.fourstep.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.NumberReader;
import org.fourstep.internal.record.Expr;

/** Reads arithmetic by recursive descent. A number next to a name or a bracket multiplies it, as on paper. */
final class EquationParser {
    private static final int LONGEST = 1000;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_₀-₉]*");
    private static final Map<String, UnaryOperator<Expr>> FUNCTIONS =
            Map.of("ln", Expr::ln, "exp", Expr::exp, "sqrt", Expr::sqrt);
    private static final int DEEPEST = 20;

    private final String what;
    private final String text;
    private final List<String> variables = new ArrayList<>();
    private int at;
    private int depth;

    EquationParser(String what, String text) {
        this.what = what;
        this.text = text.replaceAll("[−–]", "-")
                .replaceAll("[×·]", "*")
                .replace('÷', '/')
                .replace("²", "^2");
    }

    List<String> variables() {
        return List.copyOf(variables);
    }

    Equation.Term whole() {
        if (text.length() > LONGEST) {
            throw new FourstepException(what + " is longer than 1,000 characters, which is the limit. Shorten it.");
        }
        Equation.Term term = sum();
        if (peek() != 0) {
            throw unreadable();
        }
        return term;
    }

    private Equation.Term sum() {
        Equation.Term sum = product();
        while (peek() == '+' || peek() == '-') {
            BinaryOperator<Expr> operator = text.charAt(at++) == '+' ? Expr::plus : Expr::minus;
            sum = joined(sum, operator, product());
        }
        return sum;
    }

    private Equation.Term product() {
        Equation.Term product = factor();
        while (true) {
            char next = peek();
            if (next == '*' || next == '/') {
                at++;
                product = joined(product, next == '*' ? Expr::times : Expr::over, factor());
            } else if (isImplied()) {
                product = joined(product, Expr::times, factor());
            } else {
                return product;
            }
        }
    }

    // Two names in a row are more likely one name with a space in it than a product.
    private boolean isImplied() {
        String before = text.substring(0, at).stripTrailing();
        boolean afterName = before.matches("(?s).*[\\p{L}_][\\p{L}\\p{Nd}_₀-₉]*")
                && !before.matches("(?s)(.*[^\\p{L}\\p{N}_])?[\\d.]+[eE]\\d+");
        return !afterName && (peek() == '(' || Character.isLetter(peek()));
    }

    private Equation.Term factor() {
        if (++depth > DEEPEST) {
            throw new FourstepException(what + " has brackets more than " + DEEPEST + " deep. Simplify it.");
        }
        Equation.Term term;
        if (peek() == '-' || peek() == '+') {
            boolean minus = text.charAt(at++) == '-';
            Equation.Term inner = factor();
            term = minus ? values -> inner.of(values).negated() : inner;
        } else {
            term = atom();
            if (peek() == '^') {
                at++;
                term = joined(term, Expr::pow, factor());
            }
        }
        depth--;
        return term;
    }

    private Equation.Term atom() {
        if (peek() == '(') {
            at++;
            Equation.Term inner = sum();
            if (peek() != ')') {
                throw unreadable();
            }
            at++;
            return inner;
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            Expr constant = Expr.constant(NumberReader.checked(Double.parseDouble(number), () -> what));
            return values -> constant;
        }
        return named(take(NAME));
    }

    private Equation.Term named(String name) {
        if (name.isEmpty()) {
            throw unreadable();
        }
        if (name.equalsIgnoreCase("log")) {
            throw new FourstepException(
                    what
                            + " has 'log', whose base is in doubt. Write ln for a natural logarithm, or 0.4343 ln for base 10.");
        }
        UnaryOperator<Expr> function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
        if (function != null) {
            Equation.Term argument = peek() == '(' ? atom() : factor();
            return values -> function.apply(argument.of(values));
        }
        if (!variables.contains(name)) {
            variables.add(name);
        }
        int place = variables.indexOf(name);
        return values -> values.apply(place);
    }

    private static Equation.Term joined(Equation.Term left, BinaryOperator<Expr> operator, Equation.Term right) {
        return values -> operator.apply(left.of(values), right.of(values));
    }

    private String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private FourstepException unreadable() {
        return new FourstepException(what + " is " + Words.quote(text) + ", which cannot be read "
                + (peek() == 0 ? "to its end" : "from " + Words.quote(text.substring(at)))
                + ". Write it like 0.82 + 1.3 size - 0.1 waitTime, with decimal points and names of one word.");
    }
}
