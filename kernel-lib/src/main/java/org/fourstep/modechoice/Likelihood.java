package org.fourstep.modechoice;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.method.Checks;

/**
 * The log-likelihood of a survey's choices, with its gradient and curvature.
 *
 * <p>Only differences matter, so each rejected mode is held as its terms less those of the chosen one, in one flat array.
 */
final class Likelihood {
    private static final int PERSONS_IN_A_BAND = 4096;

    /** Each term, added up over the chosen modes. */
    final double[] observed;

    private final int size;
    private final int[] starts;
    private final double[] differences;

    /** @param curvature minus the Hessian, row by row */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record At(double value, double[] gradient, double[] curvature) {}

    Likelihood(ChoiceSurvey survey, ChoiceTerms terms) {
        this.size = terms.size();
        this.observed = new double[size];
        this.starts = new int[survey.rows.length + 1];
        for (int person = 0; person < survey.rows.length; person++) {
            starts[person + 1] = starts[person] + survey.rows[person].length - 1;
        }
        if ((long) starts[survey.rows.length] * size > 100_000_000) {
            throw Checks.refuse(
                    "data",
                    "its records times the terms come to more than 100 million, which is the limit. Use a sample, or fewer terms.");
        }
        this.differences = new double[starts[survey.rows.length] * size];
        int at = 0;
        double[] chosen = new double[size];
        for (int[] own : survey.rows) {
            for (int row : own) {
                for (int k = 0; survey.chosen[row] && k < size; k++) {
                    chosen[k] = terms.value(k, row);
                    observed[k] += chosen[k];
                }
            }
            for (int row : own) {
                for (int k = 0; !survey.chosen[row] && k < size; k++) {
                    differences[at++] = terms.value(k, row) - chosen[k];
                }
            }
        }
    }

    /** The bands are fixed and added in order, so the answer does not depend on the number of cores. */
    At at(double[] beta) {
        Interrupts.poll();
        int persons = starts.length - 1;
        List<At> bands = IntStream.range(0, (persons + PERSONS_IN_A_BAND - 1) / PERSONS_IN_A_BAND)
                .parallel()
                .mapToObj(
                        band -> band(beta, band * PERSONS_IN_A_BAND, Math.min(persons, (band + 1) * PERSONS_IN_A_BAND)))
                .toList();
        double[] gradient = new double[size];
        double[] curvature = new double[size * size];
        bands.forEach(band -> {
            Vectors.add(1, band.gradient, gradient);
            Vectors.add(1, band.curvature, curvature);
        });
        return new At(
                bands.stream().mapToDouble(At::value).sum(),
                gradient,
                Vectors.of(
                        size * size,
                        k -> curvature[Math.max(k / size, k % size) * size + Math.min(k / size, k % size)]));
    }

    private At band(double[] beta, int from, int to) {
        double value = 0;
        double[] gradient = new double[size];
        double[] lower = new double[size * size];
        double[] mean = new double[size];
        double[] weights = new double
                [IntStream.range(from, to)
                        .map(person -> starts[person + 1] - starts[person])
                        .max()
                        .orElse(0)];
        for (int person = from; person < to; person++) {
            int first = starts[person];
            int count = starts[person + 1] - first;
            double best = 0;
            for (int r = 0; r < count; r++) {
                weights[r] = lead(beta, first + r);
                best = Math.max(best, weights[r]);
            }
            double sum = Math.exp(-best);
            for (int r = 0; r < count; r++) {
                weights[r] = Math.exp(weights[r] - best);
                sum += weights[r];
            }
            value -= best + Math.log(sum);
            Arrays.fill(mean, 0);
            for (int r = 0; r < count; r++) {
                addOuter(weights[r] / sum, differences, (first + r) * size, lower);
                for (int k = 0; k < size; k++) {
                    mean[k] += weights[r] / sum * differences[(first + r) * size + k];
                }
            }
            addOuter(-1, mean, 0, lower);
            Vectors.add(-1, mean, gradient);
        }
        return new At(value, gradient, lower);
    }

    private void addOuter(double weight, double[] terms, int offset, double[] lower) {
        for (int a = 0; a < size; a++) {
            double scaled = weight * terms[offset + a];
            for (int b = 0; b <= a; b++) {
                lower[a * size + b] += scaled * terms[offset + b];
            }
        }
    }

    /** A rejected mode's utility, less that of the chosen one. */
    private double lead(double[] beta, int rejected) {
        double lead = 0;
        for (int k = 0; k < size; k++) {
            lead += beta[k] * differences[rejected * size + k];
        }
        return lead;
    }

    /** How a step in the coefficients moves the rejected modes' leads. */
    DoubleSummaryStatistics moves(double[] step) {
        return IntStream.range(0, starts[starts.length - 1])
                .mapToDouble(rejected -> lead(step, rejected))
                .summaryStatistics();
    }
}
