package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.AverageGrowth;
import org.fourstep.distribution.Detroit;
import org.fourstep.distribution.Fratar;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthMethod;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.StepRecord;
import org.fourstep.internal.record.Values;
import org.fourstep.working.Solution;

/** Problems and helpers that several tests share. */
public final class Examples {
    public static final Matrix THREE = Matrix.of(row(20, 30, 28), row(36, 32, 24), row(22, 34, 26));
    public static final Matrix SYMMETRIC = Matrix.of(row(60, 100, 200), row(100, 20, 300), row(200, 300, 20));
    public static final List<Function<Matrix, GrowthMethod<?>>> GROWTH_METHODS =
            List.of(UniformGrowth::of, AverageGrowth::of, Detroit::of, Fratar::of, Furness::of);

    private Examples() {}

    public static Furness furness() {
        return Furness.of(THREE).productions(98, 106, 122).attractions(102, 118, 106);
    }

    public static double[][] random(Random random, int height, int width) {
        return IntStream.range(0, height)
                .mapToObj(i -> random.ints(width, 1, 200).asDoubleStream().toArray())
                .toArray(double[][]::new);
    }

    /** A problem whose targets are the totals of another random matrix, so that they can be met. */
    public static GrowthMethod<?> randomGrowth(
            Function<Matrix, GrowthMethod<?>> method, long seed, int height, int width) {
        Random random = new Random(seed);
        Matrix base = Matrix.of(random(random, height, width));
        Matrix future = Matrix.of(random(random, height, width));
        return method.apply(base).productions(future.rowTotals()).attractions(future.columnTotals());
    }

    public static void assertCells(Matrix actual, double within, double[]... expected) {
        assertThat(actual.toArray()).hasDimensions(expected.length, expected[0].length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual.toArray()[i]).as("row %d", i + 1).containsExactly(expected[i], within(within));
        }
    }

    public static double[] row(double... values) {
        return values;
    }

    public static void assertRefused(Runnable action, String... words) {
        assertThatThrownBy(action::run).isInstanceOf(FourstepException.class).hasMessageContainingAll(words);
    }

    /** Every derivation, evaluated, gives the value that it explains. */
    public static void assertDerivationsHold(Solution solution) {
        for (StepRecord step : solution.run().steps()) {
            for (Entry entry : step.entries()) {
                Values values = entry.values();
                for (int k = 0; !entry.isGiven() && k < values.size(); k++) {
                    int i = k / values.columns().size();
                    int j = k % values.columns().size();
                    if (Double.isNaN(values.get(i, j))) {
                        assertThat(entry.derivation().of(i, j).value()).isNaN();
                        continue;
                    }
                    assertThat(entry.derivation().of(i, j).value())
                            .as("%s, %s at %s", step.id(), entry.quantity().id(), values.labelsOf(i, j))
                            .isCloseTo(values.get(i, j), within(1e-9 * Math.max(1, Math.abs(values.get(i, j)))));
                }
            }
        }
    }
}
