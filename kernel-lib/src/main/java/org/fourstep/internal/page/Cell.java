package org.fourstep.internal.page;

import org.fourstep.internal.base.Words;

/**
 * One cell of a table.
 *
 * @param value the number at full precision, or NaN for text and blanks
 * @param tooltip where the number comes from, or empty
 */
public record Cell(Inline content, Role role, double value, String tooltip) {
    public static final Cell BLANK = text(Role.VALUE, "");

    /** What a cell is for, which decides how it looks. */
    public enum Role {
        HEAD,
        /** The head of a column of words. */
        TEXT_HEAD,
        /** Names its row. */
        LABEL,
        VALUE,
        /** Words, set to the left. */
        TEXT,
        /** The cell that the line above the table works out. */
        WORKED,
        /** A margin that went into the table, such as a factor. */
        INPUT,
        /** A margin that came out of it, such as a total. */
        MARGIN,
        /** Differs from the step before. */
        CHANGED,
        /** To be filled in by hand. */
        EMPTY,
        RIGHT,
        WRONG
    }

    public static Cell text(Role role, Object... content) {
        return new Cell(Inline.of(content), role, Double.NaN, "");
    }

    public static Cell head(Object... content) {
        return text(Role.HEAD, content);
    }

    /** A user's name for a row. */
    public static Cell label(String name) {
        return text(Role.LABEL, Words.clip(name));
    }

    public static Cell number(String shown, double value) {
        return new Cell(Inline.of(shown), Role.VALUE, value, "");
    }

    public Cell as(Role other) {
        return new Cell(content, other, value, tooltip);
    }

    public boolean isHead() {
        return role == Role.HEAD || role == Role.TEXT_HEAD;
    }

    /** Whether it is set to the left. */
    public boolean isWords() {
        return role == Role.TEXT_HEAD || role == Role.LABEL || role == Role.TEXT;
    }

    /** Whether the reader's eye is to be drawn to it. */
    public boolean isMarked() {
        return role == Role.WORKED || role == Role.CHANGED || role == Role.WRONG;
    }
}
