package org.fourstep.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.assignment.AllOrNothing;
import org.fourstep.assignment.AssignmentMethod;
import org.fourstep.assignment.Equilibrium;
import org.fourstep.assignment.Incremental;
import org.fourstep.assignment.IteratedAssignment;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.ZoneTable;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.read.LinkField;
import org.fourstep.internal.record.Working;
import org.fourstep.modechoice.Mode;
import org.fourstep.paths.ShortestPath;
import org.fourstep.working.Problem;

/** What a forecast is given, checked and recorded, with what follows from it once and for all. */
final class Study {
    final ZoneTable zones;
    /** The zones, then the external stations. */
    final Labels places;

    final int[] nodes;
    final Network roads;
    final List<Purpose> purposes;
    final Labels purposeNames;
    final List<Mode> modes;
    final Labels modeNames;
    final Grid external;
    final boolean congests;
    final Givens givens;
    private final AssignmentMethod<?, ?> assignment;

    Study(Working working, Givens givens) {
        this.givens = givens;
        this.zones = givens.need(Forecast.ZONES);
        this.roads = givens.need(Roads.LINKS);
        this.purposes = givens.need(Forecast.PURPOSES);
        if (purposes.isEmpty() || zones.labels().size() < 2) {
            throw Checks.refuse(
                    purposes.isEmpty() ? "purposes" : "zones",
                    "there are too few. A forecast needs one purpose and two zones at least.");
        }
        this.purposeNames = Checks.about(
                "purposes", () -> Labels.of(purposes.stream().map(Purpose::name).toList()));
        this.modes = givens.has(Forecast.CURVE)
                ? List.of()
                : givens.find(Forecast.MODES).orElse(List.of());
        this.modeNames = Checks.about(
                "modes",
                () -> Labels.of(
                        givens.has(Forecast.CURVE)
                                ? List.of("car", "transit")
                                : modes.isEmpty()
                                        ? List.of("car")
                                        : modes.stream().map(Mode::name).toList()));
        Optional<Matrix> outside = givens.find(Forecast.EXTERNAL);
        this.places = Labels.of(Stream.concat(
                        zones.labels().names().stream(),
                        outside.stream()
                                .flatMap(trips ->
                                        Stream.concat(trips.rowLabels().stream(), trips.columnLabels().stream())))
                .distinct()
                .toList());
        Streets streets = roads.streets();
        this.nodes = places.names().stream()
                .mapToInt(place -> streets.centroid(place) >= 0
                        ? streets.centroid(place)
                        : Checks.about(
                                zones.labels().has(place) ? "zones" : "externalTrips",
                                () -> streets.graph.nodes.placeOf(place, "node")))
                .toArray();
        this.external = Grid.of(
                places.size(),
                places.size(),
                (i, j) -> outside.map(trips -> external(trips, places.get(i), places.get(j)))
                        .orElse(0.0));
        boolean rises = Stream.of(LinkField.CAPACITY, LinkField.SLOPE).anyMatch(streets.links.columns()::containsKey);
        this.assignment = givens.find(Forecast.ASSIGNMENT)
                .orElse(network -> rises ? Equilibrium.of(network).gap(1e-8) : AllOrNothing.of(network))
                .apply(roads);
        this.congests = assignment instanceof IteratedAssignment || assignment instanceof Incremental;
        outside.ifPresent(trips -> trips.warnings().forEach(working.findings()::warn));
        record(working);
    }

    private static double external(Matrix trips, String from, String to) {
        return trips.rowSide().has(from) && trips.columnSide().has(to)
                ? Range.NOT_NEGATIVE.checked(
                        "externalTrips", "from " + Words.clip(from) + " to " + Words.clip(to), trips.get(from, to))
                : 0;
    }

    private void record(Working working) {
        working.over("zone", zones.labels(), Labels.NONE);
        working.givens();
        purposes.stream()
                .flatMap(purpose -> Stream.of(purpose.need(Purpose.PRODUCTIONS), purpose.need(Purpose.ATTRACTIONS)))
                .flatMap(model -> model.columns().stream())
                .distinct()
                .forEach(column -> zones.given(working, column));
        purposes.forEach(purpose -> working.state(
                "For ",
                Inline.strong(Words.clip(purpose.name())),
                ", productions are by ",
                purpose.need(Purpose.PRODUCTIONS),
                ", and attractions by ",
                purpose.need(Purpose.ATTRACTIONS),
                "."));
        modes.forEach(mode -> working.state(mode, "."));
        working.nextTable();
        VehicleTrips.given(working, this);
        working.draw(roads.streets()
                .map
                .plain(
                        roads.streets().free,
                        node -> Arrays.stream(nodes).anyMatch(zone -> zone == node)
                                && nodes.length < roads.streets().graph.size()));
    }

    Problem<?> assignment(Matrix vehicles) {
        AssignmentMethod<?, ?> loaded = assignment.trips(vehicles);
        return givens.find(Roads.THROUGH).<Problem<?>>map(loaded::throughZones).orElse(loaded);
    }

    /** The least times on a network between all the places. One that is not on it has none. */
    ShortestPath skims(Network network) {
        boolean named = !network.streets().nodes.zones().isEmpty();
        ShortestPath skims =
                ShortestPath.of(named ? network : network.nodes(places.names())).zones(places.names());
        return givens.find(Roads.THROUGH).map(skims::throughZones).orElse(skims);
    }

    /** The zones' part of a table between places, with each zone's own value on the diagonal. */
    Matrix betweenZones(Grid skims) {
        int size = zones.labels().size();
        boolean within = givens.find(Forecast.INTRAZONAL).orElse(true);
        return Matrix.of(
                zones.labels(),
                zones.labels(),
                Grid.of(
                        size,
                        size,
                        (i, j) -> i != j
                                ? skims.get(i, j)
                                : IntStream.range(0, within ? size : 0)
                                        .filter(k -> k != i)
                                        .mapToDouble(k -> skims.get(i, k) / 2)
                                        .filter(Double::isFinite)
                                        .min()
                                        .orElse(Double.NaN)));
    }

    /** Each link's length, or NaN. */
    double[] lengths() {
        return Vectors.of(
                roads.streets().links.size(), a -> roads.streets().links.get(LinkField.LENGTH, a));
    }

    boolean hasLengths() {
        return roads.streets().links.columns().containsKey(LinkField.LENGTH);
    }
}
