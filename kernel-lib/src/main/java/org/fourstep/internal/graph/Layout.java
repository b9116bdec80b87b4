package org.fourstep.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Interrupts;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Seeds;
import org.fourstep.internal.base.Vectors;

/**
 * Places the nodes of a network that came with no coordinates, the same way each time.
 *
 * <p>Distances on the page are fitted to the number of links between nodes, by stress majorisation. A small network is
 * tried from several seeded starts, and the tidiest is kept.
 */
public final class Layout {
    public static final int MOST_NODES = 1100;
    private static final int SMALL = 40;

    private final int size;
    private final int[][] edges;
    private final double[][] hops;

    private Layout(Graph graph) {
        this.size = graph.size();
        this.edges = IntStream.range(0, graph.links())
                .filter(a -> graph.from[a] != graph.to[a])
                .mapToObj(a -> List.of(Math.min(graph.from[a], graph.to[a]), Math.max(graph.from[a], graph.to[a])))
                .distinct()
                .map(ends -> new int[] {ends.get(0), ends.get(1)})
                .toArray(int[][]::new);
        Graph both = new Graph(
                graph.nodes,
                IntStream.range(0, 2 * edges.length)
                        .map(k -> edges[k / 2][k % 2])
                        .toArray(),
                IntStream.range(0, 2 * edges.length)
                        .map(k -> edges[k / 2][1 - k % 2])
                        .toArray(),
                new BitSet(),
                node -> false);
        double[] ones = Vectors.filled(both.links(), 1);
        this.hops = IntStream.range(0, size)
                .mapToObj(i -> Tree.of(both, ones, i).time)
                .toArray(double[][]::new);
        double apart = 1
                + Stream.of(hops)
                                .flatMapToDouble(Arrays::stream)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0)
                        / 2;
        Stream.of(hops).forEach(row -> Arrays.setAll(row, j -> Double.isFinite(row[j]) ? row[j] : apart));
    }

    /** Each node's x and y. The first link starts towards the left. */
    public static double[][] of(Graph graph) {
        Layout layout = new Layout(graph);
        double[][] best = IntStream.range(0, layout.size <= SMALL ? 24 : 1)
                .mapToObj(layout::settled)
                .map(points -> Map.entry(Numbers.round(layout.untidiness(points), 4), points))
                .min(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
        return layout.turned(best, graph.from[0]);
    }

    private double[][] settled(int seed) {
        Random random = Seeds.generator(seed);
        int[] poles = poles();
        double[][] points = IntStream.range(0, size)
                .mapToObj(i -> seed == 0
                        ? new double[] {
                            (hops[poles[0]][i] - hops[poles[1]][i]) / 2 + random.nextDouble() / 5,
                            (hops[poles[2]][i] - hops[poles[3]][i]) / 2 + random.nextDouble() / 5
                        }
                        : new double[] {4 * random.nextDouble(), 4 * random.nextDouble()})
                .toArray(double[][]::new);
        for (int round = 0; round < (size <= 200 ? 300 : 60); round++) {
            Interrupts.poll();
            IntStream.range(0, size > 1 ? size : 0).forEach(i -> move(points, i));
        }
        return points;
    }

    /** Four nodes that are far from one another: the ends of the long axis, then of the short one. */
    private int[] poles() {
        int west = farthest(i -> hops[0][i]);
        int east = farthest(i -> hops[west][i]);
        int north = farthest(i -> Math.min(hops[west][i], hops[east][i]));
        return new int[] {west, east, north, farthest(i -> hops[north][i] - Math.abs(hops[west][i] - hops[east][i]))};
    }

    private int farthest(IntToDoubleFunction distance) {
        return IntStream.range(0, size)
                .reduce(0, (a, b) -> distance.applyAsDouble(b) > distance.applyAsDouble(a) ? b : a);
    }

    private void move(double[][] points, int i) {
        double x = 0;
        double y = 0;
        double weights = 0;
        for (int j = 0; j < size; j++) {
            if (j != i) {
                double weight = 1 / (hops[i][j] * hops[i][j]);
                double stretch = hops[i][j] / Math.max(1e-9, distance(points[i], points[j]));
                x += weight * (points[j][0] + stretch * (points[i][0] - points[j][0]));
                y += weight * (points[j][1] + stretch * (points[i][1] - points[j][1]));
                weights += weight;
            }
        }
        points[i] = new double[] {x / weights, y / weights};
    }

    private double untidiness(double[][] points) {
        double sum = 0;
        for (int i = 0; size <= SMALL && i < size; i++) {
            for (int j = 0; j < i; j++) {
                double miss = distance(points[i], points[j]) / hops[i][j] - 1;
                sum += miss * miss;
            }
            for (int[] edge : edges) {
                double detour = distance(points[edge[0]], points[i])
                        + distance(points[i], points[edge[1]])
                        - distance(points[edge[0]], points[edge[1]]);
                sum += edge[0] != i && edge[1] != i && detour < 0.15 ? 1.5 : 0;
            }
        }
        for (int a = 0; size <= SMALL && a < edges.length; a++) {
            for (int b = 0; b < a; b++) {
                sum += parts(points, edges[a], edges[b]) && parts(points, edges[b], edges[a]) ? 1 : 0;
            }
        }
        return sum;
    }

    /** Whether the line of one edge runs between the ends of another. */
    private static boolean parts(double[][] points, int[] edge, int[] other) {
        double[] p = points[edge[0]];
        double[] q = points[edge[1]];
        IntToDoubleFunction side = k -> (q[0] - p[0]) * (points[k][1] - p[1]) - (q[1] - p[1]) * (points[k][0] - p[0]);
        return side.applyAsDouble(other[0]) * side.applyAsDouble(other[1]) < -1e-9;
    }

    /** Turns the points to lie wide, with one of them at the left and the lower numbers above. */
    private double[][] turned(double[][] points, int left) {
        double[][] best = IntStream.range(0, 360)
                .mapToObj(degrees -> rotated(points, StrictMath.toRadians(degrees)))
                .max(Comparator.comparingDouble(each -> Numbers.round(
                        spread(each, 0) / (spread(each, 0) + spread(each, 1) + 1e-9)
                                + 0.05 * (mean(each, 0) - each[left][0]) / (1e-9 + Math.sqrt(spread(each, 0))),
                        6)))
                .orElseThrow();
        double middle = mean(best, 1);
        boolean flip = IntStream.range(0, size)
                        .mapToDouble(i -> i * (best[i][1] - middle))
                        .sum()
                > 1e-6;
        return Stream.of(best)
                .map(point -> new double[] {Numbers.round(point[0], 2), Numbers.round(flip ? -point[1] : point[1], 2)})
                .toArray(double[][]::new);
    }

    private static double[][] rotated(double[][] points, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return Stream.of(points)
                .map(p -> new double[] {p[0] * cos - p[1] * sin, p[0] * sin + p[1] * cos})
                .toArray(double[][]::new);
    }

    private static double mean(double[][] points, int axis) {
        return Stream.of(points).mapToDouble(p -> p[axis]).average().orElse(0);
    }

    private static double spread(double[][] points, int axis) {
        double mean = mean(points, axis);
        return Stream.of(points)
                .mapToDouble(p -> (p[axis] - mean) * (p[axis] - mean))
                .average()
                .orElse(0);
    }

    private static double distance(double[] p, double[] q) {
        return Math.sqrt((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]));
    }
}
