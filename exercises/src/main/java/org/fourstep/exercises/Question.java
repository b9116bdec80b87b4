package org.fourstep.exercises;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.bank.Hints;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.bank.Statement;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.classroom.Disclosure;
import org.fourstep.internal.classroom.HandoutPages;
import org.fourstep.internal.classroom.JavaText;
import org.fourstep.internal.classroom.Receipt;
import org.fourstep.internal.classroom.Ticket;
import org.fourstep.internal.jupyter.Screen;
import org.fourstep.internal.marking.Entered;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.marking.MarkedBoard;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Cell;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.record.Values;

/**
 * A question of an assignment, as a handout opens it. Each answer is recorded in its cell's output, where the grader finds it.
 */
public final class Question implements Displayable {
    /** Stands for a value that is not filled in. A handout calls it {@code ___}. */
    public static final double BLANK = -Double.MAX_VALUE;

    private final Ticket ticket;
    private final Variant variant;
    private final Exercise exercise;
    private final Map<Key, Cells> answers = new HashMap<>();

    private Question(Ticket ticket) {
        this.ticket = ticket;
        this.variant = ticket.question().variant();
        this.exercise = new Exercise("q" + ticket.question().number(), variant);
    }

    /** Opens the question that a handout's first cell holds. */
    public static Question open(String... packed) {
        return new Question(Ticket.unpacked(String.join("", packed)));
    }

    /** Answers a part with a single value, a list, or a matrix row by row. */
    public void answer(String part, double... values) {
        double[] copy = values.clone();
        record(
                part,
                Arrays.stream(copy).allMatch(value -> value == BLANK),
                Entered.withBlanks(copy, k -> copy[k] == BLANK));
    }

    /** Answers a part with words, or with one table or list that is typed as text. */
    public void answer(String part, String text, String... more) {
        List<String> words = Stream.concat(Stream.of(text), Stream.of(more))
                .map(word -> word.replace(JavaText.BLANK, "-"))
                .toList();
        record(
                part,
                words.stream().allMatch(word -> word.matches("[-\\s,]*")),
                more.length == 0 ? Entered.text(words.get(0)) : Entered.words(words));
    }

    /** Answers a part with the rows of a matrix. */
    public void answer(String part, double[][] rows) {
        record(part, false, Entered.rows(rows));
    }

    /** Answers a part with a matrix, matched by label if it has labels. */
    public void answer(String part, Matrix values) {
        record(part, false, Entered.matrix(values));
    }

    /** Answers a part with a list, matched by label if it has labels. */
    public void answer(String part, Series values) {
        record(part, false, Entered.series(values));
    }

    private void record(String id, boolean blank, Entered entered) {
        Part part = exercise.part(id);
        Values shape = variant.marker().shape(part.key());
        if (blank) {
            show(
                    part,
                    List.of(),
                    "",
                    Feedback.unmarked(part, Block.Tone.INFO, "Put your answer in place of each " + JavaText.BLANK + ".")
                            .page(Extent.SCREEN));
            return;
        }
        Cells cells;
        try {
            cells = entered.fit(shape, "Your answer");
        } catch (FourstepException invalid) {
            String refusal = String.valueOf(invalid.getMessage());
            show(
                    part,
                    List.of(),
                    refusal,
                    Feedback.unmarked(part, Block.Tone.CAUTION, refusal + " It has not been recorded.")
                            .page(Extent.SCREEN));
            return;
        }
        answers.put(part.key(), cells);
        show(part, Receipt.listed(shape.with(cells)), "", said(part, shape.with(cells)));
    }

    private List<Block> said(Part part, Values given) {
        if (ticket.feedback() == Disclosure.FULL) {
            return exercise.answer(part, (shape, what) -> given.cells()).page(Extent.SCREEN);
        }
        boolean telling = ticket.feedback() == Disclosure.RIGHT_OR_WRONG;
        boolean right = telling && marked(part).orElseThrow().faults().isEmpty();
        return List.of(
                Block.note(
                        !telling ? Block.Tone.INFO : right ? Block.Tone.GOOD : Block.Tone.CAUTION,
                        Inline.strong(
                                "Part ",
                                part.id(),
                                " is recorded",
                                !telling ? "." : right ? ", and right." : ", but it is not right yet.")),
                Statement.grid(
                        variant,
                        part,
                        (i, j) -> Cell.text(Cell.Role.VALUE, MarkedBoard.shown(given, given.get(i, j)))));
    }

    private void show(Part part, List<JsonValue> values, String refusal, List<Block> page) {
        Screen.show(
                page,
                Map.of(
                        Receipt.TYPE,
                        Receipt.of(ticket, part.id(), values, refusal, Screen.statements())
                                .json()));
    }

    private Optional<Marked> marked(Part part) {
        return !answers.containsKey(part.key())
                ? Optional.empty()
                : variant.marker().mark(answers).stream()
                        .filter(marked -> marked.key().equals(part.key()))
                        .findFirst();
    }

    /** Shows the idea and the formula of a part, if the assignment gives full feedback. */
    public void hint(String part) {
        Part asked = exercise.part(part);
        List<Inline> hints = ticket.feedback() == Disclosure.FULL
                ? Hints.ideas(asked, variant.marker().shape(asked.key()).quantity())
                : List.of();
        Screen.show(
                hints.isEmpty()
                        ? List.of(Block.paragraph("This assignment gives no hint here."))
                        : hints.stream()
                                .map(hint -> Block.note(Block.Tone.INFO, hint))
                                .toList(),
                Map.of());
    }

    /** Shows how a part was marked and returns its marks, as nbgrader needs. Without full feedback, it is 0 until nbgrader grades. */
    public double mark(String part) {
        Part asked = exercise.part(part);
        boolean grading = "autograde".equals(System.getenv("NBGRADER_EXECUTION"));
        if (!grading && ticket.feedback() != Disclosure.FULL) {
            Screen.show(
                    List.of(Block.paragraph("This part is marked after you hand it in. Until then it shows 0.")),
                    Map.of());
            return 0;
        }
        Optional<Marked> marked = marked(asked);
        double earned = Math.min(asked.marks(), Numbers.round(Score.earned(asked, marked.orElse(null)), 2));
        List<Block> page = new ArrayList<>(List.of(
                Block.paragraph(Inline.strong("Part ", asked.id(), ": ", Score.text(earned, asked.marks()), "."))));
        marked.filter(own -> grading).ifPresent(own -> page.addAll(MarkedBoard.blocks(own, Extent.SCREEN, true)));
        Screen.show(page, Map.of());
        return earned;
    }

    @Override
    public List<Block> page(Extent extent) {
        return Stream.concat(
                        HandoutPages.statement(ticket.question(), variant).stream(),
                        variant.parts().stream().map(Statement::asked))
                .toList();
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
