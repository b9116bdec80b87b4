package org.fourstep.internal.base;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on arrays. Sums run in four strands, which the processor can overlap. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    public static double[] filled(int size, double value) {
        return of(size, k -> value);
    }

    public static double[] product(double[] left, double[] right) {
        return of(left.length, k -> left[k] * right[k]);
    }

    /** Adds a multiple of the values to the totals. */
    public static void add(double multiple, double[] values, double[] totals) {
        for (int j = 0; j < totals.length; j++) {
            totals[j] += multiple * values[j];
        }
    }

    public static double sum(double[] values) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j + 3 < values.length; j += 4) {
            a += values[j];
            b += values[j + 1];
            c += values[j + 2];
            d += values[j + 3];
        }
        for (; j < values.length; j++) {
            a += values[j];
        }
        return (a + b) + (c + d);
    }

    public static double dot(double[] left, double[] right) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j + 3 < left.length; j += 4) {
            a += left[j] * right[j];
            b += left[j + 1] * right[j + 1];
            c += left[j + 2] * right[j + 2];
            d += left[j + 3] * right[j + 3];
        }
        for (; j < left.length; j++) {
            a += left[j] * right[j];
        }
        return (a + b) + (c + d);
    }

    /** For each group, the places from 0 to {@code count} that belong to it, in order. */
    public static int[][] grouped(int count, int groups, IntUnaryOperator groupOf) {
        int[] sizes = new int[groups];
        IntStream.range(0, count).forEach(i -> sizes[groupOf.applyAsInt(i)]++);
        int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = count - 1; i >= 0; i--) {
            int group = groupOf.applyAsInt(i);
            members[group][--sizes[group]] = i;
        }
        return members;
    }
}
