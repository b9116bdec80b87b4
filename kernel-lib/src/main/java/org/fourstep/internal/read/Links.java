package org.fourstep.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;

/**
 * Rows of links, as they were read.
 *
 * @param columns NaN where a link has no such value. A time that is infinite closes its link
 * @param twoWay the rows that stand for both directions
 */
public record Links(List<String> from, List<String> to, Map<LinkField, double[]> columns, BitSet twoWay) {
    public static final int LIMIT = 2_000_000;

    public int size() {
        return from.size();
    }

    public double get(LinkField field, int row) {
        double[] column = columns.get(field);
        return column == null ? Double.NaN : column[row];
    }

    public String label(int row) {
        return from.get(row) + "-" + to.get(row);
    }

    public static void checkCount(long count, String what) {
        if (count > LIMIT) {
            throw new FourstepException(
                    what + " has more than 2 million links, which is Fourstep's limit. Study a part of the network.");
        }
    }

    public Links allTwoWay() {
        BitSet all = new BitSet();
        all.set(0, size());
        return new Links(from, to, columns, all);
    }

    /** One row for each direction, the reverse right after the forward. */
    public Links directed() {
        checkCount((long) size() + twoWay.cardinality(), "The network");
        return twoWay.isEmpty()
                ? this
                : pick(IntStream.range(0, size())
                        .flatMap(row -> twoWay.get(row) ? IntStream.of(row, ~row) : IntStream.of(row))
                        .toArray());
    }

    /** Some of the rows, each one way. The complement of a row's number reverses it. */
    public Links pick(int[] rows) {
        Map<LinkField, double[]> picked = new EnumMap<>(LinkField.class);
        columns.forEach((field, column) ->
                picked.put(field, Vectors.of(rows.length, k -> column[Math.max(rows[k], ~rows[k])])));
        return new Links(
                Arrays.stream(rows)
                        .mapToObj(row -> row < 0 ? to.get(~row) : from.get(row))
                        .toList(),
                Arrays.stream(rows)
                        .mapToObj(row -> row < 0 ? from.get(~row) : to.get(row))
                        .toList(),
                picked,
                new BitSet());
    }

    public Links and(Links more) {
        Map<LinkField, double[]> joined = new EnumMap<>(LinkField.class);
        Stream.concat(columns.keySet().stream(), more.columns.keySet().stream())
                .forEach(field -> joined.put(
                        field,
                        Vectors.of(
                                size() + more.size(),
                                row -> row < size() ? get(field, row) : more.get(field, row - size()))));
        BitSet both = (BitSet) twoWay.clone();
        more.twoWay.stream().forEach(row -> both.set(size() + row));
        return new Links(
                Stream.concat(from.stream(), more.from.stream()).toList(),
                Stream.concat(to.stream(), more.to.stream()).toList(),
                joined,
                both);
    }

    /** Refuses the first value that no link can have. */
    Links checked(IntFunction<String> place) {
        columns.forEach((field, column) -> {
            for (int row = 0; row < size(); row++) {
                if ((column[row] < 0 && field != LinkField.TOLL)
                        || (field == LinkField.TIME && Double.isNaN(column[row]))) {
                    throw new FourstepException(place.apply(row) + ": the " + field.key() + " of the link from "
                            + Words.clip(from.get(row)) + " to " + Words.clip(to.get(row))
                            + (column[row] < 0
                                    ? " is " + Numbers.plain(column[row]) + ". It cannot be negative: correct it."
                                    : " is missing. Give it, or delete the row."));
                }
            }
        });
        return this;
    }
}
