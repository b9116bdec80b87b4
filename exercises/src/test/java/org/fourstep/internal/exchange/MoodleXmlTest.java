package org.fourstep.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.classroom.AssignmentFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class MoodleXmlTest {
    @TempDir
    Path folder;

    private NodeList export(String exercises, int count) throws Exception {
        Path assignment = Files.writeString(folder.resolve("hw.yaml"), "title: A/B\nexercises: [" + exercises + "]");
        MoodleXml.export(AssignmentFile.read(assignment), count, folder.resolve("quiz.xml"), warning -> {});
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("quiz.xml").toFile())
                .getElementsByTagName("question");
    }

    @Test
    void aFieldHasItsValueItsToleranceAndTheKnownMistakes() throws Exception {
        Files.writeString(folder.resolve("own.yaml"), """
                title: R&D
                statement: "Not a field: {1:NUMERICAL:=3} <b> ]]>"
                problem: {method: furness, zones: [A&B, <x>], base: [[10, 10], [10, 10]], productions: [40, 100]}
                parts: {a: {ask: The factors., step: iteration 1 rows, quantity: factors}}
                """);
        NodeList questions = export("own.yaml", 3);
        assertThat(questions.getLength()).isEqualTo(2);
        assertThat(questions.item(0).getTextContent()).isEqualTo("$course$/top/A//B/R&D");
        String html = questions.item(1).getLastChild().getTextContent();
        assertThat(html)
                .contains("{1:NUMERICAL:=2:0.02~%0%0.5:0.01#", "{1:NUMERICAL:=5:0.05~%0%0.2:0.01#")
                .doesNotContain("{1:NUMERICAL:=3}");
        assertThat(Jsoup.parse(html).text()).contains("{1:NUMERICAL:=3} <b> ]]>", "A&B", "<x>");
    }

    @Test
    void everyFieldOfTheBankKeepsToMoodlesGrammar() throws Exception {
        String number = "-?\\d+(\\.\\d+)?";
        NodeList questions = export(String.join(", ", Bank.names()), 2);
        assertThat(questions.getLength()).isGreaterThan(2 * Bank.names().size());
        for (int k = 0; k < questions.getLength(); k++) {
            List<String> fields = Pattern.compile("\\{[^}]*}")
                    .matcher(questions.item(k).getTextContent())
                    .results()
                    .map(found -> found.group())
                    .toList();
            assertThat(fields.isEmpty())
                    .isEqualTo(questions.item(k).getFirstChild().getNodeName().equals("category"));
            assertThat(fields)
                    .allMatch(field -> field.matches("\\{[1-9]\\d*:NUMERICAL:=N:N(~%0%N:N#[^~#]+)*}"
                                    .replace("N:N", number + ":" + number))
                            || field.matches("\\{[1-9]\\d*:MULTICHOICE:(%0%[^~]+~)*=[^~]+(~%0%[^~]+)*}"));
        }
    }
}
