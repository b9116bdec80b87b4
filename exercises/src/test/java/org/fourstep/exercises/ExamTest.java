package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamTest {
    @TempDir
    Path folder;

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @Test
    void versionsDifferAndEachSchemeMatchesItsPaper() throws IOException {
        Exam exam = Exam.of("furness-three-zones", "fleet-for-a-bus-line").title("Test 1");
        assertThat(exam.versions(3).save(folder.toString(), "md")).hasSize(6);
        Set<String> tables = new HashSet<>();
        for (int version = 1; version <= 3; version++) {
            String paper = text("papers/paper-" + version + ".md");
            Matcher code = Pattern.compile("Version " + version + "-[A-Z]{4}").matcher(paper);
            assertThat(code.find()).isTrue();
            assertThat(text("schemes/scheme-" + version + ".md"))
                    .contains(code.group(), "Accept", "Iteration 1: scale the rows");
            assertThat(paper).contains("(a)", "3 marks").doesNotContain("variant", "Accept", "Iteration");
            tables.add(paper.replace(code.group(), ""));
        }
        assertThat(tables).hasSize(3);
        String second = text("papers/paper-2.md");
        exam.versions(5).save(folder.toString(), "md");
        assertThat(text("papers/paper-2.md")).isEqualTo(second);
        exam.versions(2).seed(9).save(folder.toString(), "md");
        assertThat(text("papers/paper-2.md")).isNotEqualTo(second);
    }

    @Test
    void theSchemeGivesTheRangesThatTheCheckerAccepts() throws IOException {
        Path file = Files.writeString(folder.resolve("own.yaml"), """
                title: Fixed
                statement: Grow it.
                problem: {method: furness, base: [[100, 300], [10, 10]], productions: [800, 30]}
                parts:
                  a: {ask: The trips., step: iteration 1 rows, quantity: trips}
                """);
        List<String> warnings = new ArrayList<>();
        Exam.of(file.toString()).versions(2).save(folder, "txt", warnings::add);
        assertThat(text("schemes/scheme-1.txt")).contains("198.0 to 202.0", "594.0 to 606.0", "14.0 to 16.0");
        assertThat(Exercise.open(file.toString()).answer("a", 198, 606, 14, 16).marks())
                .isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("share their numbers");
    }

    @Test
    void everyExerciseOfTheBankPrintsWithItsScheme() {
        List<String> names = Exercise.list().names();
        List<String> warnings = new ArrayList<>();
        assertThat(Exam.of(names.get(0), names.stream().skip(1).toArray(String[]::new))
                        .save(folder, "pdf", warnings::add))
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSavedExerciseIsAQuestionWithNoAnswers() throws IOException {
        for (String ending : List.of("html", "json", "csv", "tex")) {
            assertThat(Files.readString(Exercise.open("furness-three-zones").save(folder.resolve("q." + ending))))
                    .contains("The factor of each row")
                    .doesNotContain("1.256", "answer(");
        }
    }
}
