package org.fourstep.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Numbers;

/** The trips that are to be loaded, between the nodes of a graph. A zone that is no node has -1. */
public final class Demand {
    public final Graph graph;
    public final int[] origins;
    public final int[] destinations;
    public final Grid trips;

    /**
     * Every trip on a shortest path.
     *
     * @param cost the sum of the trips' times
     * @param tied whether some trips had a choice of such paths
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Loading(double[] volumes, double cost, boolean tied, double stranded) {}

    public Demand(Graph graph, int[] origins, int[] destinations, Grid trips) {
        this.graph = graph;
        this.origins = origins;
        this.destinations = destinations;
        this.trips = trips;
    }

    public Demand with(Cells others) {
        return new Demand(graph, origins, destinations, Grid.of(origins.length, destinations.length, others));
    }

    /** The columns that a row has trips to, its own node apart. */
    public int[] columns(int row) {
        double[] cells = trips.row(row);
        return IntStream.range(0, cells.length)
                .filter(j ->
                        cells[j] > 0 && destinations[j] != origins[row] && destinations[j] >= 0 && origins[row] >= 0)
                .toArray();
    }

    /** The rows that have any such trips. */
    public int[] rows() {
        return IntStream.range(0, origins.length).filter(this::hasTrips).toArray();
    }

    private boolean hasTrips(int row) {
        return origins[row] >= 0
                && IntStream.range(0, destinations.length)
                        .anyMatch(
                                j -> trips.get(row, j) > 0 && destinations[j] != origins[row] && destinations[j] >= 0);
    }

    /** Loads each tree by the cascade. Trips with no path are counted, and not loaded. */
    public Loading load(double[] times) {
        int links = graph.links();
        double[] totals = Cores.sum(origins.length, links, links + 3, () -> {
            Tree tree = new Tree(graph, Numbers.TIE);
            double[] passing = new double[graph.size()];
            return (row, sums) -> {
                if (hasTrips(row)) {
                    cascade(row, tree.grow(times, origins[row]), passing, sums);
                }
            };
        });
        return new Loading(Arrays.copyOf(totals, links), totals[links], totals[links + 1] > 0, totals[links + 2]);
    }

    private void cascade(int row, Tree tree, double[] passing, double[] sums) {
        int links = graph.links();
        double[] cells = trips.row(row);
        for (int j = 0; j < cells.length; j++) {
            int node = destinations[j];
            if (node >= 0 && tree.entering[node] >= 0) {
                passing[node] += cells[j];
                sums[links] += cells[j] * tree.time[node];
            } else if (node >= 0 && node != origins[row]) {
                sums[links + 2] += cells[j];
            }
        }
        for (int k = tree.reached() - 1; k > 0; k--) {
            int node = tree.order[k];
            if (passing[node] > 0) {
                sums[tree.entering[node]] += passing[node];
                sums[links + 1] += tree.tied[node] ? 1 : 0;
                passing[graph.from[tree.entering[node]]] += passing[node];
                passing[node] = 0;
            }
        }
        passing[origins[row]] = 0;
    }
}
