package org.fourstep.internal.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Fratar;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthSolution;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knowm.xchart.CategoryChart;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class OutputsTest {
    private static Document html(Object value) {
        return Jsoup.parse((String) Outputs.of(value).get("text/html"));
    }

    @Test
    void aSolutionReadsLikeABoard() {
        Document page = html(Examples.furness().solve());
        assertThat(page.text())
                .containsSubsequence(
                        "Furness method",
                        "Givens",
                        "Method",
                        "Iteration 1: scale the rows",
                        "Target",
                        "Why it stopped",
                        "Tolerance met");
        assertThat(page.select("td[title]").eachAttr("title"))
                .contains("O₁ = Σⱼ t₁ⱼ = 20 + 30 + 28 = 78", "t₁₂ = 30 (given)");
        assertThat(page.select("img").attr("src")).startsWith("data:image/png;base64,");
        assertThat(page.select("script, style, link, svg, math")).isEmpty();
    }

    @Test
    void aLongRunFoldsItsMiddle() {
        Document page = html(Examples.furness().iterations(9).solve());
        assertThat(page.select("summary").text()).isEqualTo("Iterations 3 to 8");
        assertThat(page.select("details").text())
                .contains("Iteration 3:", "Iteration 8:")
                .doesNotContain("Iteration 2:", "Iteration 9:");
    }

    @Test
    void usersTextStaysText() {
        String[] names = {"<script>alert(1)</script>", "\" onmouseover=\"x", "A&B_1 <x> 50% $\\a$"};
        Furness problem = Examples.furness().zones((Object[]) names);
        for (Object value : List.of(
                problem.solve(),
                problem.compareMethods(),
                problem.solve().trips(),
                problem.solve().trips().table())) {
            Document page = html(value);
            assertThat(page.select("script, x, [onmouseover]")).isEmpty();
            assertThat(page.select("th, td").eachText()).contains(names);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 21, 400})
    void everyOutputIsUnderAMegabyte(int zones) {
        Object[] names =
                IntStream.range(0, zones).mapToObj(k -> k + "Ж\"&".repeat(100)).toArray();
        Random random = new Random(zones);
        Fratar problem = Fratar.of(Matrix.of(Examples.random(random, zones, zones)))
                .zones(names)
                .growth(random.doubles(zones, 1, 2).toArray())
                .iterations(120);
        GrowthSolution run = problem.solve();
        for (Object value : List.of(run, run.trips(), run.step("iteration 2").table(), problem.compareMethods())) {
            assertThat(new ObjectMapper()
                            .valueToTree(Outputs.of(value))
                            .toString()
                            .getBytes(StandardCharsets.UTF_8)
                            .length)
                    .isLessThan(1_000_000);
        }
    }

    @Test
    void aGapOfZeroCanBePlotted() {
        assertThat(html(Furness.of(Examples.THREE).growth(2).solve()).select("img"))
                .hasSize(1);
    }

    @Test
    void plainTablesAndChartsRender() {
        Table table = Table.create(
                "Counts",
                StringColumn.create("Road", "A1", "B2"),
                DoubleColumn.create("Flow", 1.5, Double.NaN),
                IntColumn.create("Lanes", 2, 1));
        assertThat(html(table).select("tr").eachText()).containsExactly("Road Flow Lanes", "A1 1.5 2", "B2 1");
        assertThat(html(Table.create("Long", IntColumn.indexColumn("n", 5000, 1)))
                        .text())
                .contains("⋮", "5000 rows");
        CategoryChart chart = new CategoryChart(400, 300);
        chart.addSeries("Trips", List.of("Car", "Bus"), List.of(3, 1));
        assertThat(html(chart).select("img").attr("width")).isEqualTo("400");
    }
}
