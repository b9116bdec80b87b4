package org.fourstep.internal.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fourstep.internal.base.Progress;

/** Works through a class with a progress bar. */
public final class Batches {
    private static final int SIZE = 40;
    private static final int BAR = 20;

    private Batches() {}

    public static <T, R> List<R> map(String doing, List<T> items, boolean onEveryCore, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        Progress.during(() -> {
            for (int from = 0; from < items.size(); from += SIZE) {
                List<T> batch = items.subList(from, Math.min(items.size(), from + SIZE));
                results.addAll((onEveryCore ? batch.parallelStream() : batch.stream())
                        .map(item -> Progress.quietly(() -> work.apply(item)))
                        .toList());
                int done = results.size();
                int filled = (int) ((long) BAR * done / items.size());
                Progress.report(() -> doing + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done
                        + " of " + items.size());
            }
        });
        return results;
    }
}
