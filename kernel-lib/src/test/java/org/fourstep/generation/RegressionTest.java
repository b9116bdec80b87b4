package org.fourstep.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.ExampleFiles;
import org.fourstep.Examples;
import org.fourstep.data.Records;
import org.fourstep.internal.base.Vectors;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class RegressionTest {
    // The three predictors are orthogonal, and y = 10 + 3a + 2b + 0.1c + ab.
    private static final Records BALANCED = Records.parse("""
            a, b, c, y
            -1, -1, -1, 5.9
            -1, -1, 1, 6.1
            -1, 1, -1, 7.9
            -1, 1, 1, 8.1
            1, -1, -1, 9.9
            1, -1, 1, 10.1
            1, 1, -1, 15.9
            1, 1, 1, 16.1
            """);

    @Test
    void oneLineIsFittedFromItsSums() {
        Solution line = ExampleFiles.solve("regression");
        assertThat(line.step("fit").why("slope"))
                .hasToString(
                        "b = (n × Σ xy − Σ x × Σ y) ÷ (n × Σ x² − (Σ x)²) = (5 × 109 − 15 × 30) ÷ (5 × 55 − 15²) = 1.9");
        assertThat(line.number("intercept")).isCloseTo(0.3, within(1e-12));
        assertThat(line.number("rSquared")).isCloseTo(1 - 1.9 / 38, within(1e-12));
        assertThat(line.number("fValue")).isCloseTo(57, within(1e-9));
        assertThat(line.number("prediction")).isCloseTo(6.95, within(1e-12));
    }

    @Test
    void severalPredictorsAreTestedAgainstTheResidual() {
        RegressionSolution fit =
                Regression.of(BALANCED).response("y").predictors("a", "b", "c").solve();
        // The residual squares are 8, on 4 degrees of freedom, so each standard error is √(2 ÷ 8).
        assertThat(fit.coefficients().toArray()).containsExactly(row(3, 2, 0.1), within(1e-12));
        assertThat(fit.tValues().toArray()).containsExactly(row(6, 4, 0.2), within(1e-12));
        assertThat(fit.predict(1, 0, 0).value()).isCloseTo(13, within(1e-12));
        assertDerivationsHold(fit);
    }

    @Test
    void stepwiseAddsTheStrongestWhileItsFIsHighEnough() {
        RegressionSolution fit = Regression.of(BALANCED)
                .response("y")
                .predictors("c", "b", "a")
                .select("stepwise")
                .solve();
        // Of 112.08 in all, a explains 72, b 32 and c 0.08.
        assertThat(fit.step("selection 1").get("partialF", "a")).isCloseTo(72 / 40.08 * 6, within(1e-9));
        assertThat(fit.step("selection 2").get("partialF", "b")).isCloseTo(32 / 8.08 * 5, within(1e-9));
        assertThat(fit.step("selection 3").get("partialF", "c")).isCloseTo(0.04, within(1e-9));
        assertThat(fit.list("selected")).containsExactly("a", "b");
        assertDerivationsHold(fit);
    }

    @Test
    void stepwiseDropsAStandInOnceTheRealCausesAreIn() {
        Random random = new Random(4);
        StringBuilder text = new StringBuilder("a, b, both, y\n");
        for (int k = 0; k < 60; k++) {
            int a = random.nextInt(100);
            int b = random.nextInt(100);
            text.append(a + ", " + b + ", " + (a + b + random.nextInt(40)) + ", " + (a + b + random.nextInt(5)) + "\n");
        }
        Solution fit = Regression.of(Records.parse(text.toString()))
                .response("y")
                .predictors("a", "b", "both")
                .select("stepwise")
                .solve();
        assertThat(fit.step("selection 1").text("decisions", "both")).isEqualTo("enters");
        assertThat(fit.step("selection 4").text("decisions", "both")).isEqualTo("leaves");
        assertThat(fit.list("selected")).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void logarithmsGiveAnElasticity() {
        RegressionSolution fit = Regression.of(Records.parse("x, y\n1, 3\n4, 6\n9, 9\n25, 15"))
                .response("y")
                .predictors("x")
                .transform("log")
                .solve();
        assertThat(fit.coefficients().get("x")).isCloseTo(0.5, within(1e-12));
        assertThat(fit.predict(16).value()).isCloseTo(12, within(1e-9));
        assertThat(fit.toString()).doesNotContain("NaN", "Infinity");
    }

    @Property(tries = 30, seed = "1")
    void residualsAreOrthogonalToEveryPredictor(@ForAll long seed) {
        double[][] columns = Examples.random(new Random(seed), 4, 15);
        Table table = Table.create(IntStream.range(0, 4)
                .mapToObj(k -> DoubleColumn.create("v" + k, columns[k]))
                .toArray(DoubleColumn[]::new));
        double[] residuals = Regression.of(table)
                .response("v0")
                .predictors("v1", "v2", "v3")
                .solve()
                .step("residuals")
                .series("residuals")
                .toArray();
        assertThat(Vectors.sum(residuals)).isCloseTo(0, within(1e-8));
        IntStream.range(1, 4)
                .forEach(k -> assertThat(Vectors.dot(residuals, columns[k])).isCloseTo(0, within(1e-6)));
    }

    @Test
    void rowsWithMissingValuesAreCounted() {
        Solution fit = Regression.of(Records.parse("x, y, other\n1, 2, \n2, NA, 1\n3, 6, 1\n-, 1, 1\n5, 10, 1"))
                .response("y")
                .predictors("x")
                .solve();
        assertThat(fit.number("observations")).isEqualTo(3);
        assertThat(fit.number("dropped")).isEqualTo(2);
        assertThat(fit.warnings()).singleElement().asString().contains("2 of the 5", "line 3");
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        Regression fit = Regression.of(Records.parse(
                        "a, b, sum, one, y\n1, 0, 1, 1, 3\n2, 1, 3, 1, 4\n3, 5, 8, 1, 9\n4, 1, 5, 1, 7\n6, 2, 8, 1, 8"))
                .response("y");
        assertRefused(() -> fit.predictors("a", "b", "sum").solve(), "'sum' is collinear", "a, b");
        assertRefused(() -> fit.predictors("one").solve(), "'one' is 1 in every record");
        assertRefused(() -> fit.predictors("a", "b", "sum", "one").solve(), "too few observations", "at least 6");
        assertRefused(() -> fit.predictors("b").transform("log").solve(), "line 2, column b", "no logarithm");
    }
}
