package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fourstep.internal.base.Vectors;

/** What a chart shows. Methods describe their charts with this, and never touch XChart. */
public final class Plot {
    private static final int POINTS_ON_A_CURVE = 120;

    final String xTitle;
    final String yTitle;
    final List<Trace> traces = new ArrayList<>();

    enum Style {
        LINE,
        CURVE,
        POINTS,
        MARK,
        GUIDE
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trace(Style style, String name, double[] x, double[] y) {}

    public Plot(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** Points joined by a line. In every trace, undefined points are left out. */
    public Plot line(String name, double[] x, double[] y) {
        return add(Style.LINE, name, x, y);
    }

    public Plot points(String name, double[] x, double[] y) {
        // Out of order, for the same reason as a curve's are uneven.
        return add(
                Style.POINTS,
                name,
                Vectors.of(x.length, k -> x[(k + 1) % x.length]),
                Vectors.of(y.length, k -> y[(k + 1) % y.length]));
    }

    public Plot curve(String name, double from, double to, DoubleUnaryOperator function) {
        // Given evenly spaced points, XChart puts its ticks on them, and not on round numbers.
        double[] x = Vectors.of(
                POINTS_ON_A_CURVE + 1, k -> from + (to - from) * Math.pow((double) k / POINTS_ON_A_CURVE, 1.1));
        return add(Style.CURVE, name, x, Arrays.stream(x).map(function).toArray());
    }

    public Plot curve(String name, double[] x, double[] y) {
        return add(Style.CURVE, name, x, y);
    }

    /** The point that the problem is about. */
    public Plot mark(String name, double x, double y) {
        return marks(name, new double[] {x}, new double[] {y});
    }

    public Plot marks(String name, double[] x, double[] y) {
        return add(Style.MARK, name, x, y);
    }

    /** A dashed straight line to read the others against. */
    public Plot guide(String name, double x1, double y1, double x2, double y2) {
        return add(Style.GUIDE, name, new double[] {x1, x2}, new double[] {y1, y2});
    }

    private Plot add(Style style, String name, double[] x, double[] y) {
        traces.add(new Trace(style, name, x, y));
        return this;
    }
}
