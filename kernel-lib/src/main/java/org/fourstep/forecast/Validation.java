package org.fourstep.forecast;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fourstep.data.Records;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Observations;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.network.Roads;
import org.fourstep.internal.page.Plot;
import org.fourstep.internal.read.Column;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Holds the volumes against counts: the steps {@code validation} and {@code screenlines}. */
final class Validation {
    private static final double GOOD_GEH = 5;

    private Validation() {}

    static void record(Working working, Study study, Pass pass, Records records) {
        Streets streets = study.roads.streets();
        Function<String, Column> column = name -> Observations.column(records, "counts", name);
        Observations counts = new Observations(
                working, records, List.of(column.apply("count")), List.of(column.apply("from"), column.apply("to")));
        List<String> names = IntStream.range(0, counts.size())
                .mapToObj(k -> counts.text(column.apply("from"), k) + "-" + counts.text(column.apply("to"), k))
                .toList();
        double[] loaded = pass.volumes();
        int[] links = names.stream()
                .mapToInt(name -> Checks.about("counts", () -> streets.labels.placeOf(name, "link")))
                .toArray();
        double[] seen = counts.numbers(column.apply("count"));
        working.over("link", Checks.about("counts", () -> Labels.of(names)), Labels.NONE);
        working.step("validation", "Against the counts");
        Values counted = working.given(
                Roads.link("counts", Kind.TRIPS, "C", "count").with(Quantity.Trait.KNOWN),
                Vectors.of(
                        links.length,
                        k -> Range.NOT_NEGATIVE.checked("counts", "link " + Words.clip(names.get(k)), seen[k])));
        // A count between two nodes is of all the links that join them.
        Values modelled = working.record(
                Roads.link("volumes", Kind.TRIPS, "M", "modelled").with(ROUTINE),
                k -> Expr.added(IntStream.range(0, loaded.length)
                        .filter(a -> streets.graph.from[a] == streets.graph.from[links[k]]
                                && streets.graph.to[a] == streets.graph.to[links[k]])
                        .mapToObj(a -> Expr.word("volume", Kind.TRIPS, loaded[a]))));
        IntFunction<Expr> miss = k -> modelled.at(k).minus(counted.at(k)).squared();
        Values geh = working.record(
                Roads.link("geh", Kind.RATE, "G", "GEH").formula("√{{2 × (M − C)^2}/{M + C}}"),
                k -> modelled.get(k) + counted.get(k) == 0
                        ? Expr.because(0, "both are 0")
                        : Expr.constant(2)
                                .times(miss.apply(k))
                                .over(modelled.at(k).plus(counted.at(k)))
                                .sqrt());
        working.nextTable();
        Expr count = Expr.symbol("n", Kind.COUNT, links.length);
        Values rmse = working.record(
                Quantity.single("rmse", Kind.TRIPS, "'RMSE'", "root-mean-square error")
                        .formula("√{{Σ (M − C)^2}/{n}}"),
                Expr.sum("", links.length, miss).over(count).sqrt());
        Values relative = working.record(
                Quantity.single("relativeRmse", Kind.GAP, "", "as a share of the mean count")
                        .with(Quantity.Trait.PARTIAL),
                rmse.at().over(Expr.word("mean count", Kind.TRIPS, counted.sum().value() / links.length)));
        Values good = working.record(
                Quantity.single("gehShare", Kind.GAP, "", "links with a GEH below 5"),
                Expr.word("such links", Kind.COUNT, (double) Arrays.stream(geh.array())
                                .filter(value -> value < GOOD_GEH)
                                .count())
                        .over(count));
        working.note("A common aim is a GEH below 5 on 85% of the links. GEH is meant for hourly volumes.");
        working.findings().results(rmse, relative, good);
        working.findings().figure("counts", "Modelled volumes against the counts", () -> {
            double most = Arrays.stream(counted.array()).max().orElse(1);
            return new Plot("Count", "Modelled")
                    .points("Links", counted.array(), modelled.array())
                    .guide("Perfect fit", 0, 0, most, most);
        });
        if (records.columnNames().stream().anyMatch("screenline"::equalsIgnoreCase)) {
            screenlines(
                    working,
                    IntStream.range(0, links.length)
                            .mapToObj(k -> counts.text(column.apply("screenline"), k))
                            .toList(),
                    counted,
                    modelled);
        }
    }

    private static void screenlines(Working working, List<String> lineOf, Values counted, Values modelled) {
        List<String> lines = lineOf.stream()
                .filter(name -> !NumberText.isNone(name))
                .distinct()
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        IntFunction<int[]> members = line -> IntStream.range(0, lineOf.size())
                .filter(k -> lineOf.get(k).equals(lines.get(line)))
                .toArray();
        working.over("screenline", Labels.of(lines), Labels.NONE);
        working.step("screenlines", "Across each screenline");
        Values count = working.record(counted.quantity().with(ROUTINE), line -> counted.sumOf(members.apply(line)));
        Values model = working.record(modelled.quantity(), line -> modelled.sumOf(members.apply(line)));
        Values ratios = working.record(
                Roads.link("ratios", Kind.FACTOR, "", "modelled ÷ count").with(ROUTINE),
                line -> count.get(line) == 0
                        ? Expr.because(Double.NaN, "nothing was counted")
                        : model.at(line).over(count.at(line)));
        working.note("A ratio from 0.9 to 1.1 is usually accepted.");
        working.findings().result("screenlines", new Keyed(ratios.series()));
    }
}
