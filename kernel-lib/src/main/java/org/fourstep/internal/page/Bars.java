package org.fourstep.internal.page;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategoryChartBuilder;

/** A bar chart in the house style. */
public final class Bars {
    private Bars() {}

    public static Block figure(String xTitle, String yTitle, List<String> names, List<Double> heights) {
        return new Block.Figure(yTitle + ", by " + xTitle.toLowerCase(Locale.ROOT), () -> {
            CategoryChart chart = new CategoryChartBuilder()
                    .width(640)
                    .height(300)
                    .xAxisTitle(xTitle)
                    .yAxisTitle(yTitle)
                    .build();
            Charts.dress(chart.getStyler());
            chart.getStyler().setLegendVisible(false);
            chart.getStyler().setPlotGridVerticalLinesVisible(false);
            chart.getStyler().setYAxisMin(0.0);
            double tallest = Math.max(
                    2, heights.stream().mapToDouble(Double::doubleValue).max().orElse(0));
            chart.getStyler().setYAxisMax(tallest);
            // Students are counted, so a short axis must not be cut into fractions.
            chart.getStyler().setYAxisTickMarkSpacingHint((int) Math.max(40, 170 / tallest));
            chart.getStyler()
                    .setXAxisLabelRotation(
                            names.stream().mapToInt(name -> name.length() + 2).sum() > 85 ? 90 : 0);
            chart.addSeries(yTitle, names, heights).setFillColor(new Color(0x2b8ad0));
            return Charts.picture(chart);
        });
    }
}
