package org.fourstep.internal.record;

/** The arithmetic behind each cell of a quantity, built only when it is asked for. */
@FunctionalInterface
public interface Derivation {
    Expr of(int i, int j);
}
