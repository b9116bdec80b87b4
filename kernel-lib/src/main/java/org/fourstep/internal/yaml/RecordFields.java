package org.fourstep.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.data.Records;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.RecordsReader;
import org.fourstep.internal.read.Row;
import org.fourstep.internal.read.Sheet;

/** Reads records in any of their forms in a YAML file: a text block, a path, rows, or columns under their names. */
public final class RecordFields {
    private RecordFields() {}

    public static Records of(Field field) {
        return Records.of(RecordsReader.read(sheet(field), field.decimal()));
    }

    public static Sheet sheet(Field field) {
        return field.node() instanceof Node.Scalar scalar
                ? Tables.sheet(field, scalar, RecordsReader::separator)
                : Sheet.of(
                        Tables.name(field),
                        field.node() instanceof Node.Mapping ? "row" : "line",
                        field.node() instanceof Node.Mapping ? byColumn(field) : byRow(field));
    }

    private static List<Row> byColumn(Field field) {
        List<Field> columns = field.fields().all();
        List<List<Field>> cells = columns.stream().map(Field::items).toList();
        List<Row> rows = new ArrayList<>(
                List.of(new Row(0, columns.stream().map(Field::key).toList())));
        int size = cells.isEmpty() ? 0 : cells.get(0).size();
        for (Field column : columns) {
            if (column.items().size() != size) {
                throw column.refuse("has " + Words.count(column.items().size(), "value") + ", but "
                        + Words.clip(columns.get(0).key()) + " has " + size
                        + ". Give one for each record, with - where it is missing.");
            }
        }
        IntStream.range(0, size)
                .forEach(i -> rows.add(new Row(
                        i + 1,
                        cells.stream().map(column -> column.get(i).cell()).toList())));
        return rows;
    }

    private static List<Row> byRow(Field field) {
        if (field.items().stream().noneMatch(item -> item.node() instanceof Node.Mapping)) {
            return field.items().stream().map(Tables::row).toList();
        }
        List<Fields> records = field.items().stream().map(Field::fields).toList();
        List<String> names = records.stream()
                .flatMap(record -> record.node().values().keySet().stream())
                .distinct()
                .toList();
        return Stream.concat(
                        Stream.of(new Row(0, names)),
                        records.stream()
                                .map(record -> new Row(
                                        record.node().place().line(),
                                        names.stream()
                                                .map(name -> record.find(name)
                                                        .map(Field::cell)
                                                        .orElse(""))
                                                .toList())))
                .toList();
    }
}
