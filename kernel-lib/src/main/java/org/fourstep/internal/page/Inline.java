package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.List;

/** A run of text or mathematics. Users' text enters only as {@link Plain}, so it is never read as markup. */
public sealed interface Inline {

    /** Upright text. */
    record Plain(String text) implements Inline {}

    /** A mathematical letter. */
    record Letter(String text) implements Inline {}

    /** Something to type. */
    record Code(String text) implements Inline {}

    /** Text with weight. */
    record Strong(Inline content) implements Inline {}

    /** A value with its derivation, shown on hovering where the format allows. */
    record Explained(Inline content, String tooltip) implements Inline {}

    /** A subscript to what comes before it. */
    record Sub(Inline content) implements Inline {}

    /** A superscript to what comes before it. */
    record Sup(Inline content) implements Inline {}

    /** One thing over another. */
    record Fraction(Inline above, Inline below) implements Inline {
        /** This with a division sign, and brackets where they are needed. */
        public Inline onOneLine() {
            return of(InlineText.bracketed(above, "+−"), " ÷ ", InlineText.bracketed(below, "+−×÷"));
        }
    }

    /** A square root. */
    record Root(Inline content) implements Inline {}

    /** One thing after another. */
    record Sequence(List<Inline> parts) implements Inline {}

    static Inline empty() {
        return new Plain("");
    }

    /** Joins inlines and anything else, which is taken as plain text. */
    static Inline of(Object... parts) {
        List<Inline> inlines = new ArrayList<>(parts.length);
        for (Object part : parts) {
            inlines.add(part instanceof Inline inline ? inline : new Plain(String.valueOf(part)));
        }
        return inlines.size() == 1 ? inlines.get(0) : new Sequence(inlines);
    }

    static Inline join(String separator, List<Inline> parts) {
        List<Inline> joined = new ArrayList<>();
        for (Inline part : parts) {
            if (!joined.isEmpty()) {
                joined.add(new Plain(separator));
            }
            joined.add(part);
        }
        return new Sequence(joined);
    }

    static Inline strong(Object... parts) {
        return new Strong(of(parts));
    }

    /** This on one line of Unicode text. */
    default String asText() {
        return InlineText.of(this);
    }
}
