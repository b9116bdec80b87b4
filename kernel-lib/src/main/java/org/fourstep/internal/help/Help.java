package org.fourstep.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.problem.Problems;

/** The methods, each with a line on what it does and an example, from {@code methods.txt}. */
public final class Help {
    private static final Pattern TOPIC = Pattern.compile("(?m)^== (\\S+) \\| (.+?) \\| (.+)\\n((?:(?!== ).*\\n)+)");

    /** {@code group} is the part of the course that it belongs to. */
    public record Topic(String method, String group, String summary, String example) {}

    private Help() {}

    public static List<Topic> topics() {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("methods.txt"))) {
            return TOPIC.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                    .results()
                    .map(found -> new Topic(
                            found.group(1),
                            found.group(2),
                            found.group(3),
                            found.group(4).strip()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Block> index() {
        List<Block> page = new ArrayList<>(List.of(
                Block.heading(1, "The methods"),
                Block.paragraph(
                        "Click one for an example, and copy that into a cell. Or ask by a word, as in ",
                        new Inline.Code("help(\"gravity\")"),
                        ". For practice, see ",
                        new Inline.Code("Exercise.list()"),
                        ".")));
        topics().stream()
                .collect(Collectors.groupingBy(Topic::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, topics) -> {
                    page.add(Block.heading(2, group));
                    topics.forEach(topic ->
                            page.add(new Block.Fold(title(topic), List.of(new Block.Listing(topic.example())))));
                });
        return page;
    }

    public static List<Block> about(String typed) {
        String word = letters(typed);
        List<Topic> exact = topics().stream()
                .filter(topic -> letters(topic.method()).equals(word))
                .toList();
        List<Topic> found = !exact.isEmpty()
                ? exact
                : topics().stream()
                        .filter(topic -> letters(topic.method() + topic.group() + topic.summary())
                                .contains(word))
                        .toList();
        if (found.isEmpty()) {
            throw new FourstepException("There is no help on " + Words.quote(typed) + ". "
                    + Words.suggest(typed, topics().stream().map(Topic::method).toList()) + " help() lists them all.");
        }
        return found.stream()
                .flatMap(topic -> Stream.of(
                        Block.paragraph(title(topic)),
                        new Block.Listing(topic.example()),
                        Block.paragraph("It can be given: ", String.join(", ", Problems.keys(topic.method())), ".")))
                .toList();
    }

    private static Inline title(Topic topic) {
        return Inline.of(Inline.strong(topic.method()), ": ", topic.summary(), ".");
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }
}
