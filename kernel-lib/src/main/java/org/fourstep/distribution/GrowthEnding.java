package org.fourstep.distribution;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Convergence;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Records a growth-factor problem's result, and says where and why it falls short if it does. */
final class GrowthEnding {
    private GrowthEnding() {}

    static void record(
            Working working,
            Values trips,
            Values error,
            Convergence convergence,
            Margin worst,
            Map<Axis, Margin> start,
            GrowthGivens givens) {
        Findings findings = working.findings();
        findings.result("trips", trips.matrix());
        findings.result("error", error.get());
        findings.ending(convergence);
        findings.result("origins", trips.rows().names());
        findings.result("destinations", trips.columns().names());
        if (convergence.converged()) {
            return;
        }
        int zone = worst.worst(Objects.requireNonNull(start.get(worst.axis())));
        findings.conclude(
                "It is in ",
                worst.axis().line,
                " ",
                Words.clip(worst.totals().rows().get(zone)),
                ", which has ",
                Kind.TRIPS.format(worst.totals().get(zone)),
                " trips for a target of ",
                Kind.TRIPS.format(worst.targets().get(zone)),
                ".");
        if (convergence.stop() == Stop.STALLED) {
            causeOfStall(givens, start, working.isRounded()).ifPresent(findings::conclude);
        }
    }

    private static Optional<String> causeOfStall(GrowthGivens givens, Map<Axis, Margin> start, boolean rounded) {
        double[] totals = start.values().stream()
                .mapToDouble(margin -> margin.targets().sum().value())
                .toArray();
        if (TripChecks.unequal(
                totals[0], totals[totals.length - 1], givens.stopping().tolerance())) {
            return Optional.of("The two sets of targets have different totals.");
        }
        Grid base = givens.base().grid();
        boolean gaps = IntStream.range(0, base.height())
                .anyMatch(i -> Arrays.stream(base.row(i)).anyMatch(cell -> cell == 0));
        if (rounded) {
            return Optional.of(
                    "Rounding by hand limits how close it can come: keep more decimals, or widen the tolerance.");
        }
        return Optional.of(
                gaps
                        ? "An empty cell stays empty, so there may be no matrix with the base's empty cells that meets both sets of targets."
                        : "Widen the tolerance, or try Furness's method.");
    }
}
