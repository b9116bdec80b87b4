package org.fourstep.internal.base;

/** Numbers by row and column. A vector is one column, and a single number one cell. */
@FunctionalInterface
public interface Cells {
    double get(int i, int j);
}
