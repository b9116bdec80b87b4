package org.fourstep.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fourstep.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookReadingTest {
    @TempDir
    Path folder;

    private Path book(Consumer<Workbook> fill) throws IOException {
        Path file = folder.resolve("survey.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill.accept(book);
        }
        return file;
    }

    private static Worksheet matrix(Workbook book, String name, double first) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Trips in the base year");
        sheet.value(2, 2, 1);
        sheet.value(2, 3, 2);
        sheet.value(3, 1, 1);
        sheet.value(3, 2, first);
        sheet.value(3, 3, "950");
        sheet.value(4, 1, 2);
        sheet.value(4, 2, 800);
        return sheet;
    }

    @Test
    void aTableIsFoundWhereverItStands() throws IOException {
        Path file = book(book -> {
            book.newWorksheet("Notes").value(0, 0, "From the survey");
            matrix(book, "Base", 1.125);
        });
        Examples.assertCells(Matrix.read(file), 0, Examples.row(1.125, 950), Examples.row(800, 0));
    }

    @Test
    void oneOfSeveralSheetsMustBeNamed() throws IOException {
        Path file = book(book -> List.of("Base", "Future").forEach(name -> matrix(book, name, name.length())));
        assertRefused(() -> Matrix.read(file), "Base, Future", "survey.xlsx#Base");
        assertThat(Matrix.read(file + "#Future").get(1, 1)).isEqualTo(6);
        assertRefused(() -> Matrix.read(file + "#Futur"), "Did you mean 'Future'");
    }

    @Test
    void datesAndFormulasWithNoValueAreNotNumbers() throws IOException {
        Path dated = book(book -> {
            Worksheet sheet = matrix(book, "Base", 1);
            sheet.value(4, 3, LocalDate.of(2024, 5, 1));
            sheet.style(4, 3).format("dd.mm.yyyy").set();
        });
        assertRefused(() -> Matrix.read(dated), "row 5", "2024-05-01");
        Path unsaved = book(book -> matrix(book, "Base", 1).formula(4, 3, "C4*2"));
        assertRefused(() -> Matrix.read(unsaved), "=C4*2", "save it again");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("huge.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabyte = 0; megabyte < 101; megabyte++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertRefused(() -> Matrix.read(file), "huge.xlsx", "100 MB");
    }

    @Test
    void damagedAndForeignFilesAreRefused() throws IOException {
        Path file = book(book -> matrix(book, "Base", 1));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
        assertRefused(() -> Matrix.read(file), "damaged");
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        Files.write(file, noise);
        assertRefused(() -> Matrix.read(file), "not a text file");
    }
}
