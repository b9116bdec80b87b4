package org.fourstep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fourstep.exercises.Question;
import org.fourstep.internal.base.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release wrote must open in every later one. Add a folder for each new version, and change none. */
class StoredFilesTest {
    @Test
    void version1IsStillGradedAndItsHandoutStillOpens(@TempDir Path out) throws IOException {
        Path stored = Path.of("src", "test", "resources", "stored", "1");
        String[] grade = {
            "grade",
            stored.resolve("key.json").toString(),
            stored.resolve("s1.ipynb").toString(),
            "--out",
            out.toString()
        };
        assertThat(Main.run(grade, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()))
                .isZero();
        // The factors are 2 and 5. It has 3 and 5, and the trips that follow from those.
        assertThat(Files.readString(out.resolve("grades.csv"))).contains("s1,Student One,graded,5,6,1,4,,");
        String opening = JsonValue.read(Files.readAllBytes(stored.resolve("s1.ipynb")), name -> false)
                .get("cells")
                .items()
                .get(1)
                .get("source")
                .text();
        assertThat(Question.open(opening.split("\"\"\"", -1)[1]).toString()).contains("Two rows", "100");
    }
}
