package org.fourstep.internal.base;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;

/** The distinct names along one side of a table, as they were typed. */
public final class Labels {
    /** The most zones that a matrix may have along a side. */
    public static final int LIMIT = 5000;

    /** The side that a vector or a single number does not have. */
    public static final Labels NONE = new Labels(List.of(""), false);

    private final List<String> names;
    private final Map<String, Integer> places = new HashMap<>();
    private final boolean named;

    private Labels(List<String> names, boolean named) {
        this.names = names;
        this.named = named;
    }

    // Built on request, since the rows of a long survey are seldom looked up.
    private synchronized Map<String, Integer> places() {
        if (places.isEmpty()) {
            for (String name : names) {
                if (places.put(name, places.size()) != null) {
                    throw new FourstepException(
                            "The name " + Words.quote(name) + " is used twice. Give each a name of its own.");
                }
            }
        }
        return places;
    }

    public static Labels of(Collection<?> names) {
        List<String> texts = names.stream().map(Labels::text).toList();
        if (texts.contains("")) {
            throw new FourstepException(
                    "Name " + (texts.indexOf("") + 1) + " of " + texts.size() + " is empty. Give each a name.");
        }
        Labels labels = new Labels(texts, true);
        labels.places();
        return labels;
    }

    /** 1, 2, 3 and so on, for data that came with no names. */
    public static Labels numbered(int count) {
        return counted(count, k -> k + 1);
    }

    /** Distinct numbers, such as those of the rows that were kept, which are made into text only on request. */
    public static Labels counted(int count, IntUnaryOperator number) {
        return lazy(count, place -> String.valueOf(number.applyAsInt(place)), false);
    }

    /** Names that are known to be distinct, and are made only on request. */
    public static Labels lazy(int count, IntFunction<String> name) {
        return lazy(count, name, true);
    }

    private static Labels lazy(int count, IntFunction<String> name, boolean named) {
        return new Labels(
                new java.util.AbstractList<>() {
                    @Override
                    public String get(int place) {
                        return name.apply(Objects.checkIndex(place, count));
                    }

                    @Override
                    public int size() {
                        return count;
                    }
                },
                named);
    }

    /** Names in natural order, with 2 before 11. */
    public static Labels sorted(Collection<String> names) {
        return of(names.stream().sorted(NaturalOrder::compare).toList());
    }

    /** Refuses a count of zones past the limit. */
    public static void checkCount(long count, String place) {
        if (count > LIMIT) {
            throw new FourstepException(place + " has more than 5,000 zones (" + count
                    + " were counted), which is Fourstep's limit. Merge some zones, or study a part of the area.");
        }
    }

    /** A label's text. An accent typed as one character or as two is the same name. */
    public static String text(Object label) {
        return Normalizer.normalize(String.valueOf(label).strip(), Normalizer.Form.NFC);
    }

    public int size() {
        return names.size();
    }

    public String get(int place) {
        return names.get(place);
    }

    public List<String> names() {
        return names;
    }

    /** Whether a user gave these names, rather than Fourstep numbering the places. */
    public boolean named() {
        return named;
    }

    public boolean has(String name) {
        return places().containsKey(name);
    }

    /** The place of a label; {@code noun} says what it labels, for the refusal. */
    public int placeOf(Object label, String noun) {
        Integer place = places().get(text(label));
        if (place == null) {
            throw new FourstepException(
                    "There is no " + noun + " " + Words.quote(text(label)) + ". " + Words.suggest(text(label), names));
        }
        return place;
    }

    /** Whether both hold the same names, in any order. */
    public boolean sameNames(Labels other) {
        return places().keySet().equals(other.places().keySet());
    }

    /**
     * For each wanted label, the place here that holds its value: by name if these are named, else by position.
     *
     * @param what the data that these labels belong to, to open a refusal
     */
    public int[] placesOf(Labels wanted, String what) {
        if (!named) {
            if (size() != wanted.size()) {
                throw new FourstepException(what + ": found " + size() + ", but expected " + wanted.size()
                        + ". Give one for each of " + Words.list(wanted.names) + ".");
            }
            return IntStream.range(0, size()).toArray();
        }
        for (String name : names) {
            if (!wanted.has(name)) {
                throw new FourstepException(what + ": " + Words.quote(name) + " is not a name in this problem. "
                        + Words.suggest(name, wanted.names));
            }
        }
        List<String> missing = wanted.names.stream().filter(name -> !has(name)).toList();
        if (!missing.isEmpty()) {
            throw new FourstepException(
                    what + ": nothing is given for " + Words.list(missing) + ". Add it, as 0 if there is none.");
        }
        return wanted.names.stream().mapToInt(name -> placeOf(name, "label")).toArray();
    }

    /** The place of a name, or -1. */
    public int place(String name) {
        return places().getOrDefault(name, -1);
    }

    /** The names, with (2), (3) and so on after any that repeat. */
    public static Labels distinct(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String free = name;
            for (int copy = 2; !taken.add(free); copy++) {
                free = name + " (" + copy + ")";
            }
        }
        return of(taken);
    }
}
