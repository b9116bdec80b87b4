package org.fourstep.internal.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Furness;
import org.fourstep.working.Solution;

/** The work that is timed, written as a user would write it. */
final class Job {
    private Job() {}

    /** A finished job, which holds its solution until the answer is asked for. */
    record Done(Supplier<double[]> answer) {}

    static Supplier<Done> named(String name, Inputs inputs, List<String> arguments) throws IOException {
        return switch (name) {
            case "furness" -> furness(inputs, Double.parseDouble(arguments.get(0)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Supplier<Done> furness(Inputs inputs, double tolerance) throws IOException {
        double[] productions = inputs.vector("productions");
        Furness problem = Furness.of(Matrix.of(inputs.rows("matrix", productions.length)))
                .productions(productions)
                .attractions(inputs.vector("attractions"))
                .tolerance(tolerance);
        return () -> firstRow(problem.solve());
    }

    private static Done firstRow(Solution solution) {
        return new Done(() -> solution.matrix("trips").row(1).toArray());
    }
}
