package org.fourstep.internal.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.HeadedSheet;
import org.fourstep.internal.classroom.Students;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.read.Row;

/** Answers that were typed from paper: a row for each student, and a column for each part. */
final class PaperAnswers {
    private PaperAnswers() {}

    private static final Pattern WORKED = Pattern.compile("(\\d+(?:[.,]\\d+)?)(?:/([1-9]\\d*(?:[.,]\\d+)?)| ?%)");

    /** What one cell holds, where it is, and the code of the paper that it is from, or empty. */
    record Typed(String text, String place, String paper) {
        /** A slash with spaces around it parts rows; one without divides. */
        Entered entered() {
            String numbers = WORKED.matcher(text)
                    .replaceAll(found -> NumberText.exact(Numbers.tidy(
                                    number(found.group(1)) / (found.group(2) == null ? 100 : number(found.group(2)))))
                            .replace('.', text.matches("[^.]*\\d,\\d[^.]*") ? ',' : '.'));
            return (shape, what) -> Entered.text(
                            shape.quantity().kind() == Kind.CHOICE ? text : numbers.replaceAll("\\s+/\\s+", " "))
                    .fit(shape, what);
        }

        private static double number(String text) {
            return Double.parseDouble(text.replace(',', '.'));
        }
    }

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
                if (!row.cell(j).matches("[-–\\s]*")) {
                    Typed earlier = all.computeIfAbsent(
                                    students.need(row.cell(id), place).id(), key -> new HashMap<>())
                            .put(
                                    part,
                                    new Typed(
                                            row.cell(j),
                                            place + ", column " + part,
                                            HeadedSheet.cell(row, table.column("paper"))
                                                    .toUpperCase(Locale.ROOT)));
                    if (earlier != null) {
                        throw new FourstepException(
                                place + ": this answer is also at " + earlier.place() + ". Keep one.");
                    }
                }
            });
        }
    }
}
