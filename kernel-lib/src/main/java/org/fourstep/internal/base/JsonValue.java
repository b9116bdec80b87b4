package org.fourstep.internal.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** JSON that was read: maps, lists, text, numbers and flags. Asking for what is not there gives an empty value. */
public record JsonValue(@Nullable Object raw) {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Reads JSON in any Unicode encoding, less the members whose names pass {@code skipped}. */
    public static JsonValue read(byte[] bytes, Predicate<String> skipped) throws IOException {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            return new JsonValue(read(parser, parser.nextToken(), skipped));
        }
    }

    /** Where and why the reading failed, in a few words. */
    public static String trouble(IOException failure) {
        if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
            return (String.valueOf(json.getOriginalMessage()).contains("end-of-input")
                            ? "it is cut short"
                            : "it is damaged")
                    + " at line " + json.getLocation().getLineNr();
        }
        return "it is damaged";
    }

    private static @Nullable Object read(JsonParser parser, @Nullable JsonToken token, Predicate<String> skipped)
            throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                JsonToken next = parser.nextToken();
                if (skipped.test(name)) {
                    parser.skipChildren();
                } else {
                    members.put(name, read(parser, next, skipped));
                }
            }
            return members;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                items.add(read(parser, next, skipped));
            }
            return items;
        }
        if (token == null || token == JsonToken.VALUE_NULL) {
            return null;
        }
        return token.isNumeric()
                ? parser.getNumberValue()
                : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
    }

    public JsonValue get(String name) {
        return new JsonValue(raw instanceof Map<?, ?> members ? members.get(name) : null);
    }

    public List<String> names() {
        return raw instanceof Map<?, ?> members
                ? members.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    public List<JsonValue> items() {
        return raw instanceof List<?> items ? items.stream().map(JsonValue::new).toList() : List.of();
    }

    /** Text, or a list of lines joined, as notebooks store it. */
    public String text() {
        return raw instanceof List<?>
                ? items().stream().map(JsonValue::text).collect(Collectors.joining())
                : Objects.toString(raw, "");
    }

    /** NaN if it is no number. */
    public double number() {
        return raw instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
