package org.fourstep.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.PageSetup;
import org.fourstep.internal.page.Paper;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.print.Printable;

/**
 * Solutions, steps, comparisons or exercises to print together, with the lecturer's choices. Immutable.
 *
 * <pre>{@code
 * Handout.of(run).steps("1-2, last").decimals(1).title("Lecture 4").save("furness.pdf");
 * }</pre>
 *
 * <p>A handout may hold others, which keep their own choices of what to show.
 */
public final class Handout implements Printable {
    private static final int MOST_DECIMALS = 10;

    private final List<Displayable> things;
    private final UnaryOperator<View> choices;
    private final PageSetup setup;
    private final String title;

    private Handout(List<Displayable> things, UnaryOperator<View> choices, PageSetup setup, String title) {
        this.things = things;
        this.choices = choices;
        this.setup = setup;
        this.title = title;
    }

    /** A handout of anything that shows itself in a notebook, in this order. */
    public static Handout of(Displayable first, Displayable... others) {
        return new Handout(
                Stream.concat(Stream.of(first), Stream.of(others)).toList(), view -> view, PageSetup.USUAL, "");
    }

    /** The title, in place of the method's. It also stands at the foot of each page. */
    public Handout title(String text) {
        return new Handout(things, choices, setup, text.strip());
    }

    /**
     * Chooses steps. Numbers, as in {@code "1-2, last"}, {@code "first 3"} or {@code "all"}, choose among the iterations. Step ids, {@code "method"} and {@code "result"} print those parts alone.
     */
    public Handout steps(String... chosen) {
        List<String> copy = List.of(chosen);
        return choosing(view -> view.withSteps(copy));
    }

    /** Shows every computed value with so many decimals. The working is not rounded; for that, give the problem a rounding. */
    public Handout decimals(int places) {
        return decimals(List.of(Kind.values()), places);
    }

    /** The same for one kind of value, such as {@code "trips"} or {@code "factors"}. */
    public Handout decimals(String kind, int places) {
        List<Kind> kinds = Stream.concat(
                        Kind.rounded().stream(), Stream.of(Kind.MONEY, Kind.COUNT, Kind.WEIGHT, Kind.NUMBER))
                .toList();
        return decimals(
                List.of(kinds.stream()
                        .filter(known -> known.plural().equalsIgnoreCase(kind.strip()))
                        .findFirst()
                        .orElseThrow(() -> new FourstepException("There is no kind of value " + Words.quote(kind) + ". "
                                + Words.suggest(
                                        kind, kinds.stream().map(Kind::plural).toList())))),
                places);
    }

    private Handout decimals(List<Kind> kinds, int places) {
        if (places < 0 || places > MOST_DECIMALS) {
            throw new FourstepException("decimals is " + places + ". Give a number from 0 to " + MOST_DECIMALS + ".");
        }
        return choosing(view -> {
            Map<Kind, Integer> all = new HashMap<>(view.decimals());
            kinds.forEach(kind -> all.put(kind, places));
            return view.withDecimals(all);
        });
    }

    /** Whether a cell is worked with numbers above each table. By default it is. */
    public Handout workedLines(boolean shown) {
        return choosing(view -> view.withWorkedLines(shown));
    }

    /** Leaves the computed cells empty, and leaves out the worked lines, charts and conclusions that would give them away. */
    public Handout worksheet() {
        return choosing(view -> view.filled(View.Fill.NONE));
    }

    /** A worksheet with the first row of each table filled in. */
    public Handout firstRowWorked() {
        return choosing(view -> view.filled(View.Fill.FIRST_ROW));
    }

    /** {@code "A4"}, which is the default, or {@code "Letter"}. */
    public Handout paper(String size) {
        return set(new PageSetup(Paper.named(size), setup.slides(), setup.fragment(), setup.footer()));
    }

    /** Makes a PDF of 16:9 slides, a step to each, with the changed cells marked. */
    public Handout slides() {
        return set(new PageSetup(setup.paper(), true, setup.fragment(), setup.footer()));
    }

    /** Makes LaTeX with no preamble, to input into another document. */
    public Handout fragment() {
        return set(new PageSetup(setup.paper(), setup.slides(), true, setup.footer()));
    }

    private Handout choosing(UnaryOperator<View> more) {
        return new Handout(things, view -> more.apply(choices.apply(view)), setup, title);
    }

    private Handout set(PageSetup other) {
        return new Handout(things, choices, other, title);
    }

    @Override
    public List<Block> page(Extent extent) {
        return page(View.of(extent));
    }

    @Override
    public List<Block> page(View view) {
        List<Block> page = new ArrayList<>(title.isEmpty() ? List.of() : List.of(Block.heading(1, title)));
        for (int k = 0; k < things.size(); k++) {
            List<Block> own = new ArrayList<>(things.get(k).page(choices.apply(view)));
            if (!own.isEmpty() && own.get(0) instanceof Block.Heading heading && heading.level() == 1) {
                if (things.size() > 1) {
                    own.set(0, Block.heading(1, k + 1, ". ", heading.text()));
                } else if (!title.isEmpty()) {
                    own.remove(0);
                }
            }
            page.addAll(own);
        }
        return page;
    }

    @Override
    public PageSetup setup() {
        return things.size() > 1 && title.isEmpty()
                ? new PageSetup(setup.paper(), setup.slides(), setup.fragment(), " ")
                : setup;
    }

    @Override
    public JsonObject json() {
        View view = choices.apply(View.of(Extent.FILE));
        if (view.isWorksheet() || !view.steps().isEmpty() || !things.stream().allMatch(Printable.class::isInstance)) {
            throw new FourstepException(
                    "JSON holds every value of whole solutions, so it cannot be this handout. Choose another format.");
        }
        List<JsonObject> all =
                things.stream().map(thing -> ((Printable) thing).json()).toList();
        return all.size() == 1
                ? all.get(0)
                : new JsonObject(Map.of(
                        "solutions", all.stream().map(JsonObject::members).toList()));
    }

    @Override
    public String toString() {
        return TextPage.of(this);
    }
}
