package org.fourstep.internal.show;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.View;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.StepRecord;
import org.fourstep.internal.record.Values;

/** Decides how one page writes each value: with how many decimals, as changed, or not at all. */
public final class Pen {
    private final View view;
    private final List<Entry> givens;
    private final Set<Quantity> explained = new HashSet<>();
    private final List<Entry> written = new ArrayList<>();

    /** For steps of a run whose first step is this. */
    public Pen(View view, StepRecord first) {
        this.view = view;
        this.givens = first.entries().stream().filter(Entry::isGiven).toList();
    }

    View view() {
        return view;
    }

    /** Whether no earlier step has worked a cell of the quantity. */
    boolean isNew(Quantity quantity) {
        return explained.add(quantity);
    }

    int decimals(Entry entry) {
        Integer chosen = view.decimals().get(entry.quantity().kind());
        return chosen == null || isKnown(entry) ? entry.decimals() : chosen;
    }

    /** Whether a worksheet leaves the entry to be filled in. */
    boolean hides(Entry entry) {
        return view.isWorksheet() && !isKnown(entry);
    }

    /** Later steps also repeat computed values with no derivation, so a given is known by its numbers. */
    private boolean isKnown(Entry entry) {
        Values values = entry.values();
        return entry.isGiven()
                && (entry.quantity().is(Quantity.Trait.KNOWN)
                        || givens.stream().anyMatch(given -> given.values().equals(values) || areAlike(given, entry)));
    }

    private static boolean areAlike(Entry one, Entry other) {
        Values a = one.values();
        Values b = other.values();
        int width = Extent.SCREEN.shown(a.columns().size());
        return one.quantity().words().equals(other.quantity().words())
                && areOneSize(a, b)
                && IntStream.range(
                                0,
                                (width > 1
                                                ? Extent.SCREEN.shown(a.rows().size())
                                                : a.rows().size())
                                        * width)
                        .allMatch(k -> Double.compare(a.get(k / width, k % width), b.get(k / width, k % width)) == 0);
    }

    private static boolean areOneSize(Values a, Values b) {
        return a.rows().size() == b.rows().size()
                && a.columns().size() == b.columns().size();
    }

    /** On slides, what the entry takes the place of: its last values, or for a new matrix the last one of its kind. */
    Optional<Entry> before(Entry entry) {
        List<Entry> alike = written.stream()
                .filter(earlier -> earlier.quantity().kind() == entry.quantity().kind()
                        && earlier.values()
                                .rows()
                                .names()
                                .equals(entry.values().rows().names())
                        && areOneSize(earlier.values(), entry.values()))
                .toList();
        return alike.stream()
                .filter(earlier ->
                        earlier.quantity().id().equals(entry.quantity().id()))
                .reduce((first, last) -> last)
                .or(() -> alike.stream()
                        .filter(earlier -> entry.quantity().shape() == Shape.MATRIX)
                        .reduce((first, last) -> last))
                .filter(earlier -> !entry.isGiven() && !view.isWorksheet());
    }

    void wrote(StepRecord step) {
        if (view.medium() == View.Medium.SLIDES) {
            written.addAll(step.entries());
        }
    }
}
