package org.fourstep.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.working.Handout;
import org.fourstep.working.Solution;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersTextTest {
    private static final String[] NAMES = {
        "A&B_1 <x> 50%", "=1+1", "Москва", "Αθήνα", "Łódź", "*a* | `b` \\c{$d$} #~^", "[x](y) --"
    };

    @TempDir
    Path folder;

    private static Solution town(String... names) {
        return UniformGrowth.of(Matrix.of(Examples.random(new Random(1), names.length, names.length)))
                .zones((Object[]) names)
                .growth(2)
                .solve();
    }

    @Test
    void staysTextInPdfHtmlAndMarkdown() throws IOException {
        Solution town = town(NAMES);
        assertThat(String.join("", Printed.pages(town.save(folder.resolve("a.pdf")))))
                .contains(NAMES);
        assertThat(String.join("", Printed.pages(town.save(folder.resolve("a.slides.pdf")))))
                .contains(NAMES);
        assertThat(Jsoup.parse(town.save(folder.resolve("a.html"))).select("th").eachText())
                .contains(NAMES);
        assertThat(Printed.markdown(town.save(folder.resolve("a.md")))
                        .select("td")
                        .eachText())
                .contains(NAMES);
    }

    @Test
    void staysTextInLatex() throws Exception {
        Path file = Handout.of(town(NAMES)).title(NAMES[0]).save(folder.resolve("a.tex"));
        assertThat(Printed.compile(file)).doesNotContain("Missing character");
        try (var pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains(NAMES[0], NAMES[1], NAMES[4], NAMES[5], NAMES[6]);
        }
    }

    @Test
    void isNeverAFormula() throws IOException {
        var cells = Printed.sheets(town(NAMES).save(folder.resolve("a.xlsx"))).get("Givens").stream()
                .flatMap(row -> row.stream().filter(Objects::nonNull))
                .toList();
        assertThat(cells)
                .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                .map(cell -> cell.getText())
                .contains(NAMES);
        assertThat(Files.readString(town(NAMES).save(folder.resolve("a.csv"))))
                .contains(",'=1+1,")
                .doesNotContain(",=1+1,", "\n=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "slides", "latex"})
    void aCharacterThatTheFontsLackGetsAWarning(String name) {
        Format format = Format.named(name);
        assertThat(format.save(town("東", "ש"), folder.resolve("a." + format.ending())))
                .singleElement()
                .asString()
                .contains("東 [U+6771]", "[U+05E9]");
    }

    @Property(tries = 40, seed = "6")
    void anyPunctuationSurvivesMarkdown(@ForAll long seed) throws IOException {
        String name = "a"
                + new Random(seed)
                        .ints(12, 33, 127)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
        Path file = Files.createTempFile("fourstep", ".md");
        try {
            assertThat(Printed.markdown(town(name, "b").step("givens").save(file))
                            .select("td")
                            .eachText())
                    .contains(name);
        } finally {
            Files.delete(file);
        }
    }
}
