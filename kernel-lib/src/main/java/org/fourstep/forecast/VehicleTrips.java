package org.fourstep.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Derivation;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Plan;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The stage that turns a day's persons by road, from production to attraction, into one period's vehicles from origin to destination. */
final class VehicleTrips {
    private static final Mistake MULTIPLIED =
            new Mistake("occupancy-multiplied", "that multiplies by the occupancy; people share a car, so divide");
    private static final Mistake NOT_RETURNED = new Mistake(
            "production-for-origin",
            "that sends every trip from its production to its attraction; some are on their way back");

    private VehicleTrips() {}

    /** Records each purpose's peak share, outward share and occupancy. */
    static List<Values> given(Working working, Study study) {
        working.over("purpose", study.purposeNames, Labels.NONE);
        BiFunction<Quantity, ToDoubleFunction<Purpose>, Values> column = (quantity, value) -> working.given(
                quantity.headed(), study.purposes.stream().mapToDouble(value).toArray());
        return List.of(
                column.apply(Quantity.byRow("peakShare", Kind.SHARE, "k", "share in the period"), Purpose::peak),
                column.apply(Quantity.byRow("outwardShare", Kind.SHARE, "s", "share outward"), Purpose::outward),
                column.apply(Quantity.byRow("occupancy", Kind.NUMBER, "o", "persons in a car"), Purpose::persons));
    }

    static Plan plan(Study study, List<Grid> persons) {
        return new Plan("vehicles", "From persons to vehicles", Rounding.none(), working -> {
            Labels zones = study.zones.labels();
            working.givens();
            List<Values> shares = given(working, study);
            working.over("zone", zones, zones);
            List<Values> trips = new ArrayList<>();
            for (Grid each : persons) {
                working.nextTable();
                String name = study.purposeNames.get(trips.size());
                trips.add(working.given(
                        Quantity.matrix("persons " + name, Kind.TRIPS, "T", "persons by road for " + Words.clip(name)),
                        each));
            }
            working.findings()
                    .describe(
                            "Of a purpose's trips, the share $k$ falls in the period. Of those, the share $s$ runs from production to attraction, and the rest run back. External vehicles are added as they are.");
            working.over("zone", study.places, study.places);
            working.step("vehicles", "The vehicles");
            Function<Formula, Derivation> vehicles = formula -> (i, j) -> Expr.added(Stream.concat(
                    IntStream.range(0, Math.max(i, j) < zones.size() ? trips.size() : 0)
                            .mapToObj(k -> formula.of(
                                    shares.get(0).at(k),
                                    shares.get(1).at(k),
                                    shares.get(2).at(k),
                                    trips.get(k).at(i, j),
                                    trips.get(k).at(j, i))),
                    Stream.of(Expr.word("external", Kind.TRIPS, study.external.get(i, j)))
                            .filter(outside -> outside.value() > 0)));
            Formula right = (k, s, o, out, back) -> k.times(
                            s.value() == 1
                                    ? out
                                    : s.times(out)
                                            .plus(Expr.constant(1).minus(s).times(back)))
                    .over(o);
            Function<Formula, Cells> wrong =
                    formula -> (i, j) -> vehicles.apply(formula).of(i, j).value();
            Values matrix = working.record(
                    Quantity.matrix("vehicles", Kind.TRIPS, "V", "vehicles")
                            .formula("Σ {k × (s × T_{ij} + (1 − s) × T_{ji})}/{o}"),
                    vehicles.apply(right),
                    Route.all(
                            MULTIPLIED
                                    .givesCells(wrong.apply((k, s, o, out, back) ->
                                            right.of(k, s, Expr.constant(1).over(o), out, back)))
                                    .when(study.purposes.stream().anyMatch(purpose -> purpose.persons() != 1)),
                            NOT_RETURNED
                                    .givesCells(wrong.apply((k, s, o, out, back) -> right.of(k, s, o, out, out)))
                                    .when(study.purposes.stream().anyMatch(purpose -> purpose.outward() != 1))));
            Totals.record(working, matrix);
            working.findings().results(matrix);
        });
    }

    /** A way to work out one purpose's vehicles in a cell. */
    @FunctionalInterface
    private interface Formula {
        Expr of(Expr peak, Expr outward, Expr occupancy, Expr out, Expr back);
    }
}
