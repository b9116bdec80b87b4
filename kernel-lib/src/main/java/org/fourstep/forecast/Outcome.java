package org.fourstep.forecast;

import java.util.function.ToDoubleFunction;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.graph.Streets;
import org.fourstep.internal.read.LinkField;

/** What a comparison needs of a forecast. */
record Outcome(Study study, Pass pass) {
    /** A mode's persons in the period, from production to attraction. */
    Grid persons(int mode) {
        return pass.byMode(mode, purpose -> study.purposes.get(purpose).peak());
    }

    /** What a trip by a mode costs its maker, in minutes by road. NaN where the mode does not run, or nothing is known of it. */
    Cells minutes(int mode) {
        double perMinute = pass.utilities().isEmpty() ? 0 : study.modes.get(0).coefficient("time");
        if (perMinute < 0) {
            return (i, j) -> pass.utilities().get(mode).get(i, j) / perMinute;
        }
        return mode == 0 ? study.betweenZones(pass.times()).grid() : (i, j) -> 0;
    }

    /** A link's volume by its label, or 0 if there is no such link. */
    ToDoubleFunction<String> volumes() {
        double[] volumes = pass.volumes();
        Labels links = study.roads.streets().labels;
        return link -> links.has(link) ? volumes[links.place(link)] : 0;
    }

    /** The same for its volume ÷ capacity, which is NaN if it has none. */
    ToDoubleFunction<String> ratios() {
        Streets streets = study.roads.streets();
        ToDoubleFunction<String> volumes = volumes();
        return link -> streets.labels.has(link) && streets.links.get(LinkField.CAPACITY, streets.labels.place(link)) > 0
                ? volumes.applyAsDouble(link) / streets.links.get(LinkField.CAPACITY, streets.labels.place(link))
                : Double.NaN;
    }
}
