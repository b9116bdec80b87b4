package org.fourstep.internal.problem;

import java.util.List;
import java.util.function.Function;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.distribution.AverageGrowth;
import org.fourstep.distribution.Detroit;
import org.fourstep.distribution.Fratar;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthMethod;
import org.fourstep.distribution.TimeFunction;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Tables;

/** The problem files of the growth-factor methods. */
final class GrowthFiles {
    private GrowthFiles() {}

    static List<MethodFile<?>> all() {
        return List.of(
                file("uniform-growth", UniformGrowth::of),
                file("average-growth", AverageGrowth::of),
                file("detroit", Detroit::of),
                file("fratar", Fratar::of),
                file("time-function", TimeFunction::of).matrix("times", TimeFunction::times),
                file("furness", Furness::of).flag("columnsFirst", Furness::columnsFirst));
    }

    private static <M extends GrowthMethod<M>> MethodFile<M> file(String id, Function<Matrix, M> start) {
        return MethodFile.iterated(MethodFile.<M>of(id, fields -> start.apply(base(fields)), "base", "zones"))
                .series("productions", M::productions)
                .series("attractions", M::attractions)
                .key("growth", GrowthFiles::factors, M::growth)
                .key("originGrowth", GrowthFiles::factors, M::originGrowth)
                .key("destinationGrowth", GrowthFiles::factors, M::destinationGrowth)
                .flag("scaleAttractions", M::scaleAttractions);
    }

    private static Matrix base(Fields fields) {
        if (fields.find("growth").isPresent()
                && (fields.find("originGrowth").isPresent()
                        || fields.find("destinationGrowth").isPresent())) {
            throw fields.get("growth")
                    .refuse(
                            "sets both sides, so originGrowth and destinationGrowth cannot stand beside it. Keep one or the other.");
        }
        return CommonKeys.zonedMatrix(fields, "base");
    }

    private static Series factors(Field field) {
        return Tables.series(field.withoutPercent());
    }
}
