package org.fourstep.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.Loader;
import org.fourstep.ExampleFiles;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.internal.page.ColumnFit;
import org.fourstep.working.Handout;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
    @TempDir
    Path folder;

    private static Solution square(int zones) {
        double[][] cells = new double[zones][zones];
        for (int i = 0; i < zones; i++) {
            int row = i;
            Arrays.setAll(cells[i], j -> 100_000 + 100 * row + j);
        }
        return UniformGrowth.of(Matrix.of(cells)).growth(3).solve();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 50})
    void aWideOrLongMatrixContinuesUnderItsHead(int zones) throws IOException {
        List<String> pages = Printed.pages(square(zones).step("givens").save(folder.resolve("a.pdf")));
        String all = String.join("", pages);
        assertThat(IntStream.range(0, zones * zones)
                        .mapToObj(k -> " " + (100_000 + 100 * (k / zones) + k % zones) + " "))
                .allMatch(all::contains);
        assertThat(pages).filteredOn(page -> page.matches(".* 10\\d{4} .*")).allMatch(page -> page.contains("Zone "));
        assertThat(all).contains("(continued)");
    }

    @Test
    void aSmallTableIsNeverSplit() throws IOException {
        Solution run = Furness.of(Examples.THREE)
                .zones("Top", "Middle", "Bottom")
                .productions(98, 106, 122)
                .attractions(102, 118, 106)
                .iterations(9)
                .solve();
        List<String> pages = Printed.pages(Handout.of(run).steps("all").save(folder.resolve("a.pdf")));
        assertThat(pages)
                .hasSizeGreaterThan(4)
                .allSatisfy(page -> assertThat(page.split("Zone ", -1)).hasSameSizeAs(page.split("Target A", -1)));
    }

    @Test
    void paperAndSlidesHaveTheirSizes() throws IOException {
        Handout handout = Handout.of(square(2));
        assertThat(size(handout)).containsExactly(595, 842);
        assertThat(size(handout.paper("letter"))).containsExactly(612, 792);
        assertThat(size(handout.slides())).containsExactly(960, 540);
    }

    private int[] size(Handout handout) throws IOException {
        try (var pdf = Loader.loadPDF(handout.save(folder.resolve("a.pdf")).toFile())) {
            return new int[] {
                Math.round(pdf.getPage(0).getMediaBox().getWidth()),
                Math.round(pdf.getPage(0).getMediaBox().getHeight())
            };
        }
    }

    @Test
    void eachStepOfAnExamProblemHasOneSlide() throws IOException {
        assertThat(Printed.pages(ExampleFiles.solve("furness").save(folder.resolve("a.slides.pdf"))))
                .map(page -> page.substring(0, 6))
                .containsExactly("Furnes", "Givens", "Method", "Iterat", "Iterat", "Why it");
    }

    @Property(tries = 200, seed = "6")
    void everyColumnIsPlacedOnceAndEveryGroupFits(@ForAll long seed) {
        Random random = new Random(seed);
        double[] least = random.doubles(1 + random.nextInt(40), 5, 45).toArray();
        double[] most = Arrays.stream(least)
                .map(width -> width + 60 * random.nextDouble())
                .toArray();
        List<ColumnFit> groups = ColumnFit.of(least, most, 100);
        assertThat(groups)
                .allMatch(
                        group -> group.width() <= 100 + 1e-9 && group.columns().get(0) == 0);
        assertThat(groups.stream().flatMap(group -> group.columns().stream().skip(1)))
                .containsExactlyElementsOf(
                        IntStream.range(1, least.length).boxed().toList());
    }
}
