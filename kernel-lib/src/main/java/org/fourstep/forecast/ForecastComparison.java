package org.fourstep.forecast;

import static org.fourstep.internal.record.Quantity.Trait.PARTIAL;
import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** What a scenario changes, and what that is worth to travellers. The result has {@code userBenefit} and {@code yearlyBenefit}. */
public final class ForecastComparison extends Method<ForecastComparison, Solution> {
    private static final Option<ForecastSolution> BASE = new Option<>("base", "a forecast");
    private static final Option<ForecastSolution> SCENARIO = new Option<>("scenario", "a forecast");
    private static final Datum VALUE = Datum.single("valueOfTime", Kind.MONEY, "w", "value of an hour", Range.POSITIVE);
    private static final Datum PERIODS =
            Datum.single("periodsPerYear", Kind.COUNT, "n", "such periods in a year", Range.POSITIVE);
    private static final Datum LIMIT =
            Datum.single("deficientAbove", Kind.FACTOR, "", "v/c above which a link is deficient", Range.POSITIVE);
    private static final Labels SIDES = Labels.of(List.of("base", "scenario"));
    private static final int MOST_LINKS = 15;

    private ForecastComparison(Givens givens) {
        super("forecast-comparison", "The scenario against the base", givens, ForecastComparison::new, Solution::new);
    }

    /** Starts from two solved forecasts of the same zones and modes. */
    public static ForecastComparison of(ForecastSolution base, ForecastSolution scenario) {
        return new ForecastComparison(Givens.NONE.with(BASE, base).with(SCENARIO, scenario));
    }

    /** The money that an hour of a traveller's time is worth. With {@code periodsPerYear}, it gives the yearly benefit. */
    public ForecastComparison valueOfTime(double money) {
        return with(VALUE, money);
    }

    /** How many periods like the assigned one a year's benefits amount to. */
    public ForecastComparison periodsPerYear(double count) {
        return with(PERIODS, count);
    }

    /** The volume ÷ capacity above which a link is deficient. The default is 0.9. */
    public ForecastComparison deficientAbove(double ratio) {
        return with(LIMIT, ratio);
    }

    @Override
    protected void work(Working working) {
        List<ForecastSolution> both = List.of(givens.need(BASE), givens.need(SCENARIO));
        Outcome base = both.get(0).run().findings().kept(Outcome.class);
        Outcome scenario = both.get(1).run().findings().kept(Outcome.class);
        if (!base.study().places.names().equals(scenario.study().places.names())
                || !base.study()
                        .modeNames
                        .names()
                        .equals(scenario.study().modeNames.names())
                || base.study().zones.labels().size()
                        != scenario.study().zones.labels().size()) {
            throw Checks.refuse(
                    "scenario",
                    "its zones or its modes are not those of the base, so the two cannot be compared. Give both the same ones, in the same order; a new zone can be empty in the base.");
        }
        IntStream.of(0, 1)
                .filter(k -> !both.get(k).converged())
                .forEach(k -> working.findings()
                        .warn("The " + SIDES.get(k) + " has not settled, so some of the difference is only that."));
        working.givens();
        double limit = givens.record(working, LIMIT, 0.9).get();
        List<Values> money = givens.has(VALUE) || givens.has(PERIODS)
                ? List.of(givens.record(working, VALUE), givens.record(working, PERIODS))
                : List.of();
        working.findings()
                .describe(
                        "Those who travel anyway gain all that their trip's cost falls by. Those who change their trip gain half of it, on average: the rule of a half. A cost $c$ is in minutes, and holds all that the mode's utility does, fares too.");
        totals(working, both, base.study().modeNames);
        links(working, base, scenario);
        Corridors.record(working, base, scenario, limit);
        Benefits.record(working, base, scenario, money);
    }

    private static void totals(Working working, List<ForecastSolution> both, Labels modes) {
        Map<String, ToDoubleFunction<ForecastSolution>> lines = new LinkedHashMap<>();
        lines.put("vehicles", run -> run.matrix("vehicles").total());
        if (both.stream().allMatch(run -> run.resultKeys().contains("vehicleKm"))) {
            lines.put("vehicleKm", run -> run.number("vehicleKm"));
        }
        lines.put("vehicleHours", run -> run.number("vehicleHours"));
        List<ToDoubleFunction<ForecastSolution>> values = List.copyOf(lines.values());
        working.over(
                "in the period",
                Labels.of(lines.keySet().stream()
                        .map(key -> Words.spaced(key).replace(' ', '-'))
                        .toList()),
                Labels.NONE);
        working.step("totals", "Over the whole town");
        Values changes =
                sides(working, "", Kind.NUMBER, (k, side) -> values.get(k).applyAsDouble(both.get(side)));
        working.findings().result("changes", new Keyed(Series.of(Labels.of(lines.keySet()), changes.array())));
        working.nextTable();
        working.over("share by", modes, Labels.NONE);
        working.findings()
                .result(
                        "modeShareChanges",
                        new Keyed(sides(
                                        working,
                                        "Share",
                                        Kind.UTILITY,
                                        (mode, side) ->
                                                both.get(side).modeShares().get(modes.get(mode)))
                                .series()));
    }

    /** Records a column for each forecast, and returns the change. */
    static Values sides(Working working, String suffix, Kind kind, Cells values) {
        List<Values> sides = IntStream.of(0, 1)
                .mapToObj(side -> working.record(
                        Quantity.byRow(SIDES.get(side) + suffix, kind, "", SIDES.get(side))
                                .headed()
                                .with(ROUTINE, PARTIAL),
                        k -> Expr.because(values.get(k, side), "that forecast gives it")))
                .toList();
        return working.record(
                Quantity.byRow("change" + suffix, kind, "", "change").headed().with(ROUTINE, PARTIAL),
                k -> sides.get(1).at(k).minus(sides.get(0).at(k)));
    }

    private static void links(Working working, Outcome base, Outcome scenario) {
        Streets before = base.study().roads.streets();
        Streets after = scenario.study().roads.streets();
        List<ToDoubleFunction<String>> volumes = List.of(base.volumes(), scenario.volumes());
        ToDoubleFunction<String> change =
                link -> volumes.get(1).applyAsDouble(link) - volumes.get(0).applyAsDouble(link);
        List<String> all = Stream.concat(before.labels.names().stream(), after.labels.names().stream())
                .distinct()
                .toList();
        List<String> most = all.stream()
                .sorted(Comparator.comparingDouble(link -> -Math.abs(change.applyAsDouble(link))))
                .limit(MOST_LINKS)
                .toList();
        working.overFound("link", Labels.of(most));
        working.step("links", "The links that change most");
        sides(
                working,
                "",
                Kind.NUMBER,
                (k, side) -> Numbers.round(volumes.get(side).applyAsDouble(most.get(k)), 0));
        Streets drawn = after.labels.size() >= before.labels.size() ? after : before;
        working.draw(drawn.map.differences(
                drawn.labels.names().stream().mapToDouble(change).toArray()));
        working.draw(after.map.desireLines(
                "Desire lines that change most: dark is more, pale is fewer",
                scenario.study().nodes,
                (i, j) -> scenario.pass().vehicles().grid().get(i, j)
                        - base.pass().vehicles().grid().get(i, j)));
        working.findings()
                .result(
                        "volumeChanges",
                        new Keyed(Series.of(
                                Labels.of(all), all.stream().mapToDouble(change).toArray())));
    }
}
