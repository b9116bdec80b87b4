package org.fourstep.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fourstep.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @Test
    void aFailedWriteLeavesTheEarlierFileWholeAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("handout.html"), "earlier");
        Examples.assertRefused(
                () -> SafeFiles.write(file, out -> {
                    out.write('x');
                    throw new IOException("No space left on device");
                }),
                "handout.html",
                "No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("handout.html");
    }
}
