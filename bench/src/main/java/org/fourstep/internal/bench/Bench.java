package org.fourstep.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fourstep.internal.base.Json;

/** Fourstep's side of the benchmarks: times one job, and prints the times and its answer as JSON. */
public final class Bench {
    private Bench() {}

    /** Takes the job's name, the folder of its arrays, the number of runs, and the job's own arguments. */
    public static void main(String[] args) throws IOException {
        Supplier<Job.Done> job =
                Job.named(args[0], new Inputs(Path.of(args[1])), List.of(args).subList(3, args.length));
        List<Timed> runs = Stream.generate(() -> time(job))
                .limit(Integer.parseInt(args[2]))
                .toList();
        Timed median = runs.stream()
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs.size() / 2);
        System.out.print(Json.text(Map.of(
                "first",
                runs.get(0).seconds,
                "median",
                median.seconds,
                "megabytes",
                median.megabytes,
                "result",
                median.result)));
    }

    /** {@code megabytes} is the heap that the solution holds. */
    private record Timed(double seconds, double megabytes, List<Double> result) {}

    private static Timed time(Supplier<Job.Done> job) {
        long before = heapInUse();
        long start = System.nanoTime();
        Job.Done done = job.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Timed(
                seconds,
                (heapInUse() - before) / 1e6,
                Arrays.stream(done.answer().get()).boxed().toList());
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
