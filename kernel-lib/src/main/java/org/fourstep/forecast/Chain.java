package org.fourstep.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.data.Series;
import org.fourstep.generation.Balance;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Lazy;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.ZoneTable;
import org.fourstep.modechoice.Logit;
import org.fourstep.modechoice.Mode;
import org.fourstep.modechoice.TripEndSplit;
import org.fourstep.working.Solution;

/** The stages of a forecast, in order. Those that congestion cannot change are run once. */
final class Chain {
    final List<Solution> ends = new ArrayList<>();
    final Grid freeTimes;

    private final Study study;
    private final List<Solution> earlySplits = new ArrayList<>();
    private final List<Mode> modes = new ArrayList<>();

    Chain(Study study, Stages stages) {
        this.study = study;
        ZoneTable zones = study.zones;
        for (Purpose purpose : study.purposes) {
            Series productions =
                    purpose.need(Purpose.PRODUCTIONS).trips(stages, "productions " + purpose.name(), zones);
            Series attractions =
                    purpose.need(Purpose.ATTRACTIONS).trips(stages, "attractions " + purpose.name(), zones);
            Solution balanced = stages.run(
                    "balance " + purpose.name(),
                    Balance.of(productions).attractions(attractions).homeBased(purpose.isHomeBased()));
            ends.add(balanced);
            study.givens
                    .find(Forecast.CURVE)
                    .ifPresent(curve -> earlySplits.add(stages.run(
                            "split " + purpose.name(),
                            TripEndSplit.of(balanced.series("productions"))
                                    .householdsPerAuto(zones.series("householdsPerAuto"))
                                    .density(zones.series("density"))
                                    .curve(curve))));
        }
        this.freeTimes =
                stages.run("skims", study.skims(study.roads)).matrix("times").grid();
        Map<String, Network> own = study.modes.isEmpty()
                ? Map.of()
                : study.givens.find(Forecast.ROUTES).orElse(Map.of());
        own.keySet().forEach(name -> Checks.about("modeLinks", () -> study.modeNames.placeOf(name, "mode")));
        Supplier<Matrix> distances = Lazy.of(() -> distances(stages));
        for (Mode mode : study.modes) {
            Mode completed = mode;
            for (String name : mode.missingAttributes()) {
                Network links = own.get(mode.name());
                if (name.equals("time") && links != null) {
                    completed = completed.with(
                            name,
                            study.betweenZones(stages.run("skims " + mode.name(), study.skims(links))
                                    .matrix("times")
                                    .grid()));
                } else if (name.equals("distance")) {
                    completed = completed.with(name, distances.get());
                } else if (zones.has(name)) {
                    double[] values = zones.numbers(name);
                    completed = completed.with(
                            name,
                            Matrix.of(
                                    zones.labels(),
                                    zones.labels(),
                                    Grid.of(values.length, values.length, (i, j) -> values[j])));
                }
            }
            modes.add(completed);
        }
    }

    private Matrix distances(Stages stages) {
        double[] lengths = study.lengths();
        IntStream.range(0, lengths.length)
                .filter(a -> Double.isNaN(lengths[a]))
                .findFirst()
                .ifPresent(a -> {
                    throw Checks.refuse(
                            "links",
                            "a utility uses distance, but ",
                            Words.quote(study.roads.linkLabels().get(a)),
                            " has no length. Give each link one.");
                });
        return study.betweenZones(stages.run("distances", study.skims(study.roads.timed(lengths)))
                .matrix("times")
                .grid());
    }

    /** From distribution to assignment, at some times by road. */
    Pass pass(Stages stages, Grid times) {
        Matrix between = study.betweenZones(times);
        Mode[] offered = modes.stream()
                .map(mode -> mode.missingAttributes().contains("time") ? mode.with("time", between) : mode)
                .toArray(Mode[]::new);
        List<Matrix> distributed = new ArrayList<>();
        List<List<Grid>> trips = new ArrayList<>();
        List<Grid> utilities = List.of();
        for (int k = 0; k < study.purposes.size(); k++) {
            String name = study.purposes.get(k).name();
            Distribution model = study.purposes.get(k).need(Purpose.DISTRIBUTION);
            Series attractions = ends.get(k).series("attractions");
            if (!earlySplits.isEmpty()) {
                List<Grid> byMode = List.of(
                        distribute(
                                        stages,
                                        name + " by car",
                                        model,
                                        earlySplits.get(k).series("autoTrips"),
                                        attractions,
                                        between)
                                .grid(),
                        distribute(
                                        stages,
                                        name + " by transit",
                                        model,
                                        earlySplits.get(k).series("transitTrips"),
                                        attractions,
                                        between)
                                .grid());
                trips.add(byMode);
                distributed.add(Matrix.of(
                        between.rowSide(),
                        between.rowSide(),
                        Grid.of(
                                byMode.get(0).height(),
                                byMode.get(0).width(),
                                (i, j) ->
                                        byMode.get(0).get(i, j) + byMode.get(1).get(i, j))));
                continue;
            }
            distributed.add(distribute(stages, name, model, ends.get(k).series("productions"), attractions, between));
            Optional<Solution> split = offered.length < 2
                    ? Optional.empty()
                    : Optional.of(stages.run("split " + name, Logit.of(offered).trips(distributed.get(k))));
            trips.add(split.map(logit -> byMode(logit, "trips"))
                    .orElse(List.of(distributed.get(k).grid())));
            utilities = split.map(logit -> byMode(logit, "utilities")).orElse(List.of());
        }
        Matrix vehicles = stages.run(
                        "vehicles",
                        VehicleTrips.plan(
                                study,
                                trips.stream().map(byMode -> byMode.get(0)).toList()))
                .matrix("vehicles");
        return new Pass(
                times, distributed, trips, utilities, vehicles, stages.run("assignment", study.assignment(vehicles)));
    }

    private Matrix distribute(
            Stages stages, String name, Distribution model, Series productions, Series attractions, Matrix times) {
        Labels zones = study.zones.labels();
        if (productions.total() == 0) {
            return Matrix.of(zones, zones, Grid.of(zones.size(), zones.size(), (i, j) -> 0));
        }
        // One mode's share of the productions meets the same share of the attractions.
        double share = earlySplits.isEmpty() ? 1 : productions.total() / attractions.total();
        Solution trips = stages.run(
                "distribution " + name,
                model.problem(
                        productions,
                        Series.of(
                                zones,
                                Arrays.stream(attractions.toArray())
                                        .map(each -> each * share)
                                        .toArray()),
                        times));
        return trips.matrix("trips").arranged(zones, zones, "The distribution of " + name);
    }

    private static List<Grid> byMode(Solution logit, String key) {
        return ((Map<?, ?>)
                        Objects.requireNonNull(logit.run().findings().results().get(key)))
                .values().stream().map(matrix -> ((Matrix) matrix).grid()).toList();
    }

    /** The times between places that an assignment leaves. */
    Grid congested(Stages stages, Pass pass) {
        return stages.run(
                        "congested skims",
                        study.skims(study.roads.timed(
                                pass.assigned().series("times").toArray())))
                .matrix("times")
                .grid();
    }
}
