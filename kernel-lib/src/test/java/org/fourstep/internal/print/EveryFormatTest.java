package org.fourstep.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fourstep.ExampleFiles;
import org.fourstep.working.Handout;
import org.fourstep.working.Solution;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.fourstep.ExampleFiles#methods")
    void holdsTheTablesOfEveryMethod(String method) throws IOException {
        Solution solution = ExampleFiles.solve(method);
        for (Format format : Format.values()) {
            assertThat(format.save(solution, folder.resolve("a." + format.ending())))
                    .isEmpty();
        }
        String title = solution.run().plan().title();
        String last = solution.steps().get(solution.steps().size() - 1).title();
        assertThat(String.join("", Printed.pages(folder.resolve("a.pdf")))).contains(title, last, "1 of ");
        assertThat(String.join("", Printed.pages(folder.resolve("a.slides.pdf"))))
                .contains(title, last);
        assertThat(Jsoup.parse(folder.resolve("a.html")).select("[src]"))
                .allMatch(image -> image.attr("src").startsWith("data:"));
        assertThat(Printed.sheets(folder.resolve("a.xlsx")))
                .hasSizeGreaterThan(solution.steps().size());
        assertThat(Files.readString(folder.resolve("a.csv"))).contains(last).doesNotContain("NaN");
        var markdown = Printed.markdown(folder.resolve("a.md"));
        assertThat(markdown.select("table"))
                .hasSize(Files.readString(folder.resolve("a.tex")).split("toprule", -1).length
                        - 1
                        - Files.readString(folder.resolve("a.tex")).split("\\(continued\\)", -1).length
                        + 1);
        assertThat(markdown.select("img")).allMatch(image -> Files.exists(folder.resolve(image.attr("src"))));
    }

    @ParameterizedTest
    @MethodSource("org.fourstep.ExampleFiles#methods")
    void aWorksheetKeepsNoComputedValue(String method) throws IOException {
        Solution solution = ExampleFiles.solve(method);
        String problem = Files.readString(Path.of("..", "notebooks", "problems", method + ".yaml"));
        List<String> computed = solution.run().steps().stream()
                .flatMap(step -> step.entries().stream())
                .filter(entry -> !entry.isGiven())
                .flatMap(entry -> IntStream.range(0, entry.values().rows().size())
                        .mapToObj(i -> entry.shown(i, 0, entry.decimals())))
                .filter(shown -> shown.matches("\\d+\\.\\d+[1-9]") && !problem.contains(shown))
                .toList();
        Path file = solution.worksheet().save(folder.resolve("blank.html"));
        String html = Files.readString(file).replaceAll("base64,[^\"]*|style=\"[^\"]*", "");
        assertThat(Pattern.compile("[^\\d.]+").splitAsStream(html).filter(computed::contains))
                .isEmpty();
        assertThat(html).doesNotContain(" title=");
        assertThat(Jsoup.parse(file).select("img"))
                .hasSameSizeAs(solution.run().steps().get(0).drawings());
        assertThat(Printed.pages(solution.worksheet().save(folder.resolve("blank.pdf"))))
                .isNotEmpty();
    }

    @Test
    void theLatexOfEveryMethodCompilesAsFragments() throws Exception {
        StringBuilder main = new StringBuilder("""
                \\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern,amsmath,booktabs,graphicx,longtable}
                \\usepackage[margin=2cm]{geometry}\\newcommand{\\fourstepfolder}{parts/}\\begin{document}
                """);
        ExampleFiles.methods().forEach(method -> {
            Handout.of(ExampleFiles.solve(method)).fragment().save(folder.resolve("parts/" + method + ".tex"));
            main.append("\\input{parts/").append(method).append("}\n");
        });
        ExampleFiles.solve("furness").worksheet().fragment().save(folder.resolve("parts/blank.tex"));
        String log = Printed.compile(
                Files.writeString(folder.resolve("main.tex"), main + "\\input{parts/blank}\\end{document}"));
        assertThat(log).contains("parts/furness-figures/").doesNotContain("Missing character");
        assertThat(log.lines().filter(line -> line.matches("Overfull.*\\(\\d\\d+\\..*")))
                .isEmpty();
    }
}
