package org.fourstep.internal.read;

import java.util.List;
import org.fourstep.internal.base.Words;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Reads a Tablesaw table as a sheet whose first row is the column names. */
public final class TablesawSheet {
    private TablesawSheet() {}

    public static Sheet of(Table table) {
        String name =
                table.name() == null || table.name().isEmpty() ? "The table" : "Table " + Words.quote(table.name());
        return new Sheet(
                name,
                "row",
                Separator.NONE,
                visitor -> {
                    boolean more = visitor.test(new Row(
                            0, table.columnNames().stream().map(Separator::trim).toList()));
                    for (int i = 0; more && i < table.rowCount(); i++) {
                        int row = i;
                        more = visitor.test(new Row(
                                i + 1,
                                table.columns().stream()
                                        .map(column -> text(column, row))
                                        .toList()));
                    }
                },
                List.of());
    }

    private static String text(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        }
        if (column.get(row) instanceof Number number) {
            // Through its text, so that a float's 0.1 stays 0.1.
            return NumberText.exact(Double.parseDouble(number.toString()));
        }
        return Separator.trim(column.getUnformattedString(row));
    }
}
