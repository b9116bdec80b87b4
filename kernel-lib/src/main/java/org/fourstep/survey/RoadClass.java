package org.fourstep.survey;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.List;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** The FHWA's functional classes whose typical annual average daily traffic holds a volume. The result has {@code classes}. */
public final class RoadClass extends Method<RoadClass, Solution> {
    private static final Datum VOLUME =
            Datum.single("volume", Kind.COUNT, "", "annual average daily traffic", Range.NOT_NEGATIVE);
    private static final Option<String> AREA = new Option<>("area", "rural or urban");
    private static final List<Typical> CLASSES = List.of(
            new Typical("rural interstate", 12_000, 34_000),
            new Typical("rural other freeway", 4_000, 18_500),
            new Typical("rural principal arterial", 2_000, 8_500),
            new Typical("rural minor arterial", 1_500, 6_000),
            new Typical("rural major collector", 300, 2_600),
            new Typical("rural minor collector", 150, 1_110),
            new Typical("rural local", 15, 400),
            new Typical("urban interstate", 35_000, 129_000),
            new Typical("urban other freeway", 13_000, 55_000),
            new Typical("urban principal arterial", 7_000, 27_000),
            new Typical("urban minor arterial", 3_000, 14_000),
            new Typical("urban collector", 1_100, 6_300),
            new Typical("urban local", 80, 700));

    private record Typical(String name, double low, double high) {}

    private RoadClass(Givens givens) {
        super("road-class", "Road class", givens, RoadClass::new, Solution::new);
    }

    /** Starts a problem from a road's vehicles a day, both ways together. */
    public static RoadClass of(double volume) {
        return new RoadClass(Givens.NONE.with(VOLUME, volume));
    }

    /** "rural" or "urban". By default both are tried. */
    public RoadClass area(String area) {
        return new RoadClass(givens.with(AREA, area, "rural", "urban"));
    }

    @Override
    protected void work(Working working) {
        List<Typical> classes = CLASSES.stream()
                .filter(typical -> typical.name.startsWith(givens.find(AREA).orElse("")))
                .toList();
        working.over("class", Labels.of(classes.stream().map(Typical::name).toList()), Labels.NONE);
        working.givens();
        double volume = givens.record(working, VOLUME).get();
        working.nextTable();
        Values low = working.given(
                Quantity.byRow("low", Kind.COUNT, "", "From"), Vectors.of(classes.size(), k -> classes.get(k).low));
        Values high = working.given(
                Quantity.byRow("high", Kind.COUNT, "", "To"), Vectors.of(classes.size(), k -> classes.get(k).high));
        working.findings()
                .describe(
                        "A road's class comes of its function, and traffic is only a guide to it: the typical ranges overlap.");
        working.step("classes", "The classes that fit");
        working.repeat(low);
        working.repeat(high);
        Values fits = working.record(
                Quantity.choice("fits", "fits", List.of("no", "yes")).headed().with(ROUTINE),
                k -> volume < low.get(k)
                        ? Expr.because(1, "the volume is below its range")
                        : volume > high.get(k)
                                ? Expr.because(1, "the volume is above its range")
                                : Expr.because(2, "its range holds the volume"));
        List<String> found = IntStream.range(0, classes.size())
                .filter(k -> fits.get(k) == 2)
                .mapToObj(k -> classes.get(k).name)
                .toList();
        working.findings().result("classes", found);
        working.findings()
                .conclude(
                        found.isEmpty()
                                ? "No class's typical range holds that volume."
                                : "That volume is typical of: " + Words.list(found) + ".");
    }
}
