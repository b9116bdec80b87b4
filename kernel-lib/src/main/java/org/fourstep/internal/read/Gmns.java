package org.fourstep.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;

/** What the General Modeling Network Specification does its own way: capacity by lane, and speeds in place of times. */
final class Gmns {
    private static final Map<String, Double> METRES = Map.of(
            "mile|miles|mi|mph",
            1609.344,
            "kilomet(er|re)s?|km|kph|kmh|kmph",
            1000.0,
            "met(er|re)s?|m",
            1.0,
            "foot|feet|ft",
            0.3048);

    private Gmns() {}

    /** The file of this kind that goes with a link file: node.csv for link.csv, or town_node.csv for town_link.csv. */
    static Optional<Path> beside(Path links, String kind) {
        String name = String.valueOf(links.getFileName());
        return Stream.of(name.replace("link", kind), kind + ".csv")
                .filter(other -> !other.equals(name))
                .map(links::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static void complete(Columns table, Map<LinkField, double[]> columns, Optional<Path> file, List<String> warnings) {
        Function<String, Optional<double[]>> read =
                heading -> table.find(heading).map(column -> table.numbers(List.of(column), warnings)[0]);
        read.apply("lanes")
                .ifPresent(lanes -> columns.computeIfPresent(
                        LinkField.CAPACITY,
                        (field, each) -> Vectors.of(
                                each.length, row -> each[row] * (Double.isNaN(lanes[row]) ? 1 : lanes[row]))));
        if (columns.containsKey(LinkField.TIME)) {
            return;
        }
        double[] lengths = columns.get(LinkField.LENGTH);
        double[] speeds = read.apply("freespeed").orElse(null);
        if (lengths == null || speeds == null) {
            throw new FourstepException(
                    table.name() + " has no times. Give it the columns length and free_speed, or else time.");
        }
        double minutes = 60
                * file.flatMap(path -> beside(path, "config"))
                        .map(Gmns::lengthOverSpeed)
                        .orElseGet(() -> {
                            warnings.add(
                                    table.name()
                                            + " has no config.csv beside it, so lengths and speeds are taken to share a unit, as km and km/h do.");
                            return 1.0;
                        });
        columns.put(LinkField.TIME, Vectors.of(lengths.length, row -> {
            if (!(speeds[row] > 0) || Double.isNaN(lengths[row])) {
                throw new FourstepException(table.places().apply(row)
                        + ": the link has no length, or no free_speed above 0, and so no time. Give both.");
            }
            return minutes * lengths[row] / speeds[row];
        }));
    }

    private static double lengthOverSpeed(Path config) {
        Columns units = RecordsReader.read(Sheets.file(config, RecordsReader::separator), NumberReader.DETECT);
        return metres(units, "long_length") / metres(units, "speed");
    }

    private static double metres(Columns units, String name) {
        String unit = units.column(name).text(0);
        return METRES.entrySet().stream()
                .filter(known -> unit.toLowerCase(Locale.ROOT).replace("/", "").matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new FourstepException(units.place(0, units.column(name)) + " is " + Words.quote(unit)
                        + ". Give mile, km, meter or foot for a length, and mph or kph for a speed."));
    }
}
