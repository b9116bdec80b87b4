package org.fourstep.internal.record;

/** How much of a step is held. What is not held is rebuilt on request by solving again. */
public enum Detail {
    /** Every value and derivation. */
    FULL,
    /** Vectors, and the corner of matrices and derivations that a screen shows. */
    CORNER,
    /** Vectors and single values. */
    VECTORS,
    /** Single values. */
    SINGLES;

    /** Whether the step can be shown as it is. */
    public boolean isShowable() {
        return compareTo(CORNER) <= 0;
    }

    /** Whether every value of a quantity of this shape is held. */
    public boolean holds(Shape shape) {
        return this == FULL || shape == Shape.SINGLE || (this != SINGLES && shape != Shape.MATRIX);
    }
}
