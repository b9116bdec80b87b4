package org.fourstep.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The house style for charts: a clear background, and inks that read on white and on black. */
public final class Charts {
    private static final Color CLEAR = new Color(0, 0, 0, 0);
    private static final Color INK = new Color(0x7c7c7c);
    // From Okabe and Ito's palette for colour-blind readers. Each series also has its own marker.
    private static final Color[] SERIES = {
        new Color(0x2b8ad0),
        new Color(0xe69f00),
        new Color(0x009e73),
        new Color(0xcc79a7),
        new Color(0x56b4e9),
        new Color(0xd55e00)
    };
    private static final Marker[] MARKERS = {
        SeriesMarkers.CIRCLE,
        SeriesMarkers.SQUARE,
        SeriesMarkers.DIAMOND,
        SeriesMarkers.TRIANGLE_UP,
        SeriesMarkers.TRIANGLE_DOWN
    };
    private static final float[] WEIGHTS = {2, 3.6f, 1, 2.8f};
    private static final int MOST_MARKERS = 40;
    private static final int MOST_POINTS = 1500;

    private Charts() {}

    /** An empty chart, with room in its legend for these names. */
    public static XYChart xy(String xTitle, String yTitle, Stream<String> names) {
        XYChart chart = new XYChartBuilder()
                .width(480
                        + 7
                                * names.mapToInt(name -> Words.clip(name).length())
                                        .max()
                                        .orElse(0))
                .height(300)
                .xAxisTitle(xTitle)
                .yAxisTitle(yTitle)
                .build();
        dress(chart.getStyler());
        return chart;
    }

    static void dress(AxesChartStyler style) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
        style.setChartTitleVisible(false);
        style.setChartBackgroundColor(CLEAR);
        style.setPlotBackgroundColor(CLEAR);
        style.setLegendBackgroundColor(CLEAR);
        style.setLegendBorderColor(CLEAR);
        style.setLegendPosition(Styler.LegendPosition.OutsideE);
        style.setLegendFont(font);
        style.setChartFontColor(INK);
        style.setPlotBorderColor(INK);
        style.setPlotGridLinesColor(new Color(128, 128, 128, 60));
        style.setPlotGridLinesStroke(new BasicStroke(1));
        style.setAxisTickLabelsColor(INK);
        style.setAxisTickMarksColor(INK);
        style.setAxisTicksLineVisible(false);
        style.setAxisTickLabelsFont(font);
        style.setAxisTitleFont(font);
        style.setLocale(Locale.ROOT);
        style.setMarkerSize(7);
    }

    public static XYChart of(Plot plot) {
        XYChart chart = xy(
                Words.clip(plot.xTitle),
                Words.clip(plot.yTitle),
                plot.traces.stream().map(Plot.Trace::name));
        for (Plot.Trace trace : plot.traces) {
            int stride = 1 + trace.x().length / MOST_POINTS;
            int[] shown = IntStream.range(0, trace.x().length)
                    .filter(k -> k % stride == 0 && Double.isFinite(trace.x()[k] + trace.y()[k]))
                    .toArray();
            String name = Words.clip(trace.name()) + (stride == 1 ? "" : " (1 in " + stride + ")");
            while (chart.getSeriesMap().containsKey(name)) {
                name += " ";
            }
            if (shown.length > 0) {
                restyle(
                        line(
                                chart,
                                name,
                                Vectors.of(shown.length, k -> trace.x()[shown[k]]),
                                Vectors.of(shown.length, k -> trace.y()[shown[k]])),
                        trace.style());
            }
        }
        if (chart.getSeriesMap().isEmpty()) {
            line(chart, "No values", new double[] {0}, new double[] {0});
        }
        chart.getStyler().setDecimalPattern("0.########");
        return chart;
    }

    private static void restyle(XYSeries series, Plot.Style style) {
        switch (style) {
            case LINE -> {}
            case CURVE -> series.setMarker(SeriesMarkers.NONE);
            case POINTS -> {
                series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
                series.setMarker(SeriesMarkers.CIRCLE);
            }
            case MARK -> {
                series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
                series.setMarker(SeriesMarkers.SQUARE);
                series.setMarkerColor(SERIES[SERIES.length - 1]);
            }
            case GUIDE -> dash(series);
        }
    }

    /** Adds a line in the next colour. */
    public static XYSeries line(XYChart chart, String name, double[] x, double[] y) {
        int place = chart.getSeriesMap().size();
        XYSeries series = chart.addSeries(name, x, y);
        series.setLineColor(SERIES[place % SERIES.length]);
        series.setMarkerColor(SERIES[place % SERIES.length]);
        // In black and white, a curve with no markers is known by its weight. XChart starts a dash anew at each point.
        series.setLineStyle(
                new BasicStroke(WEIGHTS[place % WEIGHTS.length], BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        series.setMarker(x.length > MOST_MARKERS ? SeriesMarkers.NONE : MARKERS[place % MARKERS.length]);
        return series;
    }

    /** Adds a dashed level to read the lines against. */
    public static void level(XYChart chart, String name, double from, double to, double y) {
        dash(chart.addSeries(name, new double[] {from, to}, new double[] {y, y}));
    }

    private static void dash(XYSeries series) {
        series.setLineColor(INK);
        series.setLineStyle(
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {5, 4}, 0));
        series.setMarker(SeriesMarkers.NONE);
    }

    /** Makes the y axis logarithmic, from one whole power of ten to another. Every value must be above 0. */
    public static void logY(XYChart chart, boolean percent) {
        double low = chart.getSeriesMap().values().stream()
                .mapToDouble(XYSeries::getYMin)
                .min()
                .orElse(1);
        double high = chart.getSeriesMap().values().stream()
                .mapToDouble(XYSeries::getYMax)
                .max()
                .orElse(1);
        double bottom = Math.floor(Math.log10(low) + 1e-9);
        chart.getStyler().setYAxisLogarithmic(true);
        // Nine lines to a decade would blacken a long axis.
        chart.getStyler().setPlotGridHorizontalLinesVisible(high < 1e6 * low);
        chart.getStyler().setYAxisLogarithmicDecadeOnly(true);
        chart.getStyler().setYAxisMin(Math.pow(10, bottom));
        chart.getStyler().setYAxisMax(Math.pow(10, Math.max(bottom + 1, Math.ceil(Math.log10(high) - 1e-9))));
        // A formatting function would make XChart space its ticks evenly, and so mislabel the axis.
        chart.getStyler().setYAxisDecimalPattern(bottom < -7 ? "0E0" : percent ? "0.#####%" : "0.#######");
    }

    /** Labels only the whole numbers of the x axis. */
    public static void wholeX(XYChart chart) {
        double last = chart.getSeriesMap().values().stream()
                .mapToDouble(XYSeries::getXMax)
                .max()
                .orElse(1);
        // XChart picks its step from this spacing, and would otherwise cut a short axis into fractions.
        // A log y axis loses its labels if the spacing exceeds its height, so the x axis runs to 2 at least.
        chart.getStyler().setXAxisMax(Math.max(2, last));
        chart.getStyler().setXAxisTickMarkSpacingHint((int) Math.max(60, 0.55 * chart.getWidth() / Math.max(2, last)));
        chart.getStyler().setXAxisDecimalPattern("0.#");
    }

    public static Picture picture(org.knowm.xchart.internal.chartpart.Chart<?, ?> chart) {
        return new Picture(
                chart.getWidth(),
                chart.getHeight(),
                graphics -> chart.paint(graphics, chart.getWidth(), chart.getHeight()));
    }
}
