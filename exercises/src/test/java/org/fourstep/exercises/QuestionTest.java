package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.exercises.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.Disclosure;
import org.fourstep.internal.classroom.Ticket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuestionTest {
    // Variant 0 is the textbook's: its factors are 98/78, 106/92 and 122/82.
    private static Question open(Disclosure feedback) {
        Variant variant = Variant.of(Bank.open("furness-three-zones"), 0);
        return Question.open(
                new Ticket("s1", feedback, Dealt.of(1, variant.file(), "s1", new JsonValue(variant.frozen())))
                        .packed());
    }

    private static String shown(Runnable cell) {
        PrintStream usual = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            cell.run();
        } finally {
            System.setOut(usual);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void eachLevelSaysNoMoreThanItShould() {
        assertThat(shown(() -> open(Disclosure.FULL).answer("a", 1.26, 1.15, 0.67)))
                .contains("2 of 3", "✗", "target");
        assertThat(shown(() -> open(Disclosure.RIGHT_OR_WRONG).answer("a", 1.26, 1.15, 0.67)))
                .contains("not right yet")
                .doesNotContain("✓", "✗");
        assertThat(shown(() -> open(Disclosure.RIGHT_OR_WRONG).answer("a", 1.26, 1.15, 1.49)))
                .contains("and right");
        assertThat(shown(() -> open(Disclosure.NONE).answer("a", 1.26, 1.15, 0.67)))
                .contains("recorded", "0.67")
                .doesNotContain("right");
    }

    @ParameterizedTest
    @EnumSource(Disclosure.class)
    void nothingLeaksAnAnswer(Disclosure feedback) {
        Question question = open(feedback);
        assertThat(shown(() -> {
                            question.answer("a", 9, 8, 7);
                            question.answer("a", 9, 8);
                            question.answer("a", Double.NaN, 1, 1);
                            IntStream.range(0, 5).forEach(k -> question.hint("a"));
                            question.mark("a");
                        })
                        + question)
                .contains("expected 3 numbers", "has not been recorded")
                .doesNotContain("1.25", "1.26", "1.15", "1.48", "1.49");
    }

    @Test
    void aBlankIsNoAnswerAndAPartlyFilledOneEarnsItsShare() {
        Question question = open(Disclosure.FULL);
        question.answer("a", 1.26, Question.BLANK, 1.49);
        assertThat(shown(() -> question.answer("a", Question.BLANK, Question.BLANK, Question.BLANK)))
                .contains("in place of each");
        assertThat(question.mark("a")).isEqualTo(2);
        assertThat(question.mark("b")).isZero();
        assertRefused(() -> Question.open("eJzNVk1v"), "has been changed");
    }
}
