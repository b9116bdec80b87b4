package org.fourstep.working;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Set;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Tablesaw;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.StepRecord;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.show.Board;
import org.fourstep.internal.show.RunJson;
import org.fourstep.internal.show.StepBoard;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * One step of the working, with the quantities that it worked out.
 *
 * <p>A large problem does not keep every step's matrix. Asking for one solves the problem again as far as that step.
 */
public final class Step implements Printable {
    private final Run run;
    private final StepRecord held;
    private SoftReference<@Nullable StepRecord> rebuilt = new SoftReference<>(null);

    Step(Run run, StepRecord held) {
        this.run = run;
        this.held = held;
    }

    /** The id by which solutions, answers and exercises name this step. */
    public String id() {
        return held.id();
    }

    /** The heading that it has on the page. */
    public String title() {
        return held.title();
    }

    /** The names of its quantities, in the order in which they were worked out. */
    public List<String> quantities() {
        return held.quantityIds();
    }

    /** One value of a quantity, by its labels: none for a single number, one for a list, two for a matrix. */
    public double get(String quantity, Object... labels) {
        int[] at = place(held.entry(quantity).values(), labels);
        checkNumeric(quantity);
        return values(quantity).get(at[0], at[1]);
    }

    /** One value as text, such as the purpose of a trip. The labels are as for {@link #get}. */
    public String text(String quantity, Object... labels) {
        int[] at = place(held.entry(quantity).values(), labels);
        return values(quantity).quantity().format(values(quantity).get(at[0], at[1]));
    }

    private void checkNumeric(String quantity) {
        if (held.entry(quantity).quantity().kind() == Kind.CHOICE) {
            throw new FourstepException(Words.quote(quantity) + " holds words, not numbers. Use text or table.");
        }
    }

    /** A quantity that is a matrix. */
    public Matrix matrix(String quantity) {
        checkShape(quantity, Set.of(Shape.MATRIX), "a matrix");
        return values(quantity).matrix();
    }

    /** A quantity that has one value for each row, or for each column. */
    public Series series(String quantity) {
        checkShape(quantity, Set.of(Shape.BY_ROW, Shape.BY_COLUMN), "a series");
        return values(quantity).series();
    }

    /** Where one value comes from: its formula, with the numbers put in. The labels are as for {@link #get}. */
    public Explanation why(String quantity, Object... labels) {
        int[] at = place(held.entry(quantity).values(), labels);
        Entry entry = inFull().entry(quantity);
        return new Explanation(
                entry.explain(at[0], at[1], entry.decimals()), entry.values().get(at[0], at[1]));
    }

    /** The step's main table with its margins, as a Tablesaw table at full precision. Its corners are missing values. */
    public Table table() {
        return Tablesaw.table(title(), StepBoard.table(inFull(), null));
    }

    /** One quantity alone, as a Tablesaw table. */
    public Table table(String quantity) {
        Values values = values(quantity);
        return values.quantity().shape() == Shape.MATRIX
                ? Tablesaw.table(
                        title(),
                        Words.capital(held.entry(quantity).item()),
                        values.rows(),
                        values.columns(),
                        values.cells())
                : Tablesaw.table(title(), StepBoard.table(inFull(), quantity));
    }

    private Values values(String quantity) {
        Entry entry = held.entry(quantity);
        return (held.detail().holds(entry.quantity().shape()) ? entry : inFull().entry(quantity)).values();
    }

    private StepRecord inFull() {
        StepRecord full = rebuilt.get();
        if (full == null) {
            full = run.inFull(held);
            rebuilt = new SoftReference<>(full);
        }
        return full;
    }

    private void checkShape(String quantity, Set<Shape> shapes, String wanted) {
        checkNumeric(quantity);
        Shape shape = held.entry(quantity).quantity().shape();
        if (!shapes.contains(shape)) {
            String call = shape == Shape.MATRIX ? "matrix" : shape == Shape.SINGLE ? "get" : "series";
            throw new FourstepException(
                    Words.quote(quantity) + " is not " + wanted + ". Use " + call + "(\"" + quantity + "\").");
        }
    }

    private static int[] place(Values values, Object[] labels) {
        List<String> example = values.labelsOf(0, 0);
        if (labels.length != example.size()) {
            throw new FourstepException(Words.quote(values.quantity().id()) + " takes "
                    + Words.count(example.size(), "label") + ", not " + labels.length
                    + (example.isEmpty()
                            ? ". It is a single number."
                            : ". Its first value is at " + Words.list(example) + "."));
        }
        return new int[] {
            labels.length > 0 ? values.rows().placeOf(labels[0], labels.length > 1 ? "row" : "label") : 0,
            labels.length > 1 ? values.columns().placeOf(labels[1], "column") : 0
        };
    }

    @Override
    public List<Block> page(Extent extent) {
        return page(View.of(extent));
    }

    @Override
    public List<Block> page(View view) {
        return Board.steps(run, List.of(held), view);
    }

    /** The same tables with the computed cells empty, to be filled in. */
    public Handout worksheet() {
        return Handout.of(this).worksheet();
    }

    @Override
    public JsonObject json() {
        return new JsonObject(RunJson.of(inFull()));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
