package org.fourstep.internal.grading;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.HeadedSheet;
import org.fourstep.internal.classroom.Roster;
import org.fourstep.internal.classroom.Students;
import org.fourstep.internal.print.Csv;
import org.fourstep.internal.read.Encoding;
import org.fourstep.internal.read.Row;
import org.fourstep.internal.read.Separator;
import org.fourstep.internal.read.Sheet;
import org.fourstep.internal.read.Sheets;

/** The instructor's own export from Moodle or Canvas, with one column filled in and the rest as it was. */
final class Gradebook {
    private final HeadedSheet table;
    private final Roster roster;
    private final char separator;
    private final String heading;
    private final int column;

    /** {@code wanted} is the heading of the column to fill, or empty. */
    Gradebook(Path file, String wanted, String title) {
        Sheet sheet = Sheets.file(file, HeadedSheet::separator);
        this.separator =
                sheet.separator() == Separator.SEMICOLON ? ';' : sheet.separator() == Separator.TAB ? '\t' : ',';
        this.table = HeadedSheet.of(
                sheet.separator() == Separator.NONE ? sheet : verbatim(file, separator), Roster::isHeading);
        this.roster = new Roster(table);
        this.heading = wanted.isEmpty() ? title : wanted;
        int named = named(heading);
        int found = wanted.isEmpty() && roster.isMoodleWorksheet() ? gradeColumn() : named;
        if (found < 0 && (!wanted.isEmpty() || roster.isMoodleWorksheet())) {
            throw new FourstepException(file + " has no column "
                    + (wanted.isEmpty() ? "of grades" : Words.quote(wanted)) + ". Name one with --column. "
                    + Words.suggest(heading, table.head().cells()));
        }
        this.column = found < 0 ? table.head().cells().size() : found;
    }

    // Our own reader trims cells and joins their lines, and this file must go back as it came.
    private static Sheet verbatim(Path file, char separator) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(separator);
        settings.setLineSeparatorDetectionEnabled(true);
        settings.setCommentProcessingEnabled(false);
        settings.trimValues(false);
        settings.setNullValue("");
        settings.setEmptyValue("");
        settings.setMaxCharsPerColumn(-1);
        settings.setMaxColumns(5000);
        settings.setReadInputOnSeparateThread(false);
        try (Reader reader = Encoding.of(file).open(file)) {
            List<Row> rows = new ArrayList<>();
            new CsvParser(settings)
                    .parseAll(reader)
                    .forEach(cells -> rows.add(new Row(rows.size() + 1, List.of(cells))));
            return Sheet.of(file.toString(), "row", rows);
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        } catch (TextParsingException e) {
            throw new FourstepException(
                    file + ", line " + (e.getLineIndex() + 1) + " is not CSV that can be read. Export it again.", e);
        }
    }

    /** Canvas adds a number in brackets to a title, and Moodle's gradebook a word before and after. */
    private int named(String name) {
        return IntStream.range(0, table.head().cells().size())
                .filter(j -> Stream.of("", " \\(\\d+\\)$", "^[^:]+: | \\([^()]*\\)$")
                        .anyMatch(extra -> table.head()
                                .cell(j)
                                .replaceAll(extra, "")
                                .strip()
                                .equalsIgnoreCase(name.strip())))
                .findFirst()
                .orElse(-1);
    }

    /** In any language, the grade stands before the maximum, which is the same number on every row. */
    private int gradeColumn() {
        int english = table.column("grade");
        return english >= 0
                ? english
                : IntStream.range(3, table.head().cells().size())
                                .filter(j -> table.rows().stream()
                                                        .map(row -> row.cell(j))
                                                        .distinct()
                                                        .count()
                                                == 1
                                        && number(table.rows().get(0).cell(j)) > 0)
                                .reduce((first, last) -> last)
                                .orElse(0)
                        - 1;
    }

    /** The student, with what this sheet knows of them, such as Moodle's participant number. */
    Map<String, Set<String>> aliases(Students students) {
        Map<String, Set<String>> aliases = new HashMap<>();
        table.rows()
                .forEach(row -> roster.student(row)
                        .ifPresent(listed ->
                                students.like(listed).ifPresent(own -> aliases.put(own.id(), listed.aliases()))));
        return aliases;
    }

    /** Marks are scaled to the sheet's own maximum. A student with no mark keeps what the sheet had. */
    byte[] filled(List<Grade> grades, Students students, double outOf, Consumer<String> say) {
        Map<String, Double> totals = new LinkedHashMap<>();
        grades.forEach(grade ->
                grade.total().ifPresent(total -> totals.put(grade.student().id(), total)));
        Optional<Row> points = table.rows().stream()
                .filter(row -> roster.student(row).isEmpty()
                        && !row.cell(0).isBlank()
                        && row.cell(1).isEmpty())
                .findFirst();
        String stated = roster.isMoodleWorksheet()
                ? table.rows().get(0).cell(column + 1)
                : points.map(row -> row.cell(column)).orElse("");
        double most = number(stated) > 0 ? number(stated) : outOf;
        DoubleFunction<String> written = marks -> Numbers.fixed(marks, 2)
                .replace('.', stated.contains(",") || (stated.isEmpty() && separator == ';') ? ',' : '.');
        boolean added = column == table.head().cells().size();
        StringBuilder text = new StringBuilder("\uFEFF")
                .append(line(table.head(), added ? heading : table.head().cell(column)));
        for (Row row : table.rows()) {
            Optional<Double> total =
                    roster.student(row).flatMap(students::like).map(student -> totals.remove(student.id()));
            text.append(line(
                    row,
                    total.map(marks -> written.apply(marks * most / outOf))
                            .orElse(
                                    added && points.filter(row::equals).isPresent()
                                            ? written.apply(outOf)
                                            : row.cell(column))));
        }
        if (most != outOf) {
            say.accept("In the gradebook, marks out of " + Numbers.plain(outOf) + " are scaled to its maximum of "
                    + Numbers.plain(most) + ".");
        }
        if (added) {
            say.accept("The gradebook has no column " + Words.quote(heading)
                    + ", so one is added. To fill another, name it with --column.");
        }
        if (!totals.isEmpty()) {
            say.accept("Warning: The gradebook has no row for " + Words.list(totals.keySet())
                    + ". Enter those marks by hand.");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private String line(Row row, String mark) {
        return IntStream.range(
                        0,
                        Math.max(
                                column + 1,
                                Math.max(
                                        row.cells().size(), table.head().cells().size())))
                .mapToObj(j -> j == column ? mark : row.cell(j))
                .map(cell -> Csv.quoted(cell.matches("[-+][\\d.,]+") ? cell : Csv.defused(cell), separator))
                .collect(Collectors.joining(String.valueOf(separator), "", "\r\n"));
    }

    private static double number(String text) {
        return text.strip().matches("\\d+([.,]\\d+)?")
                ? Double.parseDouble(text.strip().replace(',', '.'))
                : Double.NaN;
    }
}
