package org.fourstep.internal.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Scheme;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.HtmlPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;

/** One variant as the HTML of a Moodle question with embedded answers. */
final class Cloze {
    private static final int MOST_SCALE = 100;

    private final Variant variant;
    private final Map<Mistake, Map<Key, Cells>> mistaken;
    private final List<String> fields = new ArrayList<>();
    private final double scale;

    private Cloze(Variant variant) {
        this.variant = variant;
        this.mistaken = variant.marker()
                .mistaken(variant.parts().stream().map(Part::key).collect(Collectors.toSet()));
        // Weights are whole numbers, so the marks of a value are scaled until they all are, or nearly.
        this.scale = IntStream.rangeClosed(1, MOST_SCALE)
                .filter(times -> variant.parts().stream()
                        .allMatch(part -> Numbers.decimalsOf(times * share(variant, part)) == 0))
                .findFirst()
                .orElse(MOST_SCALE);
    }

    private static double share(Variant variant, Part part) {
        return part.marks() / variant.marker().shape(part.key()).size();
    }

    static String html(Variant variant) {
        Cloze cloze = new Cloze(variant);
        // Fields go in after the page is escaped, in place of a mark that no text has.
        String mark = UUID.randomUUID().toString();
        List<Block> page = new ArrayList<>(Statement.givens(variant, View.of(Extent.FILE)));
        for (Part part : variant.parts()) {
            Values exact = Scheme.entry(variant, part).values();
            page.add(Block.paragraph(((Block.Question) Statement.asked(part)).line()));
            page.add(Statement.grid(variant, part, (i, j) -> {
                if (Double.isNaN(exact.get(i, j))) {
                    return Cell.text(Cell.Role.VALUE, "–");
                }
                cloze.fields.add(cloze.field(part, exact, i, j));
                return Cell.text(Cell.Role.VALUE, mark);
            }));
        }
        Iterator<String> fields = cloze.fields.iterator();
        return Pattern.compile(mark)
                .matcher(HtmlPage.fragment(page, 100_000).replace("{", "&#123;").replace("}", "&#125;"))
                .replaceAll(found -> Matcher.quoteReplacement(fields.next()));
    }

    private String field(Part part, Values exact, int i, int j) {
        String weight = "{" + Math.max(1, Math.round(scale * share(variant, part)));
        Kind kind = exact.quantity().kind();
        double value = exact.get(i, j);
        if (kind == Kind.CHOICE) {
            return exact.quantity().words().stream()
                    .map(word -> (word.equals(exact.quantity().format(value)) ? "=" : "%0%") + escaped(word))
                    .collect(Collectors.joining("~", weight + ":MULTICHOICE:", "}"));
        }
        double allowance = part.tolerance().allowance(kind, value);
        StringBuilder field = new StringBuilder(weight + ":NUMERICAL:=" + number(value) + ":" + number(allowance));
        Set<String> seen = new HashSet<>();
        mistaken.forEach((mistake, answer) -> {
            double made = answer.getOrDefault(part.key(), exact.cells()).get(i, j);
            if (Double.isFinite(made) && Math.abs(made - value) > allowance && seen.add(number(made))) {
                field.append("~%0%")
                        .append(number(made))
                        .append(':')
                        .append(number(part.tolerance().allowance(kind, made)))
                        .append('#')
                        .append(escaped("Perhaps here or earlier: " + mistake.advice() + "."));
            }
        });
        return field.append('}').toString();
    }

    private static String number(double value) {
        return new BigDecimal(Numbers.significant(value, 8)).toPlainString();
    }

    /** Moodle decodes a field's entities once before it shows the text as HTML. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;amp;")
                .replace("<", "&amp;lt;")
                .replace(">", "&amp;gt;")
                .replace("\\", "&amp;bsol;")
                .replaceAll("[}#]", "\\\\$0")
                .replace("~", "&#126;");
    }
}
