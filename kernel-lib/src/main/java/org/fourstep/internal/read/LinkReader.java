package org.fourstep.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;

/** Reads a table of links: typed, saved from a spreadsheet, or a GMNS link file. */
public final class LinkReader {
    private static final String FROM = "(from|init|tail|start|a)(node)?(id)?|origin|source|i|node1";
    private static final String TO = "(to|term|head|end|b)(node)?(id)?|destination|target|j|node2";
    private static final List<String> USUAL = List.of("from", "to", "time", "capacity");

    private final Columns table;
    private final List<Column> used = new ArrayList<>();
    private final List<String> warnings;

    private LinkReader(Columns table) {
        this.table = table;
        this.warnings = new ArrayList<>(table.warnings());
    }

    /** A file of any kind. A GMNS link file brings the node and config files that stand beside it. */
    public static ReadNetwork read(Path file, char decimal) {
        return Tntp.holds(file)
                ? TntpLinks.read(file)
                : read(Sheets.file(file, RecordsReader::separator), decimal, Optional.of(file));
    }

    public static ReadNetwork read(Sheet sheet, char decimal) {
        return read(sheet, decimal, Optional.empty());
    }

    public static ReadNetwork read(Columns table) {
        return new LinkReader(table).network(Optional.empty());
    }

    private static ReadNetwork read(Sheet sheet, char decimal, Optional<Path> file) {
        return new LinkReader(RecordsReader.read(headed(sheet), decimal)).network(file);
    }

    /** The sheet with from, to and time over it, if it starts with a link. */
    private static Sheet headed(Sheet sheet) {
        List<Row> first = new ArrayList<>();
        sheet.source().visit(row -> row.filled() < 3 || !first.add(row));
        if (first.isEmpty() || !NumberText.isNumber(first.get(0).cell(2))) {
            return sheet;
        }
        if (first.get(0).width() > USUAL.size()) {
            throw new FourstepException(sheet.place(first.get(0))
                    + " is a link, with no headings above it. Add a row such as: from, to, time, capacity.");
        }
        Row headings = new Row(0, USUAL.subList(0, first.get(0).width()));
        List<String> warnings = new ArrayList<>(sheet.warnings());
        if (headings.width() == USUAL.size()) {
            warnings.add(sheet.name() + " has no headings, so its columns were read as from, to, time and capacity.");
        }
        return new Sheet(
                sheet.name(),
                sheet.unit(),
                sheet.separator(),
                visitor -> {
                    if (visitor.test(headings)) {
                        sheet.source().visit(visitor);
                    }
                },
                warnings);
    }

    private ReadNetwork network(Optional<Path> file) {
        Links.checkCount(table.size(), table.name());
        Map<String, String> names = new HashMap<>();
        List<String> from = ends(need(FROM, "from"), names);
        List<String> to = ends(need(TO, "to"), names);
        boolean gmns = table.find("fromnodeid").isPresent();
        Map<LinkField, Column> found = new EnumMap<>(LinkField.class);
        Stream.of(LinkField.values())
                .forEach(field -> find(field.headings).ifPresent(column -> found.put(field, column)));
        double[][] numbers = table.numbers(List.copyOf(found.values()), warnings);
        Map<LinkField, double[]> columns = new EnumMap<>(LinkField.class);
        found.keySet().forEach(field -> columns.put(field, numbers[columns.size()]));
        if (gmns) {
            Gmns.complete(table, columns, file, warnings);
        }
        if (!columns.containsKey(LinkField.TIME)) {
            // An exam's tree may be of distances.
            columns.put(
                    LinkField.TIME,
                    Optional.ofNullable(columns.get(LinkField.LENGTH)).orElseThrow(() -> missing("time")));
            warnings.add(table.name() + " has no column of times, so its lengths stand in for them.");
        }
        BitSet twoWay = find("twoway|bothways")
                .map(column -> rows(column, true))
                .or(() -> find("directed|oneway").map(column -> rows(column, false)))
                .orElseGet(BitSet::new);
        List<String> unused = table.all().stream()
                .filter(column -> !used.contains(column)
                        && !column.heading().matches("(link)?(id|name|no)?|notes?|remarks?|road|street"))
                .map(Column::name)
                .toList();
        if (!gmns && !unused.isEmpty()) {
            warnings.add(
                    table.name() + ": these columns are not used: " + Words.list(unused)
                            + ". Those that are known are from, to, time, capacity, slope, alpha, beta, length, toll and twoWay.");
        }
        Nodes nodes = file.filter(path -> gmns)
                .flatMap(path -> Gmns.beside(path, "node"))
                .map(NodeReader::read)
                .orElse(Nodes.NONE);
        return new ReadNetwork(new Links(from, to, columns, twoWay).checked(table.places()), nodes, 0, 0, warnings);
    }

    private Optional<Column> find(String headings) {
        Optional<Column> found = table.find(headings);
        found.ifPresent(used::add);
        return found;
    }

    private Column need(String headings, String name) {
        return find(headings).orElseThrow(() -> missing(name));
    }

    private FourstepException missing(String name) {
        return new FourstepException(table.name() + " has no column " + Words.quote(name) + " among "
                + Words.list(table.names()) + ". Head the columns from, to and time, and give one link to a row.");
    }

    private List<String> ends(Column column, Map<String, String> known) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    String cell = column.text(row);
                    if (NumberText.isNone(cell)) {
                        throw new FourstepException(
                                table.place(row, column) + " is empty. Name the node, or delete the row.");
                    }
                    return known.computeIfAbsent(cell, Labels::text);
                })
                .toList();
    }

    /** The rows in which a column says yes, or else no. */
    private BitSet rows(Column column, boolean wanted) {
        BitSet rows = new BitSet();
        for (int row = 0; row < table.size(); row++) {
            switch (column.text(row).toLowerCase(Locale.ROOT)) {
                case "1", "yes", "y", "true" -> rows.set(row, wanted);
                case "0", "no", "n", "false" -> rows.set(row, !wanted);
                case "", "-" -> rows.clear(row);
                default ->
                    throw new FourstepException(
                            table.place(row, column) + " is " + Words.quote(column.text(row)) + ". Give yes or no.");
            }
        }
        return rows;
    }
}
