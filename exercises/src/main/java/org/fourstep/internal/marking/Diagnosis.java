package org.fourstep.internal.marking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;

/** Names the mistakes behind a quantity's wrong values. One is named only if making it reproduces them. */
final class Diagnosis {
    private final Values given;
    private final Values expected;
    private final Tolerance tolerance;
    private final int[] wrong;

    Diagnosis(Values given, Values expected, List<Verdict> verdicts, Tolerance tolerance) {
        this.given = given;
        this.expected = expected;
        this.tolerance = tolerance;
        this.wrong = CellPlaces.of(given)
                .filter(k -> verdicts.get(k) == Verdict.WRONG)
                .toArray();
    }

    /** The faults, given what each of the method's own mistakes would produce. */
    List<Fault> faults(List<Route> known) {
        if (given.quantity().kind() == Kind.CHOICE) {
            List<Route> whole = known.stream()
                    .filter(route -> CellPlaces.of(given).allMatch(k -> isSameWord(route, k)))
                    .toList();
            return wrong.length > 1 && !whole.isEmpty()
                    ? List.of(new Fault(-1, Optional.ofNullable(whole.get(0).mistake())))
                    : Arrays.stream(wrong)
                            .mapToObj(k -> new Fault(
                                    k,
                                    known.stream()
                                            .filter(route -> isSameWord(route, k))
                                            .findFirst()
                                            .map(Route::mistake)))
                            .toList();
        }
        if (wrong.length > 1) {
            Optional<Mistake> whole = Stream.concat(known.stream(), Slips.ofWhole(expected).stream())
                    .filter(this::explainsAll)
                    .min(Comparator.comparingDouble(route -> Numbers.round(
                            Arrays.stream(wrong)
                                    .mapToDouble(k -> distance(route, k))
                                    .max()
                                    .orElse(0),
                            3)))
                    .map(Route::mistake);
            if (whole.isPresent()) {
                return List.of(new Fault(-1, whole));
            }
        }
        List<Route> routes =
                Stream.concat(known.stream(), Slips.ofCell(expected).stream()).toList();
        return Arrays.stream(wrong)
                .mapToObj(k -> new Fault(k, ofCell(k, routes)))
                .toList();
    }

    private boolean explainsAll(Route route) {
        Values made = given.with(route.values());
        Kind kind = given.quantity().kind();
        return CellPlaces.of(given)
                .allMatch(k -> Slips.reproduces(CellPlaces.get(made, k), CellPlaces.given(given, k))
                        || (!Slips.isScaling(route)
                                && tolerance.accepts(kind, CellPlaces.get(given, k), CellPlaces.get(made, k))));
    }

    private Optional<Mistake> ofCell(int place, List<Route> routes) {
        double value = CellPlaces.given(given, place);
        if (value == 0) {
            return Optional.empty();
        }
        Optional<Route> closest = routes.stream()
                .filter(route -> Slips.reproduces(CellPlaces.get(given.with(route.values()), place), value))
                .min(Comparator.comparingDouble(route -> Numbers.round(distance(route, place), 3)));
        boolean swapped = Slips.hasSwappedDigits(value, CellPlaces.get(expected, place));
        // Where both fit, a mistake that gives the very digits is likelier than a swap.
        return swapped
                        && closest.filter(route ->
                                        Slips.roundsTo(CellPlaces.get(given.with(route.values()), place), value))
                                .isEmpty()
                ? Optional.of(Slips.SWAPPED)
                : closest.map(Route::mistake);
    }

    private double distance(Route route, int place) {
        double value = CellPlaces.given(given, place);
        return Math.abs(CellPlaces.get(given.with(route.values()), place) - value)
                / Math.max(Math.abs(value), Double.MIN_NORMAL);
    }

    private boolean isSameWord(Route route, int place) {
        return CellPlaces.get(given.with(route.values()), place) == CellPlaces.get(given, place);
    }
}
