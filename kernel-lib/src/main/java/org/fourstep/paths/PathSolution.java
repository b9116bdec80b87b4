package org.fourstep.paths;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fourstep.FourstepException;
import org.fourstep.data.Drawing;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Run;
import org.fourstep.working.Solution;

/** The worked solution of a shortest-path problem. */
public final class PathSolution extends Solution {
    PathSolution(Run run) {
        super(run);
    }

    /** The least time from the origin to each node. It is NaN where there is no path. */
    public Series times() {
        return series("times");
    }

    /** The nodes by their time from the origin. */
    public List<String> order() {
        return list("order");
    }

    /** The nodes of the quickest path from the origin to a node. */
    public List<String> path(Object destination) {
        if (Double.isNaN(times().get(destination))) {
            throw new FourstepException("No path reaches " + Words.quote(Labels.text(destination))
                    + ". Check the links and their directions.");
        }
        Map<?, ?> predecessors =
                (Map<?, ?>) Objects.requireNonNull(run().findings().results().get("predecessors"));
        Deque<String> path = new ArrayDeque<>();
        for (Object node = Labels.text(destination); node != null; node = predecessors.get(node)) {
            path.addFirst(node.toString());
        }
        return List.copyOf(path);
    }

    /** The least time between each pair of zones, in a problem with no origin. */
    public Matrix skims() {
        return matrix("times");
    }

    /** The path if there is a destination, or else the tree. */
    public Drawing drawing() {
        return run().findings().kept(Drawing.class);
    }
}
