package org.fourstep.data;

/** The decimal mark of a table, for one whose numbers (1,234 or 1.234) leave it in doubt. */
public enum DecimalMark {
    /** 1,234.5 */
    POINT('.'),
    /** 1.234,5 */
    COMMA(',');

    final char mark;

    DecimalMark(char mark) {
        this.mark = mark;
    }
}
