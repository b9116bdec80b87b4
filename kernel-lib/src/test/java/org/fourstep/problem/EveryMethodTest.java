package org.fourstep.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertDerivationsHold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fourstep.ExampleFiles;
import org.fourstep.data.Rounding;
import org.fourstep.internal.page.HtmlPage;
import org.fourstep.internal.problem.Problems;
import org.fourstep.working.Solution;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every method, tried on its example. */
class EveryMethodTest {
    @Test
    void hasAnExampleAndALineInTheManual() throws IOException {
        assertThat(ExampleFiles.methods()).containsExactlyInAnyOrderElementsOf(Problems.methods());
        String index = Files.readString(Path.of("..", "docs", "methods.md"));
        assertThat(Problems.methods()).allSatisfy(method -> assertThat(index).contains("problems/" + method + ".yaml"));
    }

    @ParameterizedTest
    @MethodSource("org.fourstep.ExampleFiles#methods")
    void explainsEachValueByArithmeticThatGivesIt(String method) {
        Solution solution = ExampleFiles.solve(method);
        assertThat(solution.method()).isEqualTo(method);
        assertThat(solution.warnings()).isEmpty();
        assertThat(solution.stepIds()).startsWith("givens").doesNotHaveDuplicates();
        assertThat(solution.steps())
                .allSatisfy(step -> assertThat(step.quantities()).doesNotHaveDuplicates());
        if (solution.run().plan().rounding().equals(Rounding.none())) {
            assertDerivationsHold(solution);
        }
    }

    @ParameterizedTest
    @MethodSource("org.fourstep.ExampleFiles#methods")
    void showsItsWorkingAndItsChartsWithNothingUndefined(String method) {
        Solution solution = ExampleFiles.solve(method);
        String page = HtmlPage.output(solution);
        assertThat(page.replaceAll("base64,[^\"]*", "")).doesNotContain("NaN", "Infinity", "null", "org.fourstep");
        assertThat(Jsoup.parse(page).select("img"))
                .hasSizeGreaterThanOrEqualTo(solution.run().findings().figures().size());
        assertThat(solution.steps())
                .filteredOn(step -> !step.quantities().isEmpty())
                .allSatisfy(step ->
                        assertThat(step.table().rowCount()).as(step.id()).isPositive());
    }
}
