package org.fourstep.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.fourstep.Examples.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.Examples;
import org.fourstep.FourstepException;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
    @Test
    void aFileInAnotherCodePageIsRefused(@TempDir Path here) throws IOException {
        Path file = Files.write(here.resolve("p.yaml"), "title: Центр".getBytes(Charset.forName("windows-1251")));
        Examples.assertRefused(() -> ProblemFile.read(file), "Save it as UTF-8");
    }

    private static final String START = "method: furness\nproductions: [6, 14]\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "base: [[-, 2], [3, 4]]",
                "base:\n  - ['-', 2]\n  - ['3,0', 4]",
                "base: |\n  O/D 1 2\n  1 - 2\n  2 3 4",
                "base:\n  - 0 2\n  - 3 4",
                "base: [[O/D, 2, 1], [1, 2, ~], [2, 4, 3]]",
                "base: {1: {2: 2}, 2: {2: 4, 1: 3}}",
                "base: {1: [0, 2], 2: [3, 4]}",
                "base: tables\\base.csv",
                "version: 1\nzones: 1 2\nbase: tables/reversed.csv"
            })
    void aTableMayBeWrittenAnyWay(String base) throws IOException {
        Files.createDirectory(folder.resolve("tables"));
        Files.writeString(folder.resolve("tables/base.csv"), "0,2\n3,4");
        Files.writeString(folder.resolve("tables/reversed.csv"), "O/D,2,1\n2,4,3\n1,2,0");
        Path file = Files.writeString(folder.resolve("problem.yaml"), START + base);
        Examples.assertCells(
                ProblemFile.read(file).solve().matrix("trips"), 1e-12, Examples.row(0, 6), Examples.row(6, 8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[1.125, 300]", "1.125 3", "{NA: 3, 01: 1.125}", "|\n  zone, originGrowth\n  01, 1.125\n  NA, 3"
            })
    void soMayAList(String growth) {
        Solution run = ProblemFile.parse(
                        "method: furness\nzones: [01, NA]\nbase: [[8, 8], [1, 1]]\noriginGrowth: " + growth)
                .solve();
        assertThat(run.matrix("trips").get("01", "NA")).isEqualTo(9);
    }

    @Test
    void everyKeyReachesTheMethod() {
        Solution run = ProblemFile.parse("""
                title: Question 3
                method: furness
                base: [[10, 30], [10, 10]]
                productions: [70, 10]
                attractions: [40, 20]
                scaleAttractions: true
                columnsFirst: true
                tolerance: 0.01%
                maxIterations: 1
                rounding: {trips: 0, keepTotals: true}
                """).solve();
        assertThat(run.toString())
                .startsWith("Question 3")
                .contains("Limit reached at 1 iteration", "tolerance of 0.01%", "keeping each row's total");
        assertThat(run.stepIds()).containsSubsequence("iteration 1 columns", "iteration 1 rows");
    }

    @Test
    void refusalsNameTheLine() {
        String base = START + "base: [[1, 2], [3, 4]]\n";
        assertRefused(
                () -> ProblemFile.parse(base + "iteratons: 2"), "line 4", "'iteratons'", "Did you mean 'iterations'");
        assertRefused(() -> ProblemFile.parse("method: furnes"), "line 1", "Did you mean 'furness'");
        assertRefused(() -> ProblemFile.parse(base + "iterations: 1.5"), "line 4", "whole number");
        assertRefused(() -> ProblemFile.parse(base + "tolerance: 5"), "line 4", "0.05");
        assertRefused(() -> ProblemFile.parse(base + "rounding: {factor: 2}"), "Did you mean 'factors'");
        assertRefused(() -> ProblemFile.parse(base + "rounding: {keepTotals: true}"), "needs trips");
        assertRefused(() -> ProblemFile.parse(base + "productions: [1, 2]"), "line 4", "given twice", "line 2");
        assertRefused(() -> ProblemFile.parse(base + "attractions: [1, 2, 3]").solve(), "line 4", "found 3");
        assertRefused(() -> ProblemFile.parse(base + "attractions: [1, x]"), "line 4", "value 2", "'x'");
        assertRefused(() -> ProblemFile.parse(base + "version: 2"), "version is 2", "Update");
        assertRefused(() -> ProblemFile.parse(base + "---\nmethod: detroit"), "second document");
        assertRefused(
                () -> ProblemFile.parse(START + "zones: [A, B]\nbase:\n  - [1, 2]\n  - [3]"),
                "line 6",
                "row B has 1 value");
        assertRefused(() -> ProblemFile.parse(START + "base: |\n  1 2\n  3 4x"), "line 5", "'4x'");
        assertRefused(() -> ProblemFile.parse(START + "base:\n\t- [1, 2]"), "line 4", "spaces, not tabs");
        assertRefused(() -> ProblemFile.parse(START + "base: missing.csv"), "line 3", "missing.csv");
        assertRefused(() -> ProblemFile.parse(START), "no 'base'");
        assertRefused(() -> ProblemFile.parse("# nothing"), "is empty");
    }

    @Test
    void nestingAndAliasesHaveLimits() {
        assertRefused(() -> ProblemFile.parse("base: " + "[".repeat(100_000)), "nesting", "20");
        String laughs = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(k -> "a" + k + ": &a" + k + " [*a" + (k - 1) + ", *a" + (k - 1) + "]\n")
                        .collect(Collectors.joining());
        assertRefused(() -> ProblemFile.parse(laughs), "aliases", "limit");
        assertRefused(() -> ProblemFile.parse("base: &a [*a]"), "*a");
        assertThat(ProblemFile.parse("method: detroit\nbase: [[1, 2], [2, 1]]\nproductions: &p [6, 6]\nattractions: *p")
                        .solve()
                        .matrix("trips")
                        .get(1, 2))
                .isEqualTo(4);
    }

    @Property(seed = "13", tries = 1500)
    void aDamagedFileEndsInAResultOrAPlainRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "method: fratar\nzones: [A, B]\nbase:\n  - [1, 2]\n  - ['-', 4]\ngrowth: {A: 2, B: 1.5}\nrounding: {trips: 1}\niterations: 2\n");
        String noise = "[]{},:-|&*!'\"\\#\n 019.eA";
        for (int edit = random.nextInt(4); edit >= 0; edit--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
        }
        Throwable thrown = catchThrowable(
                () -> assertThat(ProblemFile.parse(text.toString()).solve().toString())
                        .doesNotContain("NaN", "Infinity"));
        if (thrown != null) {
            assertThat(thrown).as(text.toString()).isInstanceOf(FourstepException.class);
        }
    }
}
