package org.fourstep.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.internal.classroom.Receipt;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class NotebookTroublesTest extends ClassFixture {
    private static final String FULL = "s1|Zoë O'Neil|graded|6|6|2|4||s1.ipynb";

    @Test
    void cellsCopiedReorderedAndStrippedOfMetadata() throws IOException {
        var a = cell("s1", "a", factors("s1"));
        assertThat(first(cell("s1", "b", trips(factors("s1"))), a, a)).isEqualTo(FULL);
    }

    @Test
    void theLastRunCountsWhereverItStands() throws IOException {
        var wrong = cell("s1", "a", 50, 60);
        var b = cell("s1", "b", trips(factors("s1")));
        var right = cell("s1", "a", factors("s1"));
        assertThat(first(right, b, wrong)).isEqualTo(FULL);
        assertThat(first(cell("s1", "a", 50, 60), right, b)).contains("|graded|4|6|0|4|");
    }

    @Test
    void aSplitCellOrANewCommentIsNoEdit() throws IOException {
        var a = cell("s1", "a", factors("s1"));
        var b = cell("s1", "b", trips(factors("s1")));
        a.put("source", List.of("int x = 1;\n", "// mine\n", a.get("source")));
        assertThat(first(a, Map.of("cell_type", "code", "source", "int x = 1;"), b))
                .isEqualTo(FULL);
    }

    @Test
    void anEditAfterTheLastRunIsSaid() throws IOException {
        var a = cell("s1", "a", factors("s1"));
        var b = cell("s1", "b", trips(factors("s1")));
        a.put("source", "q1.answer(\"a\", 7, 8);");
        b.put("source", "int x = 2;" + b.get("source"));
        assertThat(first(a, b)).contains("|graded|6|", "1a, 1b was edited after its last run");
    }

    @Test
    void aDeletedCellCostsItsOwnPart() throws IOException {
        assertThat(first(cell("s1", "b", trips(factors("s1"))))).contains("|graded|4|6|0|4|");
        assertThat(read("out/feedback/s1.html")).contains("No answer was recorded");
    }

    @Test
    void markdownAndErrorsAreSaid() throws IOException {
        var a = cell("s1", "a", factors("s1"));
        assertThat(first(a, Map.of("cell_type", "markdown", "source", "q1.answer(\"b\", 1, 2, 3, 4);")))
                .contains("|graded|2|", "Part 1b is typed in a Markdown");
        assertThat(first(
                        a,
                        Map.of(
                                "cell_type",
                                "code",
                                "source",
                                "q1.answer(\"b\", 1 2);",
                                "outputs",
                                List.of(Map.of("output_type", "error")))))
                .contains("ended in an error");
    }

    @Test
    void clearedOutputsAreNeverAZero() throws IOException {
        var a = cell("s1", "a", factors("s1"));
        a.put("outputs", List.of());
        assertThat(first(a)).contains("|not run||6|||", "cleared");
        write("in/s1.ipynb", read("hw/handouts/s1.ipynb"));
        assertThat(grade("in").get(0)).contains("|not run||6|||", "nothing is typed");
        assertThat(read("out/feedback/s1.html")).doesNotContain("<table");
    }

    @Test
    void noFileStopsTheBatch() throws IOException {
        write("in/s1.ipynb", perfect("s1").substring(0, 200));
        write("in/s2.ipynb", perfect("s2"));
        write("in/who.ipynb", "[".repeat(100_000));
        assertThat(grade("in"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("|unreadable||", "cut short"),
                        row -> assertThat(row).startsWith("s2|Lee, Ann|graded|6|"),
                        row -> assertThat(row).startsWith("s3|'=1+1 <b>|missing||"),
                        row -> assertThat(row).startsWith("||unreadable").endsWith("who.ipynb"));
    }

    @Test
    void ofCopiesTheLastAnsweredCountsAndCheckpointsNever() throws IOException {
        write("in/s1/lab1.ipynb", notebook(cell("s1", "a", 50, 60)));
        write("in/s1/lab1 (2).ipynb", perfect("s1"));
        write("in/s1/.ipynb_checkpoints/lab1-checkpoint.ipynb", notebook(cell("s1", "a", 50, 60)));
        write("in/s1/notes.pdf", "");
        assertThat(grade("in"))
                .hasSize(3)
                .first()
                .asString()
                .contains("|graded|6|", "Not used: 'lab1.ipynb'.")
                .endsWith("lab1 (2).ipynb");
    }

    @Test
    void aClassmatesNotebookEarnsNothingAndCostsTheClassmateNothing() throws IOException {
        write("in/s2.ipynb", perfect("s2"));
        write("in/s1.ipynb", perfect("s2"));
        assertThat(grade("in")).satisfies(rows -> {
            assertThat(rows.get(0)).contains("|someone else's numbers||", "numbers of s2");
            assertThat(rows.get(1)).contains("|graded|6|6|2|4||");
        });
        assertThat(read("out/feedback/s1.html")).doesNotContain("s2");
        assertThat(first(cell("s1", "a", factors("s1")), cell("s2", "b", trips(factors("s2")))))
                .contains("|graded|2|", "left out: 1b");
    }

    @Test
    void anOlderHandoutIsMarkedByItsOwnNumbers() throws IOException {
        write("in/s1.ipynb", perfect("s1"));
        write("rows.yaml", EXERCISE.replace("41..99", "241..299"));
        assign(ROSTER);
        write("in/s2.ipynb", perfect("s2"));
        assertThat(factors("s1")[0]).isGreaterThan(12);
        assertThat(grade("in").subList(0, 2))
                .allMatch(row -> row.contains("|graded|6|"))
                .first()
                .asString()
                .contains("older handout");
    }

    @Test
    void aScoreInANotebookIsNotTrustedNorALaterFormatMisread() throws IOException {
        write(
                "in/s1.ipynb",
                notebook(cell("s1", "a", 50, 60)).replace("\"part\"", "\"score\": 2, \"marks\": 2, \"part\""));
        write("in/s2.ipynb", perfect("s2").replace("answer.v1", "answer.v2"));
        assertThat(String.join("\n", grade("in"))).contains("Neil|graded|0|", "Ann|unreadable||", "newer Fourstep");
    }

    @Test
    void aSlipCostsOnceAndMistakesAreCounted() throws IOException {
        double[] slipped = {factors("s1")[0] * 1.3, factors("s1")[1]};
        double[] inverted = {1 / factors("s2")[0], 1 / factors("s2")[1]};
        write("in/s2.ipynb", notebook(cell("s2", "a", inverted), cell("s2", "b", trips(inverted))));
        assertThat(first(cell("s1", "a", slipped), cell("s1", "b", trips(slipped))))
                .contains("|graded|5|6|1|4|");
        assertThat(Jsoup.parse(read("out/feedback/s1.html")).text())
                .contains("Zoë O'Neil", "5 of 6 marks", "✗", "right, given your earlier value");
        assertThat(Jsoup.parse(read("out/report.html")).text()).contains("mean is 4.5", "1 of 2 Inverted ratio 1a");
        assertThat(Jsoup.parse(read("out/feedback/s3.html")).select("h1").text())
                .contains("=1+1 <b>");
    }

    @Property(tries = 300, seed = "7")
    void aDamagedNotebookIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes =
                ("{\"cells\": [{\"cell_type\": \"code\", \"source\": [\"q1.answer(\\\"a\\\", 1)\"], \"outputs\": [{\"data\": {\""
                                + Receipt.TYPE
                                + "\": {\"question\": 1, \"part\": \"a\", \"values\": [1, null, \"x\"], \"statement\": \"q1\"}}}]}]}")
                        .getBytes(StandardCharsets.UTF_8);
        random.ints(1 + random.nextInt(3), 0, bytes.length)
                .forEach(at -> bytes[at] =
                        (byte) (random.nextBoolean() ? "[]{}\",:1".charAt(random.nextInt(8)) : random.nextInt()));
        Submission file = Submission.read(
                "a.ipynb", Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)));
        assertThat(file.refusal()).matches("|it is (cut short|damaged|empty|not a notebook).*|its answers come.*");
    }
}
