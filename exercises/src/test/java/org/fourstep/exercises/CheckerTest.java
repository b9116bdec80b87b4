package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.data.Series;
import org.fourstep.distribution.AverageGrowth;
import org.fourstep.distribution.Detroit;
import org.fourstep.distribution.Fratar;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthMethod;
import org.fourstep.distribution.GrowthSolution;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.record.Entry;
import org.fourstep.working.Problem;
import org.fourstep.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final String ROWS = "iteration 1 rows";
    private static final Furness FURNESS = Furness.of(Matrix.parse("20 30 28\n36 32 24\n22 34 26"))
            .productions(98, 106, 122)
            .attractions(102, 118, 106)
            .iterations(2);
    private static final Series TARGETS = Series.of(360, 1260, 3120);
    private static final Detroit DETROIT = Detroit.of(Matrix.parse("60 100 200\n100 20 300\n200 300 20"))
            .productions(TARGETS)
            .attractions(TARGETS)
            .iterations(2);
    private static final Fratar FRATAR = Fratar.of(
                    Matrix.parse("A B C D\nA - 10 12 18\nB 10 - 14 14\nC 12 14 - 6\nD 18 14 6 -"))
            .growth(2, 3, 1.5, 1)
            .iterations(1);

    private static List<String> errors(Problem<?> problem, Answer answer) {
        return Checker.check(problem, answer).errors().stream()
                .map(Slip::toString)
                .toList();
    }

    private static Answer factors(double... values) {
        return Answer.empty().with(ROWS, "factors", values);
    }

    @Test
    void roundingIsNotAnError() {
        Answer answer = factors(1.26, 1.15, 1.49)
                .with(ROWS, "trips", 25, 38, 35, 41, 37, 28, 33, 51, 39)
                .with("iteration 1 columns", "factors", 1.03, 0.94, 1.04);
        assertThat(Checker.check(FURNESS, answer).score()).isEqualTo(1);
    }

    @Test
    void aUnitThatWouldSwampTheValueDoesNotCount() {
        Furness tiny = Furness.of(Matrix.parse("5000 5000\n1 1")).productions(46, 2);
        assertThat(errors(tiny, factors(0.00462, 1))).isEmpty();
        assertThat(errors(tiny, factors(0.005, 1))).containsExactly("iteration 1 rows, factors at 1");
    }

    @Test
    void aSlipCostsOnce() {
        Answer answer = Answer.parse("""
                iteration 1:
                  areaFactor: 3.646
                  trips: [[16, 82, 329], [82, 494, 1481], [329, 1481, 197]]
                  rowTotals: [427, 2057, 2007]
                iteration 2:
                  originFactors: [0.84, 0.61, 1.55]
                  areaFactor: 1.055
                """);
        Marking marking = Checker.check(DETROIT, answer);
        assertThat(errors(DETROIT, answer)).containsExactly("iteration 1, trips at 2, 2: decimal-point");
        assertThat(marking.score()).isEqualTo(16.0 / 17);
        assertThat(marking.toString()).contains("494 given, 49.37 expected", "right, given your earlier value");
    }

    @Test
    void aSlipIsFollowedThroughWorkingThatIsNotShown() {
        // With 2 for row 1's factor, column 1 adds up to 40 + 41.48 + 32.73.
        assertThat(errors(FURNESS, factors(2, 1.152, 1.488).with("iteration 1 columns", "factors", 0.893, 0.8, 0.866)))
                .containsExactly("iteration 1 rows, factors at 1");
    }

    @Test
    void aMiscopiedValueThatWasNotUsedCostsOnce() {
        assertThat(errors(FURNESS, factors(1.62, 1.15, 1.49).with(ROWS, "rowTotals", 98, 106, 122)))
                .containsExactly("iteration 1 rows, factors at 1: swapped-digits");
    }

    @Test
    void aSecondSlipIsJudgedAgainstTheFirst() throws IOException {
        Marking marking =
                Checker.check(FURNESS, factors(2, 1.15, 1.49).with(ROWS, "trips", 40, 600, 56, 41, 37, 28, 33, 51, 39));
        JsonNode second =
                new ObjectMapper().readTree(Json.text(marking.json().members())).at("/errors/1");
        assertThat(second)
                .hasToString(
                        "{\"step\":\"iteration 1 rows\",\"quantity\":\"trips\",\"at\":[\"1\",\"2\"],\"given\":600.0,\"expected\":60.0,\"mistake\":\"decimal-point\"}");
    }

    @Test
    void nothingFollowsFromAbsurdValues() {
        assertThat(Checker.check(
                                FURNESS,
                                factors(0, 0, 0)
                                        .with(ROWS, "trips", new double[9])
                                        .with(ROWS, "rowTotals", 0, 0, 0))
                        .score())
                .isZero();
        assertThat(Checker.check(
                                FURNESS,
                                factors(5, 5, 5).with(ROWS, "trips", 100, 150, 140, 180, 160, 120, 110, 170, 130))
                        .score())
                .isZero();
        assertThat(Checker.check(
                                FURNESS,
                                factors(-1, -2, -3).with(ROWS, "trips", -20, -30, -28, -72, -64, -48, -66, -102, -78))
                        .score())
                .isZero();
        assertThat(Checker.check(FURNESS, factors(0, 1.15, 1.49).with(ROWS, "rowTotals", 0, 106, 122))
                        .score())
                .isEqualTo(4.0 / 6);
        assertThat(Checker.check(FRATAR, Answer.empty().with("iteration 1", "trips", new double[16]))
                        .score())
                .isZero();
    }

    @Test
    void aMistakeThatExplainsAQuantityIsOneError() {
        assertThat(errors(
                        FURNESS,
                        factors(0.8, 0.87, 0.67)
                                .with(ROWS, "trips", 16, 24, 22.4, 31.32, 27.84, 20.88, 14.74, 22.78, 17.42)))
                .containsExactly("iteration 1 rows, factors: inverted-ratio");
        assertThat(errors(FURNESS, factors(126, 115, 149)))
                .containsExactly("iteration 1 rows, factors: percent-for-fraction");
        assertThat(errors(FURNESS, Answer.empty().with(ROWS, "trips", 25, 41, 33, 38, 37, 51, 35, 28, 39)))
                .containsExactly("iteration 1 rows, trips: transposed");
        // 102 ÷ 78, 118 ÷ 96 and 106 ÷ 78.
        assertThat(errors(FURNESS, Answer.empty().with("iteration 1 columns", "factors", 1.31, 1.23, 1.36)))
                .containsExactly("iteration 1 columns, factors: base-totals-reused");
        assertThat(errors(
                        DETROIT,
                        Answer.empty().with("iteration 1", "trips", 60, 300, 1200, 300, 180, 5400, 1200, 5400, 720)))
                .containsExactly("iteration 1, trips: area-factor-forgotten");
        assertThat(errors(DETROIT, Answer.empty().with("iteration 2", "originFactors", 1, 3, 6)))
                .containsExactly("iteration 2, originFactors: base-factors-reused");
    }

    @Test
    void aMistakeIsNamedEvenIfItWasMadeInWorkingThatIsNotShown() {
        assertThat(errors(FURNESS, Answer.empty().with(ROWS, "trips", 16, 24, 22, 31, 28, 21, 15, 23, 17)))
                .containsExactly("iteration 1 rows, trips: inverted-ratio");
    }

    @Test
    void aMistakeIsNamedOnlyIfItReproducesTheNumber() {
        assertThat(errors(FURNESS, factors(-1.26, 1.8, 0.67)))
                .containsExactly(
                        "iteration 1 rows, factors at 1: sign",
                        "iteration 1 rows, factors at 2",
                        "iteration 1 rows, factors at 3: inverted-ratio");
    }

    @Test
    void fratarsEstimatesMayBeAveraged() {
        // 46 is a slip for 36.4, and 44 is its mean with 41.5.
        Answer answer = Answer.parse("""
                iteration 1:
                  originEstimates: [[-, 46, 22, 22], [41, -, 44, 29], [16, 28, -, 4], [16, 18, 4, -]]
                  trips: [[-, 44, 19, 19], [39, -, 36, 24], [19, 36, -, 4], [19, 24, 4, -]]
                """);
        assertThat(errors(FRATAR, answer)).containsExactly("iteration 1, originEstimates at A, B");
    }

    @Test
    void labelledAnswersGoByLabel() {
        assertThat(errors(FRATAR, Answer.parse("Iteration 1: {originFactors: {D: 1, C: 1.5, B: 3, A: 2}}")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iteration 1 rows: {factors: [1, 2]}|expected 3 numbers",
                "iteration 1 rows: {trips: [[1, 2], [3, 4]]}|expected 3 rows of 3 numbers",
                "iteration 1 rows: {factors: [1, .nan, 2]}|'.nan' is not a number",
                "iteration 1 rows: {factor: [1, 2, 3]}|Did you mean 'factors'",
                "iteration 3 rows: {factors: [1, 2, 3]}|has 2 iterations",
                "iteration 1 rows: [1, 2, 3]|key: value",
                "version: 1|empty"
            })
    void invalidIsNotWrong(String yaml, String words) {
        assertThatThrownBy(() -> Checker.check(FURNESS, Answer.parse(yaml)))
                .isInstanceOf(FourstepException.class)
                .hasMessageContaining(words);
    }

    @Property(seed = "21", tries = 60)
    void workingRoundedByHandIsRightAndOneSlipInItIsOneError(@ForAll long seed, @ForAll @IntRange(max = 3) int method) {
        Random random = new Random(seed);
        Matrix base = Matrix.of(IntStream.range(0, 3)
                .mapToObj(i -> random.ints(3, 20, 200).asDoubleStream().toArray())
                .toArray(double[][]::new));
        GrowthMethod<?> problem = List.of(AverageGrowth.of(base), Detroit.of(base), Fratar.of(base), Furness.of(base))
                .get(method)
                .growth(random.doubles(3, 1, 3).toArray())
                .iterations(2);
        Answer answer = Answer.empty();
        GrowthSolution byHand = problem.rounding(Rounding.factors(2).trips(0)).solve();
        for (Step step : byHand.steps()) {
            for (Entry entry : byHand.run().step(step.id()).entries()) {
                answer = answer.with(
                        step.id(),
                        entry.quantity().id(),
                        Arrays.stream(entry.values().matrix().toArray())
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
            }
        }
        assertThat(errors(problem, answer)).isEmpty();
        double[][] trips = byHand.trips().toArray();
        trips[1][2] = trips[1][2] * 1.7 + 5;
        String last = byHand.stepIds().get(byHand.stepIds().size() - 1);
        assertThat(Checker.check(problem, answer.with(last, "trips", Matrix.of(trips)))
                        .errors())
                .filteredOn(slip -> slip.quantity().equals("trips"))
                .singleElement()
                .extracting(Slip::at)
                .isEqualTo(List.of("2", "3"));
    }
}
