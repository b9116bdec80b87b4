package org.fourstep.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseTest {
    @TempDir
    Path folder;

    private List<String> ship(String text) {
        return new Course(Map.of("data/lesson.ipynb", text.getBytes(StandardCharsets.UTF_8))).copyTo(folder);
    }

    private Path lesson() {
        return folder.resolve("data/lesson.ipynb");
    }

    @Test
    void anUntouchedFileIsUpdatedAndADeletedOneComesBack() throws IOException {
        ship("first");
        assertThat(ship("second")).isEmpty();
        assertThat(lesson()).hasContent("second");
        Files.delete(lesson());
        ship("second");
        assertThat(lesson()).hasContent("second");
    }

    @Test
    void aChangedFileIsKeptAndTheNewerOneGoesBesideItOnce() throws IOException {
        ship("first");
        Files.writeString(lesson(), "my work");
        assertThat(ship("first")).isEmpty();
        assertThat(ship("second")).singleElement().asString().contains("lesson (new).ipynb");
        assertThat(ship("second")).isEmpty();
        assertThat(lesson()).hasContent("my work");
        assertThat(folder.resolve("data").toFile().list())
                .containsExactlyInAnyOrder("lesson.ipynb", "lesson (new).ipynb");
    }

    @Test
    void workIsKeptEvenIfTheRecordOfCopiesIsLost() throws IOException {
        ship("first");
        Files.writeString(lesson(), "my work");
        Files.write(folder.resolve(".fourstep-course"), new byte[] {-1, 0, 10, 32});
        ship("second");
        assertThat(lesson()).hasContent("my work");
    }
}
