package org.fourstep.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fourstep.FourstepException;
import org.fourstep.Internal;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.read.NumberReader;
import org.fourstep.internal.read.Separator;

/** An immutable curve through some points, read between them by straight lines and never beyond its ends. */
public final class Curve implements Displayable {
    private final double[] x;
    private final double[] y;

    private Curve(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** The curve through pairs of numbers, in any order: {@code Curve.of(1, 82, 2, 52)} is 82 at 1 and 52 at 2. */
    public static Curve of(double... pairs) {
        if (pairs.length % 2 != 0 || pairs.length < 4) {
            throw new FourstepException("The curve has " + Words.count(pairs.length, "number")
                    + ". Give at least two points, each as a pair: where, then the value there.");
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int k = 0; k < pairs.length; k += 2) {
            String place = "Point " + (k / 2 + 1) + " of the curve";
            if (points.put(NumberReader.checked(pairs[k], () -> place), NumberReader.checked(pairs[k + 1], () -> place))
                    != null) {
                throw new FourstepException("The curve has two values at " + Numbers.plain(pairs[k]) + ". Keep one.");
            }
        }
        return new Curve(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Reads two rows or two columns of text: where, and the value there. */
    public static Curve parse(String text) {
        return of(Series.parse(text), NumberReader.DETECT);
    }

    /** The curve whose places are the labels of a series. */
    @Internal
    public static Curve of(Series series, char decimal) {
        if (!series.side().named()) {
            throw new FourstepException(
                    "The curve has values but no places for them. Give each point as a pair: where, then the value there.");
        }
        double[] pairs = NumberReader.run(
                Separator.NONE,
                decimal,
                new ArrayList<>(),
                numbers -> Vectors.of(
                        2 * series.side().size(),
                        k -> k % 2 == 0
                                ? numbers.read(series.side().get(k / 2), () -> "The curve")
                                : series.cells().get(k / 2, 0)));
        for (int k = 0; k < pairs.length; k++) {
            if (Double.isNaN(pairs[k])) {
                throw new FourstepException("The curve has no value at "
                        + Words.clip(series.side().get(k / 2)) + ". Give one, or leave the point out.");
            }
        }
        return of(pairs);
    }

    /** The value at a place between the curve's ends. */
    public double at(double place) {
        if (!covers(place)) {
            throw new FourstepException(outside("The curve", "the place", place));
        }
        int k = before(place);
        return y[k] + (y[k + 1] - y[k]) * (place - x[k]) / (x[k + 1] - x[k]);
    }

    @Internal
    public boolean covers(double place) {
        double noise = 1e-12 * (x[x.length - 1] - x[0]);
        return place >= x[0] - noise && place <= x[x.length - 1] + noise;
    }

    /** The refusal to read beyond the ends. */
    @Internal
    public String outside(String curve, String what, double place) {
        return curve + " runs from " + Numbers.plain(x[0]) + " to " + Numbers.plain(x[x.length - 1]) + ", but " + what
                + " is " + Numbers.significant(place, 6)
                + ". A curve is not read beyond its ends: add a point that far, or check the units.";
    }

    /** The first point of the segment that holds a place. */
    @Internal
    public int before(double place) {
        int found = Arrays.binarySearch(x, place);
        return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
    }

    /** The places of the points, rising. */
    public double[] places() {
        return x.clone();
    }

    /** The values at those places. */
    public double[] values() {
        return y.clone();
    }

    @Override
    public List<Block> page(Extent extent) {
        return List.of(PlainTables.series(
                Labels.of(Arrays.stream(x).mapToObj(Numbers::plain).toList()), y, extent));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
