package org.fourstep.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook. */
final class Workbook {
    private static final long MOST_UNPACKED = 100_000_000;

    private Workbook() {}

    /** The named sheet, or with an empty name the only visible one that holds numbers. */
    static Sheet read(Path file, String wanted) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        try {
            checkUnpackedSize(file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                for (var sheet : book.getSheets().toList()) {
                    names.add(sheet.getName());
                    if (wanted.isEmpty()
                            ? sheet.getVisibility() == SheetVisibility.VISIBLE
                            : wanted.equalsIgnoreCase(sheet.getName())) {
                        sheets.put(sheet.getName(), rows(sheet));
                    }
                }
            }
        } catch (FourstepException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new FourstepException(
                    file
                            + " is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it again as xlsx or CSV.",
                    e);
        }
        if (sheets.isEmpty() && !wanted.isEmpty()) {
            throw new FourstepException(
                    file + " has no sheet " + Words.quote(wanted) + ". " + Words.suggest(wanted, names));
        }
        boolean anyNumbers = sheets.values().stream().flatMap(List::stream).anyMatch(Row::hasNumber);
        sheets.values()
                .removeIf(rows -> rows.isEmpty() || (anyNumbers && rows.stream().noneMatch(Row::hasNumber)));
        if (sheets.size() > 1) {
            throw new FourstepException(file + " has tables on several sheets: " + Words.list(sheets.keySet())
                    + ". Name one after a #, as in " + file.getFileName() + "#"
                    + sheets.keySet().iterator().next() + ".");
        }
        return sheets.entrySet().stream()
                .findFirst()
                .map(sheet -> Sheet.of(file + ", sheet " + sheet.getKey(), "row", sheet.getValue()))
                .orElseGet(() -> Sheet.of(file.toString(), "row", List.of()));
    }

    // The sizes that a zip declares can lie, so the bytes are counted.
    private static void checkUnpackedSize(Path file) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        total += read;
                        if (total > MOST_UNPACKED || entry.getSize() > MOST_UNPACKED) {
                            throw new FourstepException(
                                    file
                                            + " unpacks to more than 100 MB, which is the limit for a workbook. Save the sheet that you need as CSV.");
                        }
                    }
                }
            }
        }
    }

    private static List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (var stream = sheet.openStream()) {
            stream.forEach(source -> {
                Interrupts.poll();
                Row row = new Row(
                        source.getRowNum(), source.stream().map(Workbook::text).toList());
                Labels.checkCount(row.width() - 10L, "Row " + row.line() + " of sheet " + sheet.getName());
                if (row.width() > 0) {
                    rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
                }
            });
        }
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if ((long) width * rows.size() > MOST_UNPACKED / 4) {
            throw new FourstepException("Sheet " + sheet.getName() + " spreads over " + rows.size() + " rows and "
                    + width + " columns. Clear the stray cells, or save the table as CSV.");
        }
        return rows.stream()
                .map(row -> new Row(
                        row.line(),
                        IntStream.range(0, width).mapToObj(row::cell).toList()))
                .toList();
    }

    private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet turns a typed 1.5 or 3-4 into a date, whose serial number must not pass for trips.
            return isDate(cell) ? "the date " + cell.asDate().toLocalDate() : NumberText.exact(number.doubleValue());
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return switch (cell.getType()) {
            case ERROR -> Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
            case FORMULA ->
                cell.getText().isEmpty() && cell.getValue() == null
                        ? "=" + cell.getFormula()
                        : Separator.trim(cell.getText());
            default -> Separator.trim(cell.getText().replace('\n', ' '));
        };
    }

    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        Integer id = cell.getDataFormatId();
        String format =
                Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|General", "");
        return (id != null && id >= 14 && id <= 22) || format.matches("(?i).*(yy|dd|mm|d.m|m.d).*");
    }
}
