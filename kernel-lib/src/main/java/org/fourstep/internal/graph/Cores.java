package org.fourstep.internal.graph;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Progress;
import org.fourstep.internal.base.Vectors;

/**
 * Shares origins among the cores. The bands depend on the problem alone and are added in order, so no answer depends
 * on the number of cores.
 */
public final class Cores {
    private static final int MOST = 32;
    private static final long LEAST_WORK = 20_000;
    private static final long MOST_CELLS = 8_000_000;

    private Cores() {}

    /** Does one origin's work, adding to its band's totals. */
    @FunctionalInterface
    public interface Task {
        void run(int origin, double[] totals);
    }

    /** Runs a task for each origin, and returns the sum of the totals. Each band makes its own task, with its own memory. */
    public static double[] sum(int origins, int links, int width, Supplier<Task> tasks) {
        int bands = (int) Math.max(
                1,
                Math.min(Math.min(MOST, origins), Math.min((long) origins * links / LEAST_WORK, MOST_CELLS / links)));
        Thread caller = Thread.currentThread();
        var done = new java.util.concurrent.atomic.AtomicInteger();
        double[][] totals = new double[bands][width];
        IntStream all = IntStream.range(0, bands);
        (bands > 1 ? all.parallel() : all).forEach(band -> {
            Task task = tasks.get();
            for (int origin = band; origin < origins && !caller.isInterrupted(); origin += bands) {
                task.run(origin, totals[band]);
                Progress.detail(done.incrementAndGet(), origins, "origin");
            }
        });
        Interrupts.poll();
        for (int band = 1; band < bands; band++) {
            Vectors.add(1, totals[band], totals[0]);
        }
        return totals[0];
    }
}
