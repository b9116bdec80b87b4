package org.fourstep.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Центр",
        "windows-1253, Αθήνα",
        "windows-1250, Łódź",
        "windows-1250, Wrocław",
        "windows-1254, Kadıköy",
        "Shift_JIS, 山田",
        "GBK, 北京",
        "EUC-KR, 서울"
    })
    void anotherCodePageGetsAWarning(String charset, String zone) throws IOException {
        assertThat(warnings(charset, zone)).singleElement().asString().contains("zones.csv", "CSV UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cité", "São João", "Größe", "King’s Cross", "“Old” Town – east", "£5 or €6", "Sœurs"})
    void westernTextGetsNone(String zone) throws IOException {
        assertThat(warnings("windows-1252", zone)).isEmpty();
    }

    private List<String> warnings(String charset, String zone) throws IOException {
        Path file = folder.resolve("zones.csv");
        Files.writeString(file, "zone,trips\n" + zone + ",1\n", Charset.forName(charset));
        return Encoding.of(file).warnings(file);
    }
}
