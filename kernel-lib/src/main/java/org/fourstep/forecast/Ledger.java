package org.fourstep.forecast;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** The step {@code ledger}, which follows every trip from its production to the road. Each subtotal is read from its own stage. */
final class Ledger {
    private Ledger() {}

    private record Line(String key, String words, IntFunction<Expr> amount) {}

    static void record(Working working, Study study, Chain chain, Pass pass) {
        IntFunction<Expr> produced =
                k -> read("produced", chain.ends.get(k).series("productions").total());
        IntFunction<Expr> distributed =
                k -> read("distributed", pass.distributed().get(k).total());
        IntFunction<Expr> byRoad =
                k -> read("by road", pass.trips().get(k).get(0).total());
        IntFunction<Expr> inPeriod = k -> byRoad.apply(k)
                .times(Expr.word(
                        "share in the period", Kind.SHARE, study.purposes.get(k).peak()));
        IntFunction<Expr> vehicles = k -> inPeriod.apply(k)
                .over(Expr.word("occupancy", Kind.NUMBER, study.purposes.get(k).persons()));
        List<Line> lines = new ArrayList<>(List.of(
                new Line("produced", "Produced", produced),
                new Line(
                        "notDistributed",
                        "less not distributed",
                        k -> Math.abs(produced.apply(k).value()
                                                - distributed.apply(k).value())
                                        < 1e-9 * produced.apply(k).value()
                                ? Expr.constant(0)
                                : produced.apply(k).minus(distributed.apply(k))),
                new Line("distributed", "Distributed", distributed)));
        IntStream.range(1, study.modeNames.size())
                .forEach(mode -> lines.add(new Line(
                        "by " + study.modeNames.get(mode),
                        "less by " + study.modeNames.get(mode),
                        k -> read("by that mode", pass.trips().get(k).get(mode).total()))));
        lines.addAll(List.of(
                new Line("byRoad", "By " + study.modeNames.get(0), byRoad),
                new Line(
                        "outsidePeriod",
                        "less outside the period",
                        k -> byRoad.apply(k).minus(inPeriod.apply(k))),
                new Line("passengers", "less passengers", k -> inPeriod.apply(k).minus(vehicles.apply(k))),
                new Line("vehicles", "Vehicles", vehicles)));
        working.over("persons", Labels.distinct(lines.stream().map(Line::words).toList()), study.purposeNames);
        working.step("ledger", "The ledger");
        Values totals = Totals.rows(
                working,
                working.record(
                        Quantity.matrix("persons", Kind.TRIPS, "", "trips").with(ROUTINE, UNROUNDED),
                        (line, k) -> lines.get(line).amount.apply(k)),
                "totals");
        Map<String, Double> ledger = new LinkedHashMap<>();
        IntStream.range(0, lines.size()).forEach(line -> ledger.put(lines.get(line).key, totals.get(line)));
        double within = pass.assigned().number("intrazonalTrips");
        double stranded = pass.assigned().number("unreachableTrips");
        List<Line> road = List.of(
                new Line("vehicles", "Vehicles", none -> totals.at(lines.size() - 1)),
                new Line("external", "plus external", none -> read("external", study.external.total())),
                new Line("intrazonal", "less within a zone", none -> read("within a zone", within)),
                new Line("unreachable", "less with no path", none -> read("with no path", stranded)),
                new Line(
                        "assigned",
                        "Assigned",
                        none -> read("in the matrix", pass.vehicles().total())
                                .minus(read("within a zone", within))
                                .minus(read("with no path", stranded))));
        working.nextTable();
        working.over("vehicles", Labels.of(road.stream().map(Line::words).toList()), Labels.NONE);
        Values amounts = working.record(
                Quantity.byRow("vehicles", Kind.TRIPS, "", "total").headed().with(ROUTINE, UNROUNDED),
                line -> road.get(line).amount.apply(0));
        IntStream.range(0, road.size()).forEach(line -> ledger.put(road.get(line).key, amounts.get(line)));
        working.findings().result("ledger", new Keyed(Series.of(ledger)));
    }

    private static Expr read(String name, double amount) {
        return Expr.word(name, Kind.TRIPS, amount);
    }
}
