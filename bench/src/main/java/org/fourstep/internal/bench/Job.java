package org.fourstep.internal.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.fourstep.assignment.Equilibrium;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.data.Records;
import org.fourstep.distribution.Friction;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.Gravity;
import org.fourstep.forecast.Forecast;
import org.fourstep.forecast.ForecastComparison;
import org.fourstep.forecast.ForecastSolution;
import org.fourstep.generation.CategoryRates;
import org.fourstep.generation.Regression;
import org.fourstep.modechoice.LogitEstimation;
import org.fourstep.problem.ProblemFile;
import org.fourstep.working.Solution;

/** The work that is timed, written as a user would write it. */
final class Job {
    private Job() {}

    /** A finished job, which holds its solution until the answer is asked for. */
    record Done(Supplier<double[]> answer) {}

    static Supplier<Done> named(String name, Inputs inputs, List<String> arguments) throws IOException {
        return switch (name) {
            case "furness" -> furness(inputs, Double.parseDouble(arguments.get(0)));
            case "gravity" ->
                gravity(inputs, Double.parseDouble(arguments.get(0)), Double.parseDouble(arguments.get(1)));
            case "logit-in-memory" -> {
                Records survey = Records.from(Records.read(arguments.get(0)).table());
                yield () -> logit(survey);
            }
            case "logit" -> () -> logit(Records.read(arguments.get(0)));
            case "regression" ->
                () -> coefficients(Regression.of(Records.read(arguments.get(0)))
                        .response("trips")
                        .predictors("persons", "cars", "income")
                        .solve());
            case "categories" ->
                () -> number(
                        CategoryRates.of(Records.read(arguments.get(0)))
                                .response("trips")
                                .rows("income", 30, 60)
                                .columns("cars")
                                .solve(),
                        "observations");
            case "equilibrium" -> {
                Equilibrium problem = Equilibrium.of(
                                Network.read(arguments.get(0)).tollFactor(0.02).distanceFactor(0.04))
                        .trips(Matrix.read(arguments.get(1)))
                        .gap(Double.parseDouble(arguments.get(2)));
                yield () -> number(problem.solve(), "beckmann");
            }
            case "scenario" -> {
                Forecast town = ProblemFile.forecast(arguments.get(0));
                ForecastSolution base = town.solve();
                yield () -> number(
                        ForecastComparison.of(
                                        base, town.attribute("bus", "fare", 1).solve())
                                .solve(),
                        "userBenefit");
            }
            case "generated-town" -> {
                Forecast town = GeneratedTown.of(Integer.parseInt(arguments.get(0)));
                yield () -> number(town.solve(), "vehicleHours");
            }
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

    private static Supplier<Done> gravity(Inputs inputs, double tolerance, double beta) throws IOException {
        double[] productions = inputs.vector("productions");
        Gravity problem = Gravity.of(productions)
                .attractions(inputs.vector("attractions"))
                .costs(Matrix.of(inputs.rows("matrix", productions.length)))
                .friction(Friction.exponential(beta))
                .constraint("both")
                .tolerance(tolerance);
        return () -> firstRow(problem.solve());
    }

    private static Done logit(Records survey) {
        return coefficients(
                LogitEstimation.of(survey).attributes("time", "cost", "wait").solve());
    }

    private static Done coefficients(Solution solution) {
        return new Done(() -> solution.series("coefficients").toArray());
    }

    private static Done number(Solution solution, String key) {
        return new Done(() -> new double[] {solution.number(key)});
    }
}
