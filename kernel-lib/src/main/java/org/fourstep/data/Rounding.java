package org.fourstep.data;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * How values are rounded by hand, as in {@code Rounding.factors(2).trips(0)}. Each value of a named kind is rounded half up as it is written down, and later steps use the rounded value.
 *
 * <p>This is the start of such a chain; {@link Rule} is the rest.
 */
public final class Rounding {
    private Rounding() {}

    /** No rounding, which is the default. */
    public static Rule none() {
        return Rule.NONE;
    }

    /** Rounds factors to so many decimals. */
    public static Rule factors(int decimals) {
        return none().factors(decimals);
    }

    /** Rounds trips to so many decimals. */
    public static Rule trips(int decimals) {
        return none().trips(decimals);
    }

    /** Rounds shares to so many decimals. */
    public static Rule shares(int decimals) {
        return none().shares(decimals);
    }

    /** Rounds utilities to so many decimals. */
    public static Rule utilities(int decimals) {
        return none().utilities(decimals);
    }

    /** Rounds trip rates to so many decimals. */
    public static Rule rates(int decimals) {
        return none().rates(decimals);
    }

    /** Rounds times and impedances to so many decimals. */
    public static Rule times(int decimals) {
        return none().times(decimals);
    }

    /** Rounds fitted coefficients to so many decimals. */
    public static Rule coefficients(int decimals) {
        return none().coefficients(decimals);
    }

    /** The decimals that each kind of value is rounded to. Immutable. */
    public static final class Rule {
        private static final Rule NONE = new Rule(Map.of(), false, false);
        private static final int MOST_DECIMALS = 10;

        private final Map<Kind, Integer> decimals;
        private final boolean keepTotals;
        private final boolean keepDigits;

        private Rule(Map<Kind, Integer> decimals, boolean keepTotals, boolean keepDigits) {
            this.keepDigits = keepDigits;
            this.decimals = decimals;
            this.keepTotals = keepTotals;
        }

        /** Also rounds factors. */
        public Rule factors(int decimals) {
            return with(Kind.FACTOR, decimals);
        }

        /** Also rounds trips. */
        public Rule trips(int decimals) {
            return with(Kind.TRIPS, decimals);
        }

        /** Also rounds shares. */
        public Rule shares(int decimals) {
            return with(Kind.SHARE, decimals);
        }

        /** Also rounds utilities. */
        public Rule utilities(int decimals) {
            return with(Kind.UTILITY, decimals);
        }

        /** Also rounds trip rates. */
        public Rule rates(int decimals) {
            return with(Kind.RATE, decimals);
        }

        /** Also rounds times and impedances. */
        public Rule times(int decimals) {
            return with(Kind.TIME, decimals);
        }

        /** Also rounds fitted coefficients. */
        public Rule coefficients(int decimals) {
            return with(Kind.COEFFICIENT, decimals);
        }

        /** The least rounding that a marker must accept: each kind to its unit, but three digits of a small value. */
        @Internal
        public static Rule careful() {
            return new Rule(
                    Kind.rounded().stream().collect(Collectors.toMap(kind -> kind, Kind::handDecimals)), false, true);
        }

        @Internal
        public double round(double value, int places) {
            boolean small = keepDigits && places > 0 && value != 0 && Math.abs(value) < 0.1;
            return Numbers.round(
                    value, small ? 2 - (int) Math.floor(Math.log10(Math.max(1e-12, Math.abs(value)))) : places);
        }

        /** Rounds each row of trips by largest remainder, so that it keeps its total. A tie goes to the smaller cell. */
        public Rule keepTotals() {
            if (!decimals.containsKey(Kind.TRIPS)) {
                throw FourstepException.about(
                        "rounding",
                        "keepTotals needs trips to be rounded. Give their decimals first, such as trips 0.");
            }
            return new Rule(decimals, true, keepDigits);
        }

        @Internal
        public Rule with(Kind kind, int places) {
            if (places < 0 || places > MOST_DECIMALS) {
                throw FourstepException.about(
                        "rounding",
                        "Rounding " + kind.plural() + " to " + places
                                + " decimals is not possible. Give a number from 0 to " + MOST_DECIMALS + ".");
            }
            Map<Kind, Integer> more = new TreeMap<>(decimals);
            more.put(kind, places);
            return new Rule(more, keepTotals, keepDigits);
        }

        @Internal
        public OptionalInt decimals(Kind kind) {
            Integer places = decimals.get(kind);
            return places == null ? OptionalInt.empty() : OptionalInt.of(places);
        }

        @Internal
        public boolean keepsTotals(Kind kind) {
            return keepTotals && kind == Kind.TRIPS;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rule that
                    && decimals.equals(that.decimals)
                    && keepTotals == that.keepTotals
                    && keepDigits == that.keepDigits;
        }

        @Override
        public int hashCode() {
            return Objects.hash(decimals, keepTotals);
        }

        @Override
        public String toString() {
            String kinds = decimals.entrySet().stream()
                    .map(rule -> rule.getKey().plural() + " to "
                            + (rule.getValue() == 0 ? "whole numbers" : Words.count(rule.getValue(), "decimal")))
                    .collect(Collectors.joining(", "));
            return decimals.isEmpty() ? "no rounding" : kinds + (keepTotals ? ", keeping each row's total" : "");
        }
    }
}
