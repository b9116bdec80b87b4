package org.fourstep.internal.print;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.fourstep.internal.page.Cell;

/** Writes sheets as one CSV file, one under another. */
public final class Csv {
    private Csv() {}

    public static void write(List<Tab> sheets, OutputStream out) throws IOException {
        // Without the byte-order mark, Excel on Windows misreads accents.
        out.write(sheets.stream()
                .map(sheet -> sheet.rows().stream()
                        .map(row -> row.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n")))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\r\n", "\uFEFF", ""))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String cell(Cell cell) {
        if (Double.isFinite(cell.value())) {
            return BigDecimal.valueOf(cell.value()).stripTrailingZeros().toPlainString();
        }
        return quoted(defused(cell.content().asText()), ',');
    }

    /** Text that a spreadsheet will not run as a formula. */
    public static String defused(String text) {
        return text.matches("(?s)\\s*[-=+@].+") ? "'" + text : text;
    }

    public static String quoted(String text, char separator) {
        // A semicolon is the separator where the comma is the decimal mark.
        return text.chars().anyMatch(c -> c == separator || ";\"\r\n\t".indexOf(c) >= 0)
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
