package org.fourstep.internal.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;

/** Reads a TNTP trip table: a line "Origin n", then "destination : trips;" for each of its destinations. */
public final class TntpTrips {
    private final Tntp source;
    private final Map<Long, Integer> places = new HashMap<>();
    private final Map<Integer, double[]> rows = new HashMap<>();
    private int origin = -1;

    private TntpTrips(Path file) {
        this.source = new Tntp(file);
    }

    public static ReadTable read(Path file) {
        TntpTrips reader = new TntpTrips(file);
        reader.source.forEachLine(reader::add);
        if (reader.origin < 0) {
            throw new FourstepException(file + " has no line such as 'Origin 1'. Check that it is the file of trips.");
        }
        return reader.table(file);
    }

    private void add(String text) {
        int at = 0;
        if (text.regionMatches(true, 0, "Origin", 0, 6)) {
            int start = skip(text, 6);
            at = end(text, start);
            origin = place(text, start, at);
        } else if (origin < 0) {
            return;
        }
        for (at = skip(text, at); at < text.length(); at = skip(text, at)) {
            int end = end(text, at);
            int value = skip(text, end);
            int colon = text.indexOf(':', end);
            if (colon < 0 || colon > value || value == text.length()) {
                throw new FourstepException(source.place() + " has " + Words.quote(text.substring(at))
                        + ". Write each entry as destination : trips;");
            }
            int destination = place(text, at, end);
            at = end(text, value);
            put(destination, source.number(text.substring(value, at)));
        }
    }

    private void put(int destination, double trips) {
        double[] row = rows.getOrDefault(origin, new double[0]);
        if (destination >= row.length) {
            row = Arrays.copyOf(row, Math.min(Labels.LIMIT, Math.max(places.size(), 2 * row.length)));
            rows.put(origin, row);
        }
        if (row[destination] != 0) {
            throw new FourstepException(source.place() + " gives a pair's trips a second time: " + Numbers.plain(trips)
                    + ", after " + Numbers.plain(row[destination]) + ". Keep one.");
        }
        row[destination] = trips;
    }

    private int place(String text, int start, int end) {
        Long id = source.id(start == end ? "?" : text.substring(start, end));
        Integer place = places.get(id);
        if (place == null) {
            place = places.size();
            Labels.checkCount(place + 1L, source.place());
            places.put(id, place);
        }
        return place;
    }

    private ReadTable table(Path file) {
        long declared = (long) source.tag("NUMBER OF ZONES").orElse(0);
        Labels.checkCount(declared, file.toString());
        boolean counted = places.keySet().stream().allMatch(id -> id >= 1 && id <= declared);
        long[] zones = counted
                ? LongStream.rangeClosed(1, declared).toArray()
                : places.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
        int[] at = Arrays.stream(zones)
                .mapToInt(id -> places.getOrDefault(id, Labels.LIMIT))
                .toArray();
        double[][] values = new double[zones.length][zones.length];
        double total = 0;
        for (int i = 0; i < zones.length; i++) {
            double[] row = rows.remove(at[i]);
            for (int j = 0; row != null && j < zones.length; j++) {
                values[i][j] = at[j] < row.length ? row[at[j]] : 0;
                total += values[i][j];
            }
        }
        double stated = source.tag("TOTAL OD FLOW").orElse(total);
        if (Math.abs(stated - total) > Math.max(1, 1e-4 * total)) {
            source.warnings.add(file + " says that it has " + Numbers.plain(stated) + " trips, but they add up to "
                    + Numbers.plain(total) + ". Check that it is whole.");
        }
        Labels labels = Labels.of(Arrays.stream(zones).boxed().toList());
        return new ReadTable(labels, labels, values, source.warnings);
    }

    private static int skip(String text, int from) {
        int at = from;
        while (at < text.length() && isGap(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int end(String text, int from) {
        int at = from;
        while (at < text.length() && !isGap(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isGap(char c) {
        return c <= ' ' || c == ':' || c == ';';
    }
}
