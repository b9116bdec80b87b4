package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Vectors;
import tech.tablesaw.api.Table;

/** Networks that several tests share. */
public final class Networks {
    private Networks() {}

    /** A ring of nodes with random chords. It has parallel links, ties and links of no time. */
    public static Network random(long seed, int nodes) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("from, to, time, capacity, beta\n");
        for (int k = 0; k < 3 * nodes; k++) {
            int from = k % nodes;
            int to = k < nodes ? (k + 1) % nodes : random.nextInt(nodes);
            text.append((from + 1) + ", " + (to + 1) + ", " + random.nextInt(7) + ", " + (100 + random.nextInt(400))
                    + ", " + List.of(0.5, 1.0, 4.0, 4.0, 7.5).get(random.nextInt(5)) + "\n");
        }
        return Network.parse(text.toString());
    }

    public static Matrix trips(long seed, int zones) {
        return Matrix.of(Examples.random(new Random(seed), zones, zones));
    }

    /** At each node, what comes in less what goes out is the trips that end there less those that start. */
    public static void assertConserved(Network network, Matrix trips, Series volumes) {
        Table links = network.table();
        Map<String, Double> surplus = new HashMap<>();
        double[] each = volumes.toArray();
        for (int a = 0; a < each.length; a++) {
            assertThat(each[a]).isGreaterThanOrEqualTo(0);
            surplus.merge(links.getString(a, "to"), each[a], Double::sum);
            surplus.merge(links.getString(a, "from"), -each[a], Double::sum);
        }
        trips.rowLabels()
                .forEach(zone -> surplus.merge(
                        zone, trips.row(zone).total() - trips.column(zone).total(), Double::sum));
        assertThat(surplus.values()).allSatisfy(left -> assertThat(left).isCloseTo(0, within(1e-7)));
    }

    /** The least time between every two of the nodes 1 to n, by Floyd's algorithm. */
    public static double[][] leastTimes(Network network, double[] times) {
        int size = network.nodeNames().size();
        Table links = network.table();
        double[][] least = new double[size][];
        Arrays.setAll(least, i -> Vectors.of(size, j -> i == j ? 0 : Double.POSITIVE_INFINITY));
        for (int a = 0; a < times.length; a++) {
            int i = Integer.parseInt(links.getString(a, "from")) - 1;
            int j = Integer.parseInt(links.getString(a, "to")) - 1;
            least[i][j] = Math.min(least[i][j], times[a]);
        }
        for (int k = 0; k < size; k++) {
            for (double[] row : least) {
                for (int j = 0; j < size; j++) {
                    row[j] = Math.min(row[j], row[k] + least[k][j]);
                }
            }
        }
        return least;
    }
}
