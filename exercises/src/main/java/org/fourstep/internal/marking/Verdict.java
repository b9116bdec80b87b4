package org.fourstep.internal.marking;

/** What one value of an answer earns. */
public enum Verdict {
    RIGHT,
    /** Right, given the student's own earlier values. */
    FOLLOWS,
    WRONG,
    /** Rightly empty, which is no work and earns nothing. */
    EMPTY
}
