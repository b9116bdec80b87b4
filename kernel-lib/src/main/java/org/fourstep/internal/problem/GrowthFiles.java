package org.fourstep.internal.problem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.AverageGrowth;
import org.fourstep.distribution.Detroit;
import org.fourstep.distribution.Fratar;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthMethod;
import org.fourstep.distribution.UniformGrowth;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Tables;

/** The problem files of the growth-factor methods. */
final class GrowthFiles {
    private static final List<String> KEYS = List.of(
            "base",
            "zones",
            "productions",
            "attractions",
            "growth",
            "iterations",
            "tolerance",
            "rounding",
            "maxIterations",
            "originGrowth",
            "destinationGrowth",
            "scaleAttractions");

    private GrowthFiles() {}

    static List<MethodFile> all() {
        return List.of(
                new MethodFile("uniform-growth", KEYS, fields -> read(fields, UniformGrowth::of)),
                new MethodFile("average-growth", KEYS, fields -> read(fields, AverageGrowth::of)),
                new MethodFile("detroit", KEYS, fields -> read(fields, Detroit::of)),
                new MethodFile("fratar", KEYS, fields -> read(fields, Fratar::of)),
                new MethodFile(
                        "furness",
                        Stream.concat(KEYS.stream(), Stream.of("columnsFirst")).toList(),
                        fields -> fields.apply(
                                read(fields, Furness::of),
                                "columnsFirst",
                                Field::flag,
                                (problem, on) -> on ? problem.columnsFirst() : problem)));
    }

    private static <M extends GrowthMethod<M>> M read(Fields fields, Function<Matrix, M> start) {
        if (fields.find("growth").isPresent()
                && (fields.find("originGrowth").isPresent()
                        || fields.find("destinationGrowth").isPresent())) {
            throw fields.get("growth")
                    .refuse(
                            "sets both sides, so originGrowth and destinationGrowth cannot stand beside it. Keep one or the other.");
        }
        M problem = start.apply(CommonKeys.zonedMatrix(fields, "base"));
        problem = fields.apply(problem, "productions", Tables::series, M::productions);
        problem = fields.apply(problem, "attractions", Tables::series, M::attractions);
        problem = fields.apply(problem, "growth", Tables::series, M::growth);
        problem = fields.apply(problem, "originGrowth", Tables::series, M::originGrowth);
        problem = fields.apply(problem, "destinationGrowth", Tables::series, M::destinationGrowth);
        problem = fields.apply(
                problem, "scaleAttractions", Field::flag, (soFar, on) -> on ? soFar.scaleAttractions() : soFar);
        problem = fields.apply(problem, "iterations", Field::whole, M::iterations);
        problem = fields.apply(problem, "tolerance", Field::fraction, M::tolerance);
        problem = fields.apply(problem, "maxIterations", Field::whole, M::maxIterations);
        return fields.apply(problem, "rounding", CommonKeys::rounding, M::rounding);
    }
}
