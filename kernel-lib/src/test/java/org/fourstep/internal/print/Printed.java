package org.fourstep.internal.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jsoup.Jsoup;

/** Reads saved files back, with other people's readers. */
final class Printed {
    private Printed() {}

    /** The text of each page. No letter may stand outside the margins, and every font must be embedded. */
    static List<String> pages(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getX() < 38
                            || letter.getEndX() > letter.getPageWidth() - 38
                            || letter.getY() < 38
                            || letter.getY() > letter.getPageHeight() - 20
                            || !letter.getFont().isEmbedded()) {
                        throw new AssertionError(file + ", page " + getCurrentPageNo() + ": " + letter + " is at "
                                + letter.getX() + ", " + letter.getY());
                    }
                    super.processTextPosition(letter);
                }
            };
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(pdf).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    static Map<String, List<Row>> sheets(Path file) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
            for (var sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    static org.jsoup.nodes.Document markdown(Path file) throws IOException {
        var tables = List.of(TablesExtension.create());
        return Jsoup.parse(HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(Files.readString(file))));
    }

    /** Compiles a file, and returns the log. CI must have TeX; elsewhere the test is skipped without it. */
    static String compile(Path file) throws IOException, InterruptedException {
        assumeTrue(System.getenv("CI") != null
                || Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(folder -> new File(folder, "pdflatex").exists()));
        Process process = new ProcessBuilder(
                        "pdflatex",
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        file.getFileName().toString())
                .directory(file.getParent().toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(process.waitFor())
                .as(said.substring(Math.max(0, said.length() - 1500)))
                .isZero();
        return Files.readString(Path.of(file.toString().replaceFirst("tex$", "log")), StandardCharsets.ISO_8859_1);
    }
}
