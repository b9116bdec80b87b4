package org.fourstep.landuse;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Garin's solution of Lowry's model: all the rounds at once, by inverting a matrix. */
final class Garin {
    private static final Mistake BASIC_ONLY = new Mistake(
            "service-jobs-forgotten", "that houses the basic workers alone; those in service jobs need homes too");

    private Garin() {}

    static Lowry.Town work(Working working, Values basic, Values a, Values b) {
        int size = basic.rows().size();
        working.findings()
                .describe(
                        "Garin saw that all the rounds add up to one matrix: the jobs are $b (I − AB)^{−1}$, and the people are the jobs times $A$.");
        working.step("inverse", "All the rounds at once");
        DMatrixRMaj both = CommonOps_DDRM.mult(
                new DMatrixRMaj(a.matrix().toArray()),
                new DMatrixRMaj(b.matrix().toArray()),
                null);
        Values product = working.record(
                Quantity.matrix("product", Kind.FACTOR, "M", "service jobs for each job")
                        .formula("Σ_k A_{ik} × B_{kj}"),
                Grid.of(size, size, both::get),
                (i, j) -> Expr.sum("", size, k -> a.at(i, k).times(b.at(k, j))));
        DMatrixRMaj solved = CommonOps_DDRM.subtract(
                CommonOps_DDRM.identity(size), new DMatrixRMaj(product.matrix().toArray()), null);
        if (!CommonOps_DDRM.invert(solved) || CommonOps_DDRM.elementMin(solved) < -1e-9) {
            throw Checks.refuse(
                    "serviceJobsPerPerson",
                    "with these shares, each job brings at least one more, and the town grows for ever. Lower it, or make each row of shares add up to 1.");
        }
        working.nextTable();
        Values inverse = working.record(
                Quantity.matrix("inverse", Kind.FACTOR, "N", "jobs in all for each basic job")
                        .formula("(I − M)^{−1}")
                        .with(ROUTINE),
                (i, j) -> Expr.because(solved.get(i, j), "inverting I − M gives that"));
        working.step("town", "The town");
        working.repeat(basic);
        Values jobs = working.record(Lowry.jobs().formula("Σ_k b_k × N_{ki}"), Lowry.through(basic, inverse));
        return new Lowry.Town(
                jobs,
                working.record(
                        Lowry.population().formula("Σ_k E_k × A_{ki}"),
                        Lowry.through(jobs, a),
                        BASIC_ONLY.givesEach(
                                j -> Lowry.through(basic, a).apply(j).value())));
    }
}
