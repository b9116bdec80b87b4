package org.fourstep.exercises;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.Hints;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;
import org.fourstep.internal.problem.Problems;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.show.RunJson;
import org.fourstep.working.Solution;

/**
 * An exercise being worked. As a cell's last line it shows its statement. It remembers the latest answer to each part, and follows a slip through the later ones.
 *
 * <p>Unlike the rest of Fourstep it changes as it is used. Opening it again starts afresh.
 */
public final class Exercise implements Printable {
    private final Map<Key, Cells> answers = new HashMap<>();
    private final Map<Key, Integer> attempts = new HashMap<>();
    private final Map<Key, Integer> hints = new HashMap<>();
    private final String name;
    private Map<Key, Marked> marks = Map.of();
    private Variant variant;
    private boolean solutionSeen;

    /** {@code name} is the variable that messages call it by. */
    Exercise(String name, Variant variant) {
        this.name = name;
        this.variant = variant;
    }

    /** Opens an exercise by its name in {@link #list()}, or by the path of its .yaml file. */
    public static Exercise open(String name) {
        return open(name, 0);
    }

    /** Opens one variant of an exercise. The same number gives the same problem on any computer. */
    public static Exercise open(String name, long variant) {
        return new Exercise("ex", Variant.of(Bank.open(name), variant));
    }

    /** The exercises that come with Fourstep. */
    public static Catalogue list() {
        List<String> methods = Problems.methods();
        return new Catalogue(Bank.names().stream()
                .map(Bank::open)
                .sorted(Comparator.comparingInt(file -> methods.indexOf(file.method())))
                .toList());
    }

    /** The number of this variant. */
    public long variant() {
        return variant.seed();
    }

    /** The names of the parts, in order. */
    public List<String> parts() {
        return variant.parts().stream().map(Part::id).toList();
    }

    /** Answers a part with a single value, a list, or a matrix row by row. */
    public Feedback answer(String part, double... values) {
        if (values.length == 0) {
            Part asked = part(part);
            return Feedback.unmarked(
                    asked,
                    Block.Tone.INFO,
                    asked.ask() + " After \"" + asked.id() + "\", type a comma and "
                            + Entered.expected(variant.marker().shape(asked.key())) + ".");
        }
        return answer(part(part), Entered.numbers(values));
    }

    /** Answers a part with the rows of a matrix. */
    public Feedback answer(String part, double[][] rows) {
        return answer(part(part), Entered.rows(rows));
    }

    /** Answers a part with a table or a list that is typed or pasted as text. */
    public Feedback answer(String part, String text) {
        return text.isBlank() ? answer(part) : answer(part(part), Entered.text(text));
    }

    /** Answers a part with a matrix, matched by label if it has labels. */
    public Feedback answer(String part, Matrix values) {
        return answer(part(part), Entered.matrix(values));
    }

    /** Answers a part with a list, matched by label if it has labels. */
    public Feedback answer(String part, Series values) {
        return answer(part(part), Entered.series(values));
    }

    Feedback answer(Part part, Entered entered) {
        try {
            answers.put(part.key(), entered.fit(variant.marker().shape(part.key()), "Your answer"));
        } catch (FourstepException invalid) {
            return Feedback.unmarked(
                    part, Block.Tone.CAUTION, invalid.getMessage() + " This does not count as an attempt.");
        }
        attempts.merge(part.key(), 1, Integer::sum);
        Map<Key, Marked> before = marks;
        marks = variant.marker().mark(answers).stream().collect(Collectors.toMap(Marked::key, marked -> marked));
        List<String> outdated = variant.parts().stream()
                .filter(other -> !other.equals(part)
                        && Score.earned(other, marks.get(other.key())) < Score.earned(other, before.get(other.key())))
                .map(Part::id)
                .toList();
        return Feedback.marked(name, part, Objects.requireNonNull(marks.get(part.key())), outdated, score());
    }

    /** The next hint for a part, with those before it: the idea, the formula, then one cell worked. Hints cost nothing. */
    public Hint hint(String part) {
        Part asked = part(part);
        List<Inline> all = Hints.of(asked, variant.marker().followed(asked.key(), answers));
        int count = Math.min(all.size(), hints.merge(asked.key(), 1, Integer::sum));
        hints.put(asked.key(), count);
        return new Hint(all.subList(0, count), all.size());
    }

    /** The marks so far, part by part. */
    public Score score() {
        return new Score(variant.parts(), marks, Map.copyOf(attempts), Map.copyOf(hints), solutionSeen);
    }

    /** The worked solution. The score notes that it was seen. */
    public Solution solution() {
        solutionSeen = true;
        return variant.solution();
    }

    /** Moves on to the next variant, and clears the answers and the score. */
    public Exercise newNumbers() {
        if (!variant.varies()) {
            throw new FourstepException(
                    "The numbers of " + Words.quote(variant.file().name())
                            + " are fixed. For new ones, its file must give ranges, such as 20..40.");
        }
        variant = Variant.of(variant.file(), variant.seed() + 1);
        Stream.of(answers, attempts, hints).forEach(Map::clear);
        marks = Map.of();
        solutionSeen = false;
        return this;
    }

    Part part(String id) {
        return variant.parts().stream()
                .filter(part -> part.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new FourstepException(
                        "This exercise has no part " + Words.quote(id) + ". " + Words.suggest(id, parts())));
    }

    @Override
    public List<Block> page(Extent extent) {
        return Statement.page(variant, extent);
    }

    @Override
    public List<Block> page(View view) {
        view.filled(View.Fill.ALL).checkWhole("An exercise");
        return Stream.concat(Stream.of(Statement.title(variant)), Statement.question(variant, view).stream())
                .toList();
    }

    @Override
    public JsonObject json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", 1);
        json.put("exercise", variant.file().name());
        json.put("variant", variant.seed());
        json.put("title", variant.file().title());
        json.put("statement", variant.file().statement());
        json.put(
                "givens",
                variant.solution().run().steps().get(0).entries().stream()
                        .filter(Entry::isGiven)
                        .collect(Collectors.toMap(
                                entry -> entry.quantity().id(),
                                entry -> RunJson.of(entry.values()),
                                (a, b) -> a,
                                LinkedHashMap::new)));
        json.put(
                "parts",
                variant.parts().stream()
                        .map(part -> new TreeMap<>(Map.of("id", part.id(), "ask", part.ask(), "marks", part.marks())))
                        .toList());
        return new JsonObject(json);
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
