package org.fourstep.internal.record;

import java.util.List;
import org.fourstep.data.Stop;

/**
 * How an iterative method went.
 *
 * @param rows the measures before the first iteration and after each
 * @param tolerance what the first measure was held to
 */
public record Convergence(List<Quantity> measures, List<double[]> rows, double tolerance, Stop stop) {
    public int iterations() {
        return rows.size() - 1;
    }

    /** The first measure at the end. */
    public double gap() {
        return rows.get(iterations())[0];
    }

    public boolean converged() {
        return within(gap(), tolerance);
    }

    // 105 is within 5% of 100, whatever binary arithmetic makes of it.
    static boolean within(double gap, double tolerance) {
        return gap <= tolerance * (1 + 1e-12);
    }
}
