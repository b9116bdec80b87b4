package org.fourstep.internal.marking;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.read.NumberText;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Node;

/** Reads an answer that is words, such as the purposes of some trips. */
final class TypedWords {
    private TypedWords() {}

    static Cells fit(Field field, Values shape, String what) {
        if (field.node() instanceof Node.Mapping) {
            List<Field> items = field.fields().all();
            Map<String, String> typed = new LinkedHashMap<>();
            items.forEach(item -> typed.put(Labels.text(item.key()), word(item)));
            // What has no answer, as the origin has no predecessor, may be left out.
            IntStream.range(0, shape.rows().size())
                    .filter(k -> Double.isNaN(shape.get(k)))
                    .forEach(k -> typed.putIfAbsent(shape.rows().get(k), "-"));
            List<String> words = List.copyOf(typed.values());
            return fit(
                    Arrays.stream(Labels.of(typed.keySet()).placesOf(shape.rows(), what))
                            .mapToObj(words::get)
                            .toList(),
                    shape,
                    what);
        }
        if (field.node() instanceof Node.Scalar && shape.size() > 1) {
            return fit(
                    List.of(field.text().split(field.text().matches("(?s).*[,;\t].*") ? "\\s*[,;\t\n]\\s*" : "\\s+")),
                    shape,
                    what);
        }
        return fit(field.items().stream().map(TypedWords::word).toList(), shape, what);
    }

    static Cells fit(List<String> typed, Values shape, String what) {
        if (typed.size() != shape.size()) {
            throw new FourstepException(
                    what + ": found " + typed.size() + ", but expected " + Entered.expected(shape) + ".");
        }
        List<String> words = shape.quantity().words();
        double[] values = typed.stream()
                .map(Labels::text)
                .mapToDouble(word -> {
                    if (words.contains(word)) {
                        return words.indexOf(word) + 1;
                    }
                    return NumberText.isNone(word)
                            ? Double.NaN
                            : 1
                                    + IntStream.range(0, words.size())
                                            .filter(k -> words.get(k).equalsIgnoreCase(word))
                                            .findFirst()
                                            .orElseThrow(() -> new FourstepException(what + ": " + Words.quote(word)
                                                    + " is not known. " + Words.suggest(word, words)));
                })
                .toArray();
        return (i, j) -> values[i];
    }

    private static String word(Field field) {
        return field.node() instanceof Node.Scalar scalar && scalar.isEmpty() ? "-" : field.text();
    }
}
