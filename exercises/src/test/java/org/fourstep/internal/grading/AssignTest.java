package org.fourstep.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fourstep.exercises.Refusals.assertRefused;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Scheme;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.classroom.Disclosure;
import org.fourstep.internal.classroom.Receipt;
import org.fourstep.internal.classroom.Roster;
import org.fourstep.internal.classroom.Student;
import org.fourstep.internal.classroom.Ticket;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.record.Values;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AssignTest extends ClassFixture {
    @Test
    void aLateJoinerChangesNobodysNumbersOrWork() throws IOException {
        String before = read("hw/handouts/s2.ipynb");
        write("hw/handouts/s1.ipynb", "worked in");
        assign(ROSTER.replace("name\n", "name\ns0,Late Joiner\n"));
        assertThat(read("hw/handouts/s2.ipynb")).isEqualTo(before);
        assertThat(read("hw/handouts/s1.ipynb")).isEqualTo("worked in");
        assign("id,name\ns4,Later Still\n");
        assertThat(key().seats().stream().map(seat -> seat.questions().get(0).problem()))
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(folder.resolve("hw/handouts").toFile().list()).hasSize(5);
    }

    @Test
    void theKeyNeedsNoExerciseFileOrData() throws IOException {
        write("base.csv", "10;10\n10;10\n");
        write("rows.yaml", EXERCISE.replace("[[10, 10], [10, 10]]", "base.csv"));
        assign(ROSTER);
        Files.delete(folder.resolve("rows.yaml"));
        Files.delete(folder.resolve("base.csv"));
        write("in/s1.ipynb", perfect("s1"));
        assertThat(grade("in").get(0)).contains("|graded|6|");
    }

    @Test
    void anyIdMakesASafeFileOfItsOwn() throws IOException {
        assign("id,name\n../up,A\n..\\up,B\nCON,C\n007,D\nÅsa,E\n");
        assertThat(folder.resolve("hw/handouts").toFile().list())
                .hasSize(8)
                .contains("007.ipynb")
                .doesNotContain("CON.ipynb")
                .allMatch(name -> name.matches("[\\w-]+\\.ipynb"));
    }

    @Test
    void rostersAreReadAsEachSystemExportsThem() throws IOException {
        assertThat(
                        roster(
                                "Identifier,Full name,Email address,Status,Grade\nParticipant 7,A B,a@example.org,,\nParticipant 9,C D,c@example.org,,\n"))
                .containsExactly("A B (a@example.org)", "C D (c@example.org)");
        assertThat(roster("First name,Last name,ID number,Email address\nA,B,12,a@example.org\n"))
                .containsExactly("A B (12)");
        assertThat(roster("Class list\n\nName;ID\nB, A;007\n")).containsExactly("B, A (007)");
        assertRefused(() -> roster("id,name\ns1,A\nS1,B\n"), "line 3", "also on line 2");
        assertRefused(() -> roster("id,name\ns1,A\n,B\n"), "line 3", "has no id");
        assertRefused(() -> roster("id,name\ns1,Lee, Ann\n"), "line 2", "double quotes");
        assertRefused(() -> roster("who,what\ns1,A\n"), "Head one column id");
    }

    private List<String> roster(String text) {
        try {
            return Roster.read(write("other.csv", text), said::add).stream()
                    .map(Student::toString)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void marksAreSharedAsTheExerciseSharesThem() throws IOException {
        write("hw.yaml", "title: T\nexercises: [{exercise: rows.yaml, marks: 10}]\n");
        assign(ROSTER);
        assertThat(key().marks()).containsExactly(Map.entry("1a", 3.33), Map.entry("1b", 6.67));
    }

    @Test
    void aDamagedOrNewerKeyIsRefusedAndKept() throws IOException {
        write("hw/key.json", read("hw/key.json").replaceFirst("\"version\" : 1", "\"version\" : 2"));
        assertRefused(this::key, "newer Fourstep");
        write("hw/key.json", "{\"students\": [");
        assertThatThrownBy(() -> assign(ROSTER)).hasMessageContaining("cut short");
        assertThat(read("hw/key.json")).isEqualTo("{\"students\": [");
    }

    @TestFactory
    Stream<DynamicTest> everyExerciseSurvivesItsHandoutAndItsReceipts() {
        return Bank.names().stream()
                .map(name -> dynamicTest(name, () -> {
                    Variant drawn = Variant.of(Bank.open(name), 3);
                    Dealt dealt = Dealt.of(1, drawn.file(), "s1", new JsonValue(drawn.frozen()));
                    Variant opened = Ticket.unpacked(new Ticket("s1", Disclosure.NONE, dealt).packed())
                            .question()
                            .variant();
                    Map<Key, Cells> answers = new HashMap<>();
                    for (Part part : drawn.parts()) {
                        Values exact = Scheme.entry(drawn, part).values();
                        Receipt receipt = Receipt.of(
                                new Ticket("s1", Disclosure.NONE, dealt),
                                part.id(),
                                Receipt.listed(exact),
                                "",
                                List.of());
                        answers.put(
                                part.key(),
                                Receipt.read(JsonValue.read(
                                                Json.text(receipt.json()).getBytes(StandardCharsets.UTF_8),
                                                key -> false))
                                        .entered()
                                        .fit(opened.marker().shape(part.key()), ""));
                    }
                    assertThat(opened.marker().isRight(answers)).isTrue();
                }));
    }
}
