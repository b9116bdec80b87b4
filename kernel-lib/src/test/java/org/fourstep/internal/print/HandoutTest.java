package org.fourstep.internal.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.fourstep.ExampleFiles;
import org.fourstep.Examples;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.View;
import org.fourstep.working.Comparison;
import org.fourstep.working.Handout;
import org.fourstep.working.Solution;
import org.fourstep.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoutTest {
    private static final Furness PROBLEM =
            Furness.of(Examples.THREE).productions(98, 106, 122).attractions(102, 118, 106);
    private static final Solution RUN = PROBLEM.iterations(6).solve();

    @TempDir
    Path folder;

    private static List<String> headings(Handout handout) {
        return handout.page(Extent.FILE).stream()
                .flatMap(block -> block instanceof Block.Heading heading
                        ? Stream.of(heading.text().asText().replaceAll(":.*", ""))
                        : Stream.empty())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-2, last", "first 2,6", "1,2,last 1"})
    void numbersChooseAmongTheIterations(String steps) {
        Handout handout = Handout.of(RUN).steps(steps).title("Week 4");
        assertThat(headings(handout))
                .containsExactly(
                        "Week 4", "Givens", "Method", "Iteration 1", "Iteration 2", "Iteration 6", "Why it stopped");
        assertThat(handout.toString()).contains("Iterations 3 to 5 are left out.");
    }

    @Test
    void namesChooseThosePartsAlone() {
        assertThat(headings(Handout.of(RUN).steps("iteration 3 rows", "result")))
                .containsExactly("Furness method", "Iteration 3", "Why it stopped");
        assertThat(Handout.of(ExampleFiles.solve("forecast"))
                        .steps("assignment / givens")
                        .toString())
                .contains("Link")
                .doesNotContain("ledger");
    }

    @Test
    void badChoicesAreRefusedAndTheEarlierFileStaysWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.pdf"), "earlier");
        assertRefused(() -> Handout.of(RUN).steps("7").save(file), "'7'", "6 iterations");
        assertRefused(() -> Handout.of(RUN).steps("givns").save(file), "Did you mean 'givens'");
        assertRefused(() -> Handout.of(RUN).fragment().save(file), ".tex");
        assertRefused(() -> Handout.of(Comparison.of(RUN, RUN)).worksheet().save(file), "no steps to leave blank");
        assertRefused(() -> RUN.worksheet().save(folder.resolve("a.json")), "every value");
        assertRefused(() -> Handout.of(RUN).decimals("trip", 1), "Did you mean 'trips'");
        assertRefused(() -> Handout.of(RUN).paper("A3"), "A4 or Letter");
        Displayable broken = extent -> List.of(new Block.Figure("", () -> {
            throw new FourstepException("half way");
        }));
        assertRefused(() -> Handout.of(RUN, broken).save(file), "half way");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a.pdf");
    }

    @Test
    void decimalsChangeWhatIsShownAndNotTheWorking() {
        // 30 × 98 ÷ 78 = 37.692; with the factor rounded to 1.3 it would be 39.
        assertThat(Handout.of(RUN.step("iteration 1 rows"))
                        .decimals(1)
                        .workedLines(false)
                        .toString())
                .containsPattern("1 +1.3 +1.3 +25.1 +37.7 +35.2 +98.0 +98 ")
                .doesNotContain("×");
    }

    @Test
    void aWorksheetKeepsTheGivensAndPerhapsTheFirstRow() {
        Step step = RUN.step("iteration 1 rows");
        assertThat(step.worksheet().toString())
                .containsPattern("1( +_+){6} +98 +_")
                .doesNotContain("37.69");
        assertThat(step.worksheet().firstRowWorked().toString())
                .contains("1.2564", "37.69")
                .doesNotContain("1.1522", "41.48");
    }

    @Test
    void aWorksheetDoesNotNameTheRowsThatTheWorkingFinds() {
        Solution loaded = ExampleFiles.solve("all-or-nothing");
        assertThat(loaded.toString()).contains("2-3-4");
        assertThat(loaded.worksheet().toString()).contains("Turn").doesNotContain("2-3-4");
    }

    @Test
    void slidesMarkTheCellsThatAStepChanged() {
        Solution run =
                Furness.of(Matrix.of(row(1, 3), row(2, 2))).productions(4, 8).solve();
        List<String> changed =
                Handout.of(run)
                        .workedLines(false)
                        .page(View.of(Extent.SLIDE).on(View.Medium.SLIDES, Extent.SLIDE))
                        .stream()
                        .flatMap(block -> block instanceof Block.Tabular table ? table.rows().stream() : Stream.empty())
                        .filter(row -> row.stream().anyMatch(cell -> cell.role() == Cell.Role.CHANGED))
                        .map(row -> row.get(0).content().asText())
                        .toList();
        assertThat(changed).contains("2").doesNotContain("1");
    }

    @Test
    void aSheetHoldsNumbersInFullWithTheirFormat() throws IOException {
        Map<String, List<Row>> sheets = Printed.sheets(RUN.save(folder.resolve("a.xlsx")));
        assertThat(sheets).hasSize(2 + 12 + 1);
        var factor = sheets.get("Iteration 1 scale the rows").stream()
                .filter(row -> row.getCellText(0).equals("1"))
                .findFirst()
                .orElseThrow()
                .getCell(1);
        assertThat(factor.asNumber().doubleValue()).isEqualTo(98.0 / 78);
        assertThat(factor.getDataFormatString()).isEqualTo("0.0000");
        assertThat(Files.readString(RUN.save(folder.resolve("a.csv")))).contains("\r\n1," + 98.0 / 78 + ",");
    }

    @Test
    void aSheetHoldsAMatrixThatAScreenCuts() throws IOException {
        double[][] cells = Examples.random(new Random(2), 120, 120);
        Solution run = UniformGrowth.of(Matrix.of(cells)).growth(2).solve();
        assertThat(Files.readString(run.save(folder.resolve("a.csv"))))
                .contains("," + Numbers.plain(2 * cells[119][119]).substring(0, 3))
                .doesNotContain("corner");
    }
}
