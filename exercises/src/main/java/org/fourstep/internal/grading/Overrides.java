package org.fourstep.internal.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.HeadedSheet;
import org.fourstep.internal.classroom.Student;
import org.fourstep.internal.classroom.Students;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.print.Csv;
import org.fourstep.internal.print.Tab;
import org.fourstep.internal.read.Row;

/** The marks that an instructor sets by hand. They live in a file that grading reads and never writes over. */
final class Overrides {
    static final String TOTAL = "total";

    private final Map<String, Map<String, Setting>> byStudent = new HashMap<>();

    record Setting(double marks, String comment) {}

    Overrides(Path file, Students students, Map<String, Double> parts) {
        if (!Files.exists(file)) {
            return;
        }
        HeadedSheet table = HeadedSheet.read(file, "id"::equals);
        Map<String, Double> most = new LinkedHashMap<>(parts);
        most.put(
                TOTAL,
                Numbers.tidy(
                        parts.values().stream().mapToDouble(Double::doubleValue).sum()));
        for (Row row : table.rows()) {
            String place = table.sheet().place(table.checked(row));
            String typed = row.cell(table.need("part"));
            String part = most.keySet().stream()
                    .filter(typed.replace(" ", "")::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new FourstepException(place + ": there is no part " + Words.quote(typed) + ". "
                            + Words.suggest(typed, most.keySet())));
            String text = row.cell(table.need("mark"));
            double limit = most.getOrDefault(part, 0.0);
            double marks = text.matches("\\d*[.,]?\\d+") ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
            if (!(marks <= limit)) {
                throw new FourstepException(place + ": the marks for " + part + " are " + Words.quote(text)
                        + ". Give a number from 0 to " + Numbers.plain(limit) + ".");
            }
            Student student = students.need(row.cell(table.need("id")), place);
            if (byStudent
                            .computeIfAbsent(student.id(), id -> new HashMap<>())
                            .put(part, new Setting(marks, HeadedSheet.cell(row, table.column("comments?"))))
                    != null) {
                throw new FourstepException(
                        place + ": " + part + " of " + Words.quote(student.id()) + " is set twice. Keep one.");
            }
        }
    }

    Map<String, Setting> of(Student student) {
        return byStudent.getOrDefault(student.id(), Map.of());
    }

    static void start(Path file) {
        if (!Files.exists(file)) {
            SafeFiles.write(
                    file,
                    out -> Csv.write(
                            List.of(new Tab(
                                    "",
                                    List.of(Stream.of("id", "part", "marks", "comment")
                                            .map(Cell::head)
                                            .toList()))),
                            out));
        }
    }
}
