package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.data.Series;
import org.fourstep.internal.page.HtmlPage;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
    private static final String OWN = """
            title: Mine <b>
            statement: Grow it.
            problem: {method: uniform-growth, base: [[100, 200], [300, 400]], growth: 1.5}
            tolerance: {relative: 10%}
            parts:
              i: {ask: The matrix., step: iteration 1, quantity: trips, marks: 2}
              ii: {ask: The factor., step: iteration 1, quantity: areaFactor, tolerance: {relative: 0, absolute: 0.001}}
            """;

    private final Exercise exercise = Exercise.open("furness-three-zones");

    @TempDir
    Path folder;

    private Exercise own(String text) throws IOException {
        return Exercise.open(
                Files.writeString(folder.resolve("mine.yaml"), text).toString());
    }

    @Test
    void theStatementHasTheGivensAndNothingWorkedOut() {
        String html = HtmlPage.output(exercise);
        assertThat(Jsoup.parse(html).select("td").eachText())
                .contains("20", "98", "102")
                .doesNotContain("78", "252");
        assertThat(html).doesNotContain("1.25", "1.26");
    }

    @Test
    void feedbackNamesTheMistakeAndKeepsTheAnswerBack() {
        Feedback feedback = exercise.answer("a", 1.26, 1.15, 0.67);
        assertThat(feedback.marks()).isEqualTo(2);
        assertThat(feedback.toString()).contains("2 of 3 marks", "Zone 3: that is total ÷ target", "So far: 2 of 12");
        assertThat(HtmlPage.output(feedback)).doesNotContain("1.48", "1.49");
    }

    @Test
    void aSlipIsFollowedIntoLaterPartsUntilItIsMended() {
        exercise.answer("a", 1.26, 1.15, 0.67);
        assertThat(exercise.answer("b", "25 38 35\n41 37 28\n14.7 22.8 17.4").toString())
                .contains("3 of 3 marks", "right, given your earlier value");
        assertThat(exercise.score().marks()).isEqualTo(5);
        assertThat(exercise.answer("a", 1.26, 1.15, 1.49).toString()).contains("part b followed from");
        assertThat(exercise.score().marks()).isEqualTo(3 + 2);
        assertThat(exercise.score().attempts()).isEqualTo(3);
    }

    @Test
    void anInvalidAnswerCostsNothing() {
        exercise.answer("a", 1.26, 1.15, 1.49);
        for (Feedback feedback : List.of(
                exercise.answer("a", 1, 26, 1, 15),
                exercise.answer("a", 1, Double.NaN, 2),
                exercise.answer("a", "1.26 1.l5 1.49"),
                exercise.answer("a"),
                exercise.answer("b", new double[][] {{1, 2}, {3}}),
                exercise.answer("b", Series.of(1, 2, 3)))) {
            assertThat(feedback.isMarked()).as(feedback.toString()).isFalse();
        }
        assertThat(exercise.answer("a", 1, 2).toString()).contains("found 2 numbers", "expected 3 numbers");
        assertThat(exercise.score().attempts()).isEqualTo(1);
        assertThat(exercise.score().marks()).isEqualTo(3);
    }

    @Test
    void anAnswerIsCopiedWhenItIsGiven() {
        double[] mine = {1.26, 1.15, 1.49};
        exercise.answer("a", mine);
        Arrays.fill(mine, 9);
        exercise.answer("b", 25, 38, 35, 41, 37, 28, 33, 51, 39);
        assertThat(exercise.score().marks()).isEqualTo(6);
    }

    @Test
    void hintsGoFromTheIdeaToACellWorkedWithTheStudentsNumbers() {
        exercise.answer("a", 1.3, 1.15, 1.49);
        assertThat(exercise.hint("b").toString()).contains("Hint 1 of 3").doesNotContain("=");
        assertThat(exercise.hint("b").toString()).contains("Tᵢⱼ = tᵢⱼ × aᵢ").doesNotContain("30");
        Hint last = exercise.hint("b");
        assertThat(last.toString()).contains("30 × 1.3 = 39");
        assertThat(last.isLast()).isTrue();
        assertThat(exercise.hint("b")).hasToString(last.toString());
    }

    @Test
    void aHintLeavesASingleValueUnfinished() throws IOException {
        Exercise own = own(OWN);
        own.hint("ii");
        assertThat(own.hint("ii").toString()).contains("1500 ÷ 1000").doesNotContain("1.5");
    }

    @Test
    void newNumbersStartAfresh() {
        exercise.answer("a", 1.26, 1.15, 1.49);
        String before = exercise.solution().toString();
        assertThat(exercise.score().toString()).contains("seen the solution");
        exercise.newNumbers();
        assertThat(exercise.score().toString()).contains("0 of 12").doesNotContain("seen the solution");
        assertThat(exercise.solution().toString())
                .isNotEqualTo(before)
                .isEqualTo(Exercise.open("furness-three-zones", 1).solution().toString());
    }

    @Test
    void anExerciseMaySetItsOwnTolerance() throws IOException {
        Exercise own = own(OWN);
        assertThat(own.answer("i", 160, 280, 480, 700).marks()).isEqualTo(1.5);
        assertThat(own.answer("ii", 1.505).marks()).isZero();
        assertThatThrownBy(own::newNumbers).hasMessageContaining("fixed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quantity: trips|quantity: trip|line 6, part i",
                "marks: 2|mark: 2|Did you mean 'marks'",
                "growth: 1.5|growth: 2..1|cannot be drawn from",
                "growth: 1.5|growth: 1..1|would pass as right",
                "[100, 200]|[100, mirror]|below the diagonal"
            })
    void aFaultyFileIsRefused(String right, String wrong, String words) {
        assertThatThrownBy(() -> own(OWN.replace(right, wrong)))
                .isInstanceOf(FourstepException.class)
                .hasMessageContaining(words);
    }

    @Test
    void unknownNamesGetTheNearest() {
        assertThatThrownBy(() -> Exercise.open("furness-3-zones"))
                .hasMessageContaining("Did you mean 'furness-three-zones'");
        assertThatThrownBy(() -> exercise.answer("e", 1)).hasMessageContaining("a, b, c, d");
    }
}
