package org.fourstep.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Seeds;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Observations;
import org.fourstep.internal.read.Column;

/** A population in its strata or clusters, and the drawing of samples from it. */
final class SampleFrame {
    private final String design;
    private final double[] values;
    private final Labels groups;
    private final int[] groupOf;
    private final int[][] members;
    private final int size;

    SampleFrame(String design, Observations all, Column variable, List<Column> by, double size) {
        List<String> names = IntStream.range(0, all.size())
                .mapToObj(i -> by.isEmpty() ? "all" : all.text(by.get(0), i))
                .toList();
        this.design = design;
        this.values = all.numbers(variable);
        this.groups = Labels.sorted(new HashSet<>(names));
        this.groupOf =
                names.stream().mapToInt(name -> groups.placeOf(name, "group")).toArray();
        this.members = Vectors.grouped(groupOf.length, groups.size(), i -> groupOf[i]);
        boolean clusters = design.equals("cluster");
        int least = clusters || by.isEmpty()
                ? 2
                : Arrays.stream(members)
                        .mapToInt(group -> Math.min(2, group.length))
                        .sum();
        int most = clusters ? members.length : values.length;
        if (size < least || size > most) {
            throw Checks.refuse(
                    "size",
                    "it is ",
                    size,
                    ", but there are ",
                    Words.count(most, clusters ? "cluster" : "record"),
                    ", and a standard error needs 2",
                    design.equals("stratified") ? " from each stratum" : "",
                    ". Give a size from ",
                    least,
                    " to ",
                    most,
                    ".");
        }
        this.size = (int) size;
    }

    Labels groups() {
        return groups;
    }

    int groupOf(int record) {
        return groupOf[record];
    }

    int sizeOf(int group) {
        return members[group].length;
    }

    int population() {
        return values.length;
    }

    double value(int record) {
        return values[record];
    }

    double mean() {
        return Vectors.sum(values) / values.length;
    }

    /** The records that a seed draws, for each stratum or for each cluster that is drawn. */
    int[][] draw(long seed) {
        Random random = Seeds.generator(seed);
        if (design.equals("cluster")) {
            return Arrays.stream(pick(IntStream.range(0, members.length).toArray(), size, random))
                    .mapToObj(group -> members[group])
                    .toArray(int[][]::new);
        }
        int[] counts = allocation();
        return IntStream.range(0, members.length)
                .mapToObj(group -> pick(members[group].clone(), counts[group], random))
                .toArray(int[][]::new);
    }

    double estimate(int[][] drawn) {
        if (design.equals("cluster")) {
            return Arrays.stream(drawn)
                    .flatMapToInt(Arrays::stream)
                    .mapToDouble(this::value)
                    .average()
                    .orElseThrow();
        }
        return IntStream.range(0, drawn.length)
                        .mapToDouble(group -> sizeOf(group)
                                * Arrays.stream(drawn[group])
                                        .mapToDouble(this::value)
                                        .average()
                                        .orElseThrow())
                        .sum()
                / population();
    }

    /** Two for each stratum, then one at a time to whichever is farthest below its proportional share. */
    private int[] allocation() {
        int[] counts = Arrays.stream(members)
                .mapToInt(group -> Math.min(2, group.length))
                .toArray();
        PriorityQueue<Integer> neediest = new PriorityQueue<>(Comparator.<Integer>comparingLong(
                        group -> (long) counts[group] * population() - (long) size * sizeOf(group))
                .thenComparing(group -> group));
        IntStream.range(0, counts.length).forEach(neediest::add);
        for (int left = size - Arrays.stream(counts).sum(); left > 0; left--) {
            int group = neediest.remove();
            counts[group]++;
            neediest.add(group);
        }
        return counts;
    }

    private static int[] pick(int[] from, int count, Random random) {
        for (int k = 0; k < count; k++) {
            int other = k + random.nextInt(from.length - k);
            int picked = from[other];
            from[other] = from[k];
            from[k] = picked;
        }
        return Arrays.stream(from, 0, count).sorted().toArray();
    }
}
