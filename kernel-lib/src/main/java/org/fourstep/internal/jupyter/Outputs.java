package org.fourstep.internal.jupyter;

import java.util.List;
import java.util.Map;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Charts;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.HtmlPage;
import org.fourstep.internal.page.Tablesaw;
import org.fourstep.internal.page.TextPage;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/** What a notebook shows for each kind of value, whichever kernel it runs. */
public final class Outputs {
    /** The types that get an output of ours. */
    public static final List<Class<?>> TYPES = List.of(Displayable.class, Table.class, Chart.class);

    private static final int MOST_TEXT = 40_000;

    private Outputs() {}

    /** A value of one of the {@link #TYPES}, by MIME type. */
    public static Map<String, Object> of(Object value) {
        Displayable thing = displayable(value);
        String text = value instanceof Chart<?, ?> ? "A chart" : TextPage.of(thing);
        return Map.of(
                "text/html",
                HtmlPage.output(thing),
                "text/plain",
                text.length() > MOST_TEXT
                        ? text.substring(0, Math.max(0, text.lastIndexOf('\n', MOST_TEXT))) + "\n…"
                        : text);
    }

    private static Displayable displayable(Object value) {
        if (value instanceof Table table) {
            return extent -> Tablesaw.page(table, extent);
        }
        if (value instanceof Chart<?, ?> chart) {
            return extent -> List.of(new Block.Figure(
                    chart.getTitle().isEmpty() ? "A chart" : chart.getTitle(), () -> Charts.picture(chart)));
        }
        return (Displayable) value;
    }
}
