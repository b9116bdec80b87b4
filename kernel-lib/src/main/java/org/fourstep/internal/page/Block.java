package org.fourstep.internal.page;

import java.util.List;
import java.util.function.Supplier;

/** One piece of a page. Every output format draws these, and knows nothing of methods. */
public sealed interface Block {
    /** A title at level 1, a section's at level 2. */
    record Heading(int level, Inline text) implements Block {}

    /** Running text. */
    record Paragraph(Inline text) implements Block {}

    /** Text that stands out. */
    record Note(Tone tone, Inline text) implements Block {}

    /** Lines of mathematics, one under another. */
    record Equations(List<Equation> lines) implements Block {}

    /** A line of mathematics and what it is. */
    record Equation(Inline name, Inline math) {}

    /** A table whose first row is its head. */
    record Tabular(Inline caption, List<List<Cell>> rows) implements Block {}

    /** A chart or a drawing, built only if the format can show it. */
    record Figure(String description, Supplier<Picture> picture) implements Block {}

    /** Blocks that a reader opens on request, where the format allows. */
    record Fold(Inline summary, List<Block> content) implements Block {}

    /** Blocks that stand side by side where there is room. */
    record Beside(List<Block> content) implements Block {}

    /** A part of an exam question, with its marks for the margin. */
    record Question(String label, Inline text, String marks) implements Block {
        /** For a format that has no margin. */
        public Inline line() {
            return Inline.of(Inline.strong(label), " ", text, " [", marks, "]");
        }
    }

    /** Code to copy. */
    record Listing(String code) implements Block {
        /** For a format that cannot keep its layout. */
        public Equations lines() {
            return new Equations(code.lines()
                    .map(line -> new Equation(Inline.empty(), new Inline.Code(line)))
                    .toList());
        }
    }

    /** Room to write in, where the format is paper. */
    record Room(int lines) implements Block {}

    /** What follows starts a page, where the format has pages. */
    record PageBreak() implements Block {}

    /** What a note means to its reader. */
    enum Tone {
        INFO,
        GOOD,
        CAUTION
    }

    static Block heading(int level, Object... text) {
        return new Heading(level, Inline.of(text));
    }

    static Block paragraph(Object... text) {
        return new Paragraph(Inline.of(text));
    }

    static Block note(Tone tone, Object... text) {
        return new Note(tone, Inline.of(text));
    }

    static List<Block> warnings(List<String> warnings) {
        return warnings.stream()
                .map(text -> note(Tone.CAUTION, Inline.strong("Warning. "), text))
                .toList();
    }
}
