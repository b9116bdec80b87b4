package org.fourstep.internal.record;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Something that a method works out, declared once as a constant.
 *
 * @param id its name in JSON, answers and exercises
 * @param noun what to call one value of it in a sentence
 * @param heading what stands over it in a table. A single value is put where a row and a column with its heading cross
 * @param symbol its letter in {@link Notation}, without the subscripts that its shape adds
 * @param formula the right-hand side of its definition in {@link Notation}, or empty
 */
public record Quantity(
        String id,
        Shape shape,
        Kind kind,
        String noun,
        String heading,
        String symbol,
        String formula,
        Set<Trait> traits) {

    /** What sets a quantity apart from the usual. */
    public enum Trait {
        /** Too plain for a worked line of its own, as a total is. */
        ROUTINE,
        /** Never rounded by hand: a sum of values that may be, or a given restated. */
        UNROUNDED,
        /** A matrix shown beside the step's main one. */
        ASIDE
    }

    public static Quantity single(String id, Kind kind, String symbol, String noun) {
        return of(id, Shape.SINGLE, kind, symbol, noun);
    }

    public static Quantity byRow(String id, Kind kind, String symbol, String noun) {
        return of(id, Shape.BY_ROW, kind, symbol, noun);
    }

    public static Quantity byColumn(String id, Kind kind, String symbol, String noun) {
        return of(id, Shape.BY_COLUMN, kind, symbol, noun);
    }

    public static Quantity matrix(String id, Kind kind, String symbol, String noun) {
        return of(id, Shape.MATRIX, kind, symbol, noun);
    }

    private static Quantity of(String id, Shape shape, Kind kind, String symbol, String noun) {
        return new Quantity(id, shape, kind, noun, "", symbol, "", Set.of());
    }

    public Quantity heading(String text) {
        return new Quantity(id, shape, kind, noun, text, symbol, formula, traits);
    }

    public Quantity formula(String notation) {
        return new Quantity(id, shape, kind, noun, heading, symbol, notation, traits);
    }

    public Quantity symbol(String notation) {
        return new Quantity(id, shape, kind, noun, heading, notation, formula, traits);
    }

    public Quantity with(Trait... more) {
        return new Quantity(
                id,
                shape,
                kind,
                noun,
                heading,
                symbol,
                formula,
                Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The symbol with i and j for its subscripts. */
    public Inline general() {
        return symbolAt(null, null);
    }

    /** The whole definition, with its left-hand side. */
    public Inline definition() {
        return Inline.of(general(), " = ", Notation.math(formula));
    }

    /** The symbol of one cell. A label that is null stays a letter; a vector's label is the first. */
    Inline symbolAt(@Nullable String first, @Nullable String second) {
        Inline letter = Notation.math(symbol);
        Inline one = index(first, shape == Shape.BY_COLUMN ? "j" : "i");
        if (shape != Shape.MATRIX) {
            return shape == Shape.SINGLE ? letter : Inline.of(letter, new Inline.Sub(one));
        }
        Inline two = index(second, "j");
        boolean brief = one.asText().length() == 1 && two.asText().length() == 1;
        return Inline.of(letter, new Inline.Sub(Inline.of(one, brief ? "" : ",", two)));
    }

    private static Inline index(@Nullable String label, String letter) {
        return label == null ? new Inline.Letter(letter) : new Inline.Plain(Words.clip(label));
    }
}
