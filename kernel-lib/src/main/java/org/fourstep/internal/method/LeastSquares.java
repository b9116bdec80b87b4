package org.fourstep.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.fourstep.internal.base.Vectors;

/**
 * Least squares with an intercept, by QR.
 *
 * <p>The data are centred, scaled and reduced once to a small triangle, from which any subset of the predictors is
 * fitted. The normal equations are never solved: they square the condition number.
 */
public final class LeastSquares {
    private static final double DEPENDENT = 1e-7;
    private static final double EXACT = 1e-22;

    private final int size;
    private final double[] means;
    private final double[] norms;
    private final DMatrixRMaj triangle;

    /**
     * One fit. Both arrays start with the intercept.
     *
     * @param unitErrors the standard errors, were the residuals' standard error 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Fit(double[] coefficients, double[] unitErrors, double residualSquares) {}

    /** The last column is the response. There must be as many rows as columns, at least. */
    public LeastSquares(List<double[]> columns) {
        this.size = columns.get(0).length;
        this.means = Vectors.of(columns.size(), j -> mean(columns.get(j)));
        this.norms = new double[columns.size()];
        DMatrixRMaj data = new DMatrixRMaj(size, columns.size());
        for (int j = 0; j < norms.length; j++) {
            double[] column = columns.get(j);
            double mean = means[j];
            double[] centred = Vectors.of(size, i -> column[i] - mean);
            double norm = Math.sqrt(Vectors.dot(centred, centred));
            norms[j] = norm > 1e-13 * Math.abs(mean) * Math.sqrt(size) ? norm : 0;
            for (int i = 0; i < size && norms[j] > 0; i++) {
                data.unsafe_set(i, j, centred[i] / norm);
            }
        }
        this.triangle = reduced(data);
    }

    // A second pass takes up the rounding of the first.
    private static double mean(double[] values) {
        double rough = Vectors.sum(values) / values.length;
        return rough + Arrays.stream(values).map(value -> value - rough).sum() / values.length;
    }

    private static DMatrixRMaj reduced(DMatrixRMaj matrix) {
        var qr = DecompositionFactory_DDRM.qr(matrix.numRows, matrix.numCols);
        qr.decompose(matrix);
        return qr.getR(null, true);
    }

    private DMatrixRMaj reduced(List<Integer> predictors, int last) {
        int[] places = IntStream.concat(predictors.stream().mapToInt(Integer::intValue), IntStream.of(last))
                .toArray();
        int[] rows = IntStream.range(0, triangle.numRows).toArray();
        return reduced(CommonOps_DDRM.extract(triangle, rows, rows.length, places, places.length, null));
    }

    /** The root of a column's sum of squares about its mean. */
    public double norm(int column) {
        return norms[column];
    }

    public boolean isConstant(int column) {
        return norms[column] == 0;
    }

    public double correlation(int a, int b) {
        return a == b
                ? 1
                : IntStream.range(0, triangle.numRows)
                        .mapToDouble(i -> triangle.get(i, a) * triangle.get(i, b))
                        .sum();
    }

    /** Those of some independent predictors that another column is a linear combination of, or none. */
    public List<Integer> explaining(List<Integer> predictors, int column) {
        int count = predictors.size();
        if (count == 0 || Math.abs(reduced(predictors, column).get(count, count)) > DEPENDENT) {
            return List.of();
        }
        double[] weights = fit(predictors, column).coefficients;
        return IntStream.range(0, count)
                .filter(k -> Math.abs(weights[k + 1]) * norms[predictors.get(k)] > 1e-4 * norms[column])
                .mapToObj(predictors::get)
                .toList();
    }

    /** Fits the response on some independent predictors. */
    public Fit fit(List<Integer> predictors) {
        return fit(predictors, norms.length - 1);
    }

    private Fit fit(List<Integer> predictors, int response) {
        int count = predictors.size();
        DMatrixRMaj r = reduced(predictors, response);
        DMatrixRMaj inverse = new DMatrixRMaj(count, count);
        if (count > 0) {
            inverse = CommonOps_DDRM.extract(r, 0, count, 0, count);
            CommonOps_DDRM.invert(inverse);
        }
        double[] coefficients = new double[count + 1];
        double[] errors = new double[count + 1];
        double[] towardsMeans = new double[count];
        coefficients[0] = means[response];
        for (int a = 0; a < count; a++) {
            int column = predictors.get(a);
            for (int b = a; b < count; b++) {
                double weight = inverse.get(a, b) / norms[column];
                coefficients[a + 1] += weight * r.get(b, count) * norms[response];
                errors[a + 1] += weight * weight;
                towardsMeans[b] += weight * means[column];
            }
            coefficients[0] -= coefficients[a + 1] * means[column];
        }
        errors[0] = 1.0 / size + Vectors.dot(towardsMeans, towardsMeans);
        double unexplained = r.get(count, count) * r.get(count, count);
        return new Fit(
                coefficients,
                Arrays.stream(errors).map(Math::sqrt).toArray(),
                unexplained < EXACT ? 0 : unexplained * norms[response] * norms[response]);
    }
}
