package org.fourstep.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fourstep.internal.base.JsonValue;
import org.junit.jupiter.api.Test;

class PlatformTest {
    private static final String HOME = "C:\\Users\\Zoë Smith";
    private static final Platform WINDOWS = new Platform(
            "Windows 11",
            Map.of(
                    "AppData",
                    HOME + "\\AppData\\Roaming\\",
                    "ProgramData",
                    "C:\\ProgramData",
                    "JUPYTER_PATH",
                    "D:\\a;E:\\b"));

    @Test
    void aWindowsKernelKeepsItsDrivesSpacesAndAccents() throws IOException {
        String json = KernelSpec.json(
                WINDOWS, "C:\\Program Files\\jdk-21", List.of(), HOME + "\\jjava.jar", HOME + "\\fourstep.jar");
        // Jupyter may read the file in the system's code page, which only ASCII survives.
        assertThat(json).matches("\\p{ASCII}*");
        assertThat(KernelSpec.files(JsonValue.read(json.getBytes(StandardCharsets.UTF_8), name -> false), WINDOWS))
                .containsExactly(
                        "C:\\Program Files\\jdk-21\\bin\\java.exe", HOME + "\\jjava.jar", HOME + "\\fourstep.jar");
        assertThatThrownBy(() -> KernelSpec.json(WINDOWS, "C:\\", List.of(), "C:\\a;b\\j.jar", "C:\\f.jar"))
                .hasMessageContaining("has a ; in it");
    }

    @Test
    void eachSystemHasItsOwnPlaces() {
        assertThat(WINDOWS.allData(HOME))
                .containsExactly(HOME + "\\AppData\\Roaming\\jupyter", "D:\\a", "E:\\b", "C:\\ProgramData\\jupyter");
        assertThat(WINDOWS.python(Path.of("env"))).isEqualTo(Path.of("env", "Scripts", "python.exe"));
        assertThat(WINDOWS.pythons().get(0)).containsExactly("py", "-3");
        assertThat(new Platform("Mac OS X", Map.of()).userData("/Users/a")).isEqualTo("/Users/a/Library/Jupyter");
        assertThat(new Platform("Linux", Map.of()).userData("/home/a")).isEqualTo("/home/a/.local/share/jupyter");
        assertThat(new Platform("Linux", Map.of("JUPYTER_DATA_DIR", "/d")).userData("/home/a"))
                .isEqualTo("/d");
    }

    @Test
    void theWindowsLauncherHasWindowsLineEndsAndNoCodePageToGetWrong() throws IOException {
        assertThat(Files.readString(Path.of("..", "fourstep.cmd")))
                .matches("\\p{ASCII}*")
                .doesNotContainPattern("(?<!\r)\n");
    }
}
