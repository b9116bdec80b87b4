package org.fourstep.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fourstep.Examples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesReadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "98 106.5 122",
                "98, 106.5, 122",
                "98;106,5;122",
                "98\n106.5\n122",
                "98\n106,5\n122",
                "Trips\n98\n106.5\n122",
                "Productions 98 106.5 122"
            })
    void bareNumbers(String text) {
        assertThat(Series.parse(text)).isEqualTo(Series.of(98, 106.5, 122));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A 98\nB 106.5\nC 122",
                "A B C\n98 106.5 122",
                "Zone,A,B,C\nTrips,98,106.5,122",
                "Design year\nZone;Trips\nA;98\nB;106,5\nC;122\nTotal;326,5"
            })
    void labelledNumbers(String text) {
        Series series = Series.parse(text);
        assertThat(series.labels()).containsExactly("A", "B", "C");
        assertThat(series.toArray()).containsExactly(98, 106.5, 122);
        assertThat(series.warnings()).isEmpty();
    }

    @Test
    void aColumnIsChosenByItsHeading(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("ends.csv"), "Zone,Production,Attraction\nA,1,2\nB,3,4\n")
                .toString();
        assertThat(Series.read(file, "attractions").get("B")).isEqualTo(4);
        assertRefused(() -> Series.read(file, "growth"), "Production, Attraction", "'growth'");
    }

    @Test
    void mistakesAreRefused() {
        assertRefused(() -> Series.parse("A 98\nB\nC 122"), "line 2");
        assertRefused(() -> Series.parse("98\n1O6\n122"), "line 2", "'1O6'");
        assertRefused(() -> Series.parse("A B C\n98 106"), "line up");
    }
}
