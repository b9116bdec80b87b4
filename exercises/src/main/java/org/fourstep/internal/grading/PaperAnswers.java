package org.fourstep.internal.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.HeadedSheet;
import org.fourstep.internal.classroom.Students;
import org.fourstep.internal.read.Row;

/** Answers that were typed from paper: a row for each student, and a column for each part. */
final class PaperAnswers {
    private PaperAnswers() {}

    /** What one cell holds, and where it is. */
    record Typed(String text, String place) {}

    static boolean isSheet(Path source) {
        return !Files.isDirectory(source) && source.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx)(#.*)?");
    }

    /** Adds the sheet's answers, by student's id and then by part. */
    static void read(Path file, Students students, Set<String> parts, Map<String, Map<String, Typed>> all) {
        HeadedSheet table = HeadedSheet.read(file, "id"::equals);
        int id = table.need("id");
        Map<Integer, String> columns = new TreeMap<>();
        for (int j = 0; j < table.head().cells().size(); j++) {
            String heading = table.head().cell(j);
            Optional<String> part = parts.stream()
                    .filter(heading.replace(" ", "")::equalsIgnoreCase)
                    .findFirst();
            if (part.isPresent()) {
                columns.put(j, part.get());
            } else if (heading.matches("(?i)q?\\d.*")) {
                throw new FourstepException(table.sheet().place(table.head()) + ": there is no part "
                        + Words.quote(heading) + ". " + Words.suggest(heading, parts));
            }
        }
        if (columns.isEmpty()) {
            throw new FourstepException(table.sheet().place(table.head()) + " names no part. Head a column for each of "
                    + Words.list(parts) + ".");
        }
        for (Row row : table.rows()) {
            String place = table.sheet().place(table.checked(row));
            columns.forEach((j, part) -> {
                if (!row.cell(j).isEmpty()) {
                    Typed earlier = all.computeIfAbsent(
                                    students.need(row.cell(id), place).id(), key -> new HashMap<>())
                            .put(part, new Typed(row.cell(j), place + ", column " + part));
                    if (earlier != null) {
                        throw new FourstepException(
                                place + ": this answer is also at " + earlier.place() + ". Keep one.");
                    }
                }
            });
        }
    }
}
