package org.fourstep.internal.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fourstep.internal.page.Cell;

/** Writes sheets as a workbook. A number is stored in full, and formatted as the page shows it. */
public final class Xlsx {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_000;
    private static final Pattern SHOWN = Pattern.compile("-?\\d+(?:\\.(\\d+))?(%|e-?\\d+)?");

    private Xlsx() {}

    public static void write(List<Tab> sheets, OutputStream out) throws IOException {
        Set<String> taken = new HashSet<>(Set.of("history"));
        try (Workbook book = new Workbook(out, "Fourstep", "1.0")) {
            for (Tab sheet : sheets) {
                try (Worksheet written = book.newWorksheet(name(sheet.name(), taken))) {
                    fill(written, sheet.rows());
                }
            }
        }
    }

    /** A name that Excel allows: short, unlike the others whatever its case, and with none of its own signs. */
    private static String name(String title, Set<String> taken) {
        String plain = title.replaceAll("[\\\\/?*\\[\\]:'\"&<>\\p{C}\\p{So}\\s]+", " ")
                .replaceAll("[^\\x{0}-\\x{FFFF}]", "")
                .strip();
        String base = plain.isEmpty() ? "Table" : plain;
        for (int copy = 1; ; copy++) {
            String ending = copy == 1 ? "" : " (" + copy + ")";
            String name = base.substring(0, Math.min(base.length(), LONGEST_NAME - ending.length()))
                            .strip()
                    + ending;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }

    private static void fill(Worksheet sheet, List<List<Cell>> rows) {
        Map<Integer, Integer> widths = new HashMap<>(Map.of(0, 10));
        for (int i = 0; i < rows.size(); i++) {
            List<Cell> row = rows.get(i);
            for (int j = 0; j < row.size(); j++) {
                Cell cell = row.get(j);
                String text = cell.content().asText();
                if (Double.isFinite(cell.value())) {
                    sheet.value(i, j, cell.value());
                } else if (!text.isEmpty()) {
                    sheet.value(i, j, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
                }
                style(sheet.style(i, j), cell, text).set();
                // A line of prose runs on over the empty cells beside it.
                widths.merge(j, row.size() == 1 ? 0 : Math.max(10, Math.min(50, text.length() + 3)), Math::max);
            }
        }
        widths.forEach(sheet::width);
    }

    private static StyleSetter style(StyleSetter style, Cell cell, String text) {
        Matcher shown = SHOWN.matcher(text);
        if (Double.isFinite(cell.value()) && shown.matches()) {
            style.format((shown.group(1) == null
                            ? "0"
                            : "0." + "0".repeat(shown.group(1).length()))
                    + (shown.group(2) == null ? "" : shown.group(2).equals("%") ? "%" : "E+00"));
        }
        if (cell.isHead() || cell.isMarked() || cell.role() == Cell.Role.LABEL) {
            style.bold();
        }
        style.horizontalAlignment(cell.isWords() ? "left" : "right");
        return switch (cell.role()) {
            case INPUT -> style.fillColor("DDE8F4");
            case MARGIN -> style.fillColor("EFEFEF");
            case WORKED, WRONG, CHANGED -> style.fillColor("FDE9B8");
            case EMPTY -> style.borderStyle("thin");
            default -> style;
        };
    }
}
