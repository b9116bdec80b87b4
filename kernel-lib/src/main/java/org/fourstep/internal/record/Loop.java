package org.fourstep.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Progress;
import org.jspecify.annotations.Nullable;

/** Decides whether to iterate again, and keeps each iteration's row of the convergence table. */
public final class Loop {
    // Averaging methods can move away for a while before they close in.
    private static final int PATIENCE = 50;
    private static final int REPEATS = 2;
    private static final double PROGRESS = 1e-12;

    private final Stopping stopping;
    private final IntConsumer onIteration;
    private final List<double[]> rows = new ArrayList<>();
    private List<Quantity> measures = List.of();
    private double[] best = {};
    private int sinceBest;
    private int unchanged;
    private @Nullable Stop stop;

    Loop(Stopping stopping, IntConsumer onIteration) {
        this.stopping = stopping;
        this.onIteration = onIteration;
    }

    /** Takes the measures as they stand, the first of which is held to the tolerance, and says whether to go on. */
    public boolean another(Values... now) {
        measures = Arrays.stream(now).map(Values::quantity).toList();
        double[] row = Arrays.stream(now).mapToDouble(Values::get).toArray();
        watchProgress(row);
        rows.add(row);
        stop = reasonToStop(row[0]);
        Progress.report(() -> "Iteration " + (rows.size() - 1) + ": "
                + measures.get(0).noun() + " " + measures.get(0).format(row[0]));
        onIteration.accept(stop == null ? rows.size() : 0);
        return stop == null;
    }

    /** The iteration under way, from 1. */
    public int number() {
        return rows.size();
    }

    /** How it went. Only for a loop that has ended. */
    public Convergence convergence() {
        return new Convergence(measures, List.copyOf(rows), stopping.tolerance(), Objects.requireNonNull(stop));
    }

    private @Nullable Stop reasonToStop(double gap) {
        int done = rows.size() - 1;
        if (stopping.count() >= 0) {
            return done < stopping.count() ? null : stopping.onePass() ? Stop.ONE_PASS : Stop.ASKED;
        }
        if (Convergence.within(gap, stopping.tolerance())) {
            return Stop.MET;
        }
        if (unchanged >= REPEATS || sinceBest >= PATIENCE) {
            return Stop.STALLED;
        }
        return done < stopping.limit() ? null : Stop.LIMIT;
    }

    private void watchProgress(double[] row) {
        // The givens do not count as a best: the first iteration may rightly leave one measure worse.
        if (rows.size() <= 1) {
            best = row.clone();
            return;
        }
        double[] last = rows.get(rows.size() - 1);
        boolean better = false;
        boolean same = true;
        for (int k = 0; k < row.length; k++) {
            better |= row[k] < best[k] * (1 - PROGRESS);
            same &= Math.abs(row[k] - last[k]) <= PROGRESS * Math.abs(last[k]);
            best[k] = Math.min(best[k], row[k]);
        }
        sinceBest = better ? 0 : sinceBest + 1;
        unchanged = same ? unchanged + 1 : 0;
    }

    /** Whether the iteration under way is the last of a number that was fixed beforehand. */
    public boolean isKnownLast() {
        return number() == stopping.count();
    }
}
