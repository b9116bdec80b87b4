package org.fourstep.internal.record;

/** How a quantity lies on the table of its step. */
public enum Shape {
    SINGLE,
    /** One value for each row. */
    BY_ROW,
    /** One value for each column. */
    BY_COLUMN,
    MATRIX
}
