package org.fourstep.internal.bank;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.print.Csv;
import org.fourstep.internal.read.Encoding;
import org.fourstep.internal.read.Sheets;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Node;
import org.fourstep.internal.yaml.Tables;

/**
 * A problem as plain maps, lists and text, which need no file beside them.
 *
 * <p>How a value was written can change how it is read, so quoted text starts with {@code '} and a block with {@code |}, as no plain value can.
 */
public final class Frozen {
    private static final int MOST_MEGABYTES = 2;

    private Frozen() {}

    public static Object of(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> members = new LinkedHashMap<>();
            mapping.values().forEach((key, value) -> members.put(key, of(value)));
            return members;
        }
        if (node instanceof Node.Items list) {
            return list.items().stream().map(Frozen::of).toList();
        }
        Node.Scalar scalar = (Node.Scalar) node;
        if (scalar.text().matches("(?i).*\\.(csv|tsv|txt|xlsx)(#.*)?")) {
            Optional<Path> file = Tables.file(Field.root("the file", node));
            if (file.isPresent()) {
                return scalar.text().matches("(?i).*\\.xlsx(#.*)?") ? rows(file.get()) : "|" + text(file.get());
            }
        }
        return switch (scalar.style()) {
            case PLAIN -> scalar.text();
            case QUOTED -> quoted(scalar.text());
            case BLOCK -> "|" + scalar.text();
        };
    }

    public static String quoted(String text) {
        return "'" + text;
    }

    /** {@code name} stands for it in messages. */
    public static Node thawed(JsonValue value, String name) {
        // No such folder exists, so a file that is still named is not found by luck.
        Node.Place place = new Node.Place(name, Path.of(".fourstep-no-files"), 0);
        if (value.raw() instanceof Map) {
            Map<String, Node> values = new LinkedHashMap<>();
            value.names().forEach(key -> values.put(key, thawed(value.get(key), name)));
            return new Node.Mapping(
                    place, values, values.keySet().stream().collect(Collectors.toMap(key -> key, key -> place)));
        }
        if (value.raw() instanceof List) {
            return new Node.Items(
                    place,
                    value.items().stream().map(item -> thawed(item, name)).toList());
        }
        String text = value.text();
        Node.Style style =
                text.startsWith("'") ? Node.Style.QUOTED : text.startsWith("|") ? Node.Style.BLOCK : Node.Style.PLAIN;
        return new Node.Scalar(place, style == Node.Style.PLAIN ? text : text.substring(1), style);
    }

    private static String text(Path file) {
        SafeFiles.checkReadable(file, MOST_MEGABYTES);
        StringWriter text = new StringWriter();
        try (Reader reader = Encoding.of(file).open(file)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        }
        return text.toString();
    }

    private static String rows(Path workbook) {
        StringBuilder text = new StringBuilder("|");
        Sheets.file(workbook).source().visit(row -> {
            text.append(row.cells().stream().map(cell -> Csv.quoted(cell, '\t')).collect(Collectors.joining("\t")))
                    .append('\n');
            return true;
        });
        return text.toString();
    }
}
