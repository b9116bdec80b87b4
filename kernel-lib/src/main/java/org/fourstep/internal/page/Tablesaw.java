package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Turns a page's tables into Tablesaw's and back. Kept apart so that solving never loads Tablesaw. */
public final class Tablesaw {
    private Tablesaw() {}

    /** A column of numbers and blanks becomes a numeric one, at full precision. */
    public static Table table(String name, Block.Tabular source) {
        List<Cell> head = source.rows().get(0);
        List<List<Cell>> body = source.rows().subList(1, source.rows().size());
        Table table = Table.create(name);
        Set<String> taken = new HashSet<>();
        for (int j = 0; j < head.size(); j++) {
            int place = j;
            List<Cell> cells = body.stream().map(row -> row.get(place)).toList();
            String title = unused(head.get(j).content().asText(), taken);
            boolean words =
                    cells.stream().anyMatch(cell -> cell.role() == Cell.Role.LABEL || cell.role() == Cell.Role.TEXT);
            table.addColumns(
                    words
                            ? StringColumn.create(
                                    title,
                                    cells.stream()
                                            .map(cell -> cell.content().asText())
                                            .toList())
                            : DoubleColumn.create(
                                    title,
                                    cells.stream().mapToDouble(Cell::value).toArray()));
        }
        return table;
    }

    /** A matrix as a column of row labels and a column for each column label. */
    public static Table table(String name, String corner, Labels rows, Labels columns, Cells values) {
        Set<String> taken = new HashSet<>();
        List<String> titles =
                columns.names().stream().map(title -> unused(title, taken)).toList();
        List<Column<?>> all = new ArrayList<>();
        all.add(StringColumn.create(unused(corner, taken), rows.names()));
        for (int j = 0; j < columns.size(); j++) {
            double[] column = new double[rows.size()];
            for (int i = 0; i < column.length; i++) {
                column[i] = values.get(i, j);
            }
            all.add(DoubleColumn.create(titles.get(j), column));
        }
        return Table.create(name, all);
    }

    /** A user's table, cut to the extent. */
    public static List<Block> page(Table table, Extent extent) {
        List<Column<?>> columns = table.columns().subList(0, Math.min(table.columnCount(), extent.whole() + 10));
        int[] shown = extent.ends(table.rowCount());
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(columns.stream()
                .map(column -> Cell.head(Words.clip(column.name())))
                .toList());
        List<IntFunction<Cell>> writers =
                columns.stream().map(column -> writer(column, shown)).toList();
        for (int i : shown) {
            rows.add(writers.stream()
                    .map(writer -> i < 0 ? Cell.text(Cell.Role.VALUE, "⋮") : writer.apply(i))
                    .toList());
        }
        List<Block> page = new ArrayList<>();
        page.add(new Block.Tabular(Inline.of(Words.clip(Objects.toString(table.name(), ""))), rows));
        if (table.rowCount() > extent.lines() || columns.size() < table.columnCount() || table.isEmpty()) {
            page.add(Block.paragraph(
                    "The table has ",
                    Words.count(table.rowCount(), "row"),
                    " and ",
                    Words.count(table.columnCount(), "column"),
                    "."));
        }
        return page;
    }

    private static IntFunction<Cell> writer(Column<?> column, int[] shown) {
        if (!(column instanceof DoubleColumn numbers)) {
            Cell.Role role = column instanceof NumericColumn ? Cell.Role.VALUE : Cell.Role.TEXT;
            return i -> Cell.text(role, Words.clip(column.getString(i)));
        }
        int decimals = Decimals.of(
                Kind.NUMBER,
                Arrays.stream(shown)
                        .filter(i -> i >= 0)
                        .mapToDouble(numbers::getDouble)
                        .toArray());
        return i -> numbers.isMissing(i)
                ? Cell.BLANK
                : Cell.number(Numbers.fixed(numbers.getDouble(i), decimals), numbers.getDouble(i));
    }

    /** A name that is not taken. Tablesaw ignores case in column names, and refuses two that are alike. */
    public static String unused(String name, Set<String> taken) {
        String free = name;
        for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = name + " (" + copy + ")";
        }
        return free;
    }
}
