package org.fourstep.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.exercises.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fourstep.internal.classroom.Dealt;
import org.fourstep.internal.print.Format;
import org.junit.jupiter.api.Test;

class SourcesTest extends ClassFixture {
    private static final String WORKSHEET = """
            Identifiant;Nom complet;Adresse;Statut;Note;Note maximale;Modifiable;Commentaire
            Participant 71;Zoë O'Neil;z@example.org;Remis;;20,00;Oui;"Two
            lines"
            Participant 72;Ann Lee;a@example.org;Aucun;3,00;20,00;Oui;
            """;

    private List<String> gradeZip(Map<String, String> files) throws IOException {
        Files.write(folder.resolve("all.zip"), zip(files));
        return grade("all.zip");
    }

    @Test
    void moodlesFoldersSayWhoHandedInWhateverTheFileIsCalled() throws IOException {
        List<String> rows = gradeZip(Map.of(
                "Zoë ONeil_71_assignsubmission_file_/lab1.ipynb", perfect("s1"),
                "Ann Lee_72_assignsubmission_file_s1.ipynb", perfect("s1"),
                "__MACOSX/._x.ipynb", ""));
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0)).contains("|graded|6|");
        assertThat(rows.get(1)).contains("someone else's numbers");
    }

    @Test
    void canvasNamesAreMatchedAndLatenessIsNoted() throws IOException {
        assign(
                "Student,ID,SIS User ID,Section\n    Points Possible,,,\n\"Lee, Ann\",501,s2,A\n\"Student, Test\",9,,A\n");
        List<String> rows =
                gradeZip(Map.of("x_LATE_501_88_lab.ipynb", perfect("s2"), "oneilzo_502_89_lab-1.ipynb", perfect("s1")));
        assertThat(rows.get(0)).startsWith("s2|Lee, Ann|graded|6|").contains("Late.");
        assertThat(rows.get(1)).startsWith("s1|Zoë O'Neil|graded|6|");
    }

    @Test
    void aPathThatLeavesTheFolderOrAHugeFileIsRefusedInItsOwnRow() throws IOException {
        List<String> rows = gradeZip(
                Map.of("../../s1.ipynb", perfect("s1"), "s2.ipynb", " ".repeat(21_000_000), "s3.ipynb", perfect("s3")));
        assertThat(rows.get(0)).contains("|unreadable|", "leads out of the folder");
        assertThat(rows.get(1)).contains("|unreadable|", "limit of 20 MB");
        assertThat(rows.get(2)).contains("|graded|6|");
    }

    @Test
    void aStudentsOwnZipIsOpenedWithinTheSameLimit() throws IOException {
        Files.write(folder.resolve("in/s1.zip"), zip(Map.of("work/lab.ipynb", perfect("s1"))));
        Files.write(folder.resolve("in/s2.zip"), zip(Map.of("lab.ipynb", " ".repeat(21_000_000))));
        write("in/s3.zip", "no zip");
        assertThat(String.join("\n", grade("in"))).contains("Neil|graded|6|", "limit of 20 MB", "empty or damaged");
        assertRefused(() -> grade("in/s3.zip"), "not a zip", "Download it again");
    }

    @Test
    void overridesAndHandEditsSurviveARegrade() throws IOException {
        write("in/s1.ipynb", perfect("s1"));
        grade("in");
        write("out/overrides.csv", read("out/overrides.csv") + "s1,1b,2.5,No working shown.\r\ns2,total,3,\r\n");
        write("out/grades.csv", "mine");
        grade("in");
        assertThat(String.join("\n", grade("in"))).contains("|graded|4.5|6|2|2.5|", "Ann|missing|3|");
        assertThat(read("out/feedback/s1.html")).contains("No working shown.");
        assertThat(read("out/grades (edited).csv")).isEqualTo("mine");
        assertThat(folder.resolve("out/grades (edited 2).csv")).doesNotExist();
        write("out/overrides.csv", "id,part,marks\ns1,1b,5\n");
        assertRefused(() -> grade("in"), "line 2", "'5'", "0 to 4");
    }

    @Test
    void answersFromPaperAreGradedTheSameWay() throws IOException {
        double[] factors = factors("s1");
        write("paper.csv", "id;name;1a;1b\ns1;;" + (factors[0] + " " + factors[1]).replace('.', ',') + ";1 2 3\n");
        assertThat(grade("paper.csv").get(0)).contains("|graded|2|6|2|0|", "line 2, column 1b", "found 3 numbers");
        write("paper.csv", "id,1a\ns9,1 2\n");
        assertRefused(() -> grade("paper.csv"), "line 2", "'s9'");
    }

    private String filled(String export, String column) throws IOException {
        write("in/s1.ipynb", notebook(cell("s1", "b", trips(factors("s1")))));
        Grader grader = grader();
        grader.fill(write("export.csv", export), column);
        grader.grade(List.of(folder.resolve("in")));
        return read("out/gradebook.csv").substring(1).replace("\r\n", "\n");
    }

    @Test
    void aTranslatedMoodleWorksheetIsFilledToItsOwnMaximum() throws IOException {
        assertThat(filled(WORKSHEET, "")).isEqualTo(WORKSHEET.replace("Remis;;", "Remis;13,33;"));
    }

    @Test
    void aCanvasGradebookIsFilledUnderTheAssignmentsTitle() throws IOException {
        String export =
                "Student,ID,SIS User ID,Section,Quiz (1),Homework 1 (2)\n    Points Possible,,,,5,12\n\"O'Neil, Z\",500,s1,A,4,\n";
        assertThat(filled(export, "")).isEqualTo(export.replace("A,4,", "A,4,8.00"));
        assertThat(filled(export.replace("Homework", "Lab"), ""))
                .contains("Lab 1 (2),Homework 1\n", "12,6.00\n", "A,4,,4.00\n");
        assertRefused(() -> grader().fill(folder.resolve("export.csv"), "Lab 2"), "no column 'Lab 2'");
    }

    @Test
    void feedbackMayBePdf() throws IOException {
        write("in/s1.ipynb", notebook(cell("s1", "a", 50, 60)));
        new Grader(key(), folder.resolve("out"), Format.PDF, said::add).grade(List.of(folder.resolve("in")));
        try (var pdf = org.apache.pdfbox.Loader.loadPDF(
                folder.resolve("out/feedback/s1.pdf").toFile())) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
                    .contains("Zoë O'Neil", "50 ✗");
        }
        assertThat(folder.resolve("out/report.pdf")).isNotEmptyFile();
    }

    @Test
    void aCanvasNumberThatIsAnotherStudentsIdMisleadsNothing() throws IOException {
        assign("id,name\n500,Will Test\n");
        String export =
                "Student,ID,SIS User ID,Section,Homework 1 (2)\n\"Test, Will\",77,500,A,\n\"O'Neil, Zoë\",500,s1,A,\n";
        assertThat(filled(export, "")).isEqualTo(export.replace("s1,A,", "s1,A,4.00"));
        assertThat(gradeZip(Map.of("oneilzoe_500_1_lab.ipynb", perfect("s1"))))
                .anyMatch(row -> row.startsWith("s1|Zoë O'Neil|graded|6|"));
    }

    @Test
    void namesakesWithNoNumbersToTellThemApartAreSaid() throws IOException {
        assign(ROSTER + "s4,Ann Lee\n");
        assertThat(gradeZip(Map.of("Ann Lee_72_assignsubmission_file/a.ipynb", perfect("s2")))
                        .get(1))
                .contains("|graded|6|", "s2, s4 share a name");
    }

    @Test
    void aPapersCodeKeepsItsNumbersAfterTheExerciseChanges() throws IOException {
        String row = "s1,"
                + question("s1").problem().get("productions").items().stream()
                        .map(target -> target.text() + "/20")
                        .collect(Collectors.joining(" "));
        write("old.csv", "id,1a,paper\n" + row + "," + Dealt.paperCode(List.of(question("s1"))));
        write("rows.yaml", EXERCISE.replace("41..99", "241..299"));
        assign(ROSTER);
        assertThat(grade("old.csv").get(0)).contains("|graded|2|", "older handout");
        write("bare.csv", "id,1a\n" + row);
        assertThat(grade("bare.csv").get(0)).contains("not known which paper");
    }

    @Test
    void aMistypedOrEmptyPaperCellLeavesTheNotebooksAnswer() throws IOException {
        write("in/s1.ipynb", perfect("s1"));
        write("paper.csv", "id,1a,1b\ns1,-,1 2 3\n");
        assertThat(grade("in", "paper.csv").get(0)).contains("|graded|6|", "It is not used.");
    }
}
