package org.fourstep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.data.Stop;

class GrowthPropertiesTest {
    @Property(seed = "2", tries = 60)
    void everyDerivationGivesItsValue(
            @ForAll long seed,
            @ForAll @IntRange(max = 4) int method,
            @ForAll @IntRange(min = 1, max = 8) int height,
            @ForAll @IntRange(min = 1, max = 8) int width) {
        Examples.assertDerivationsHold(Examples.randomGrowth(Examples.GROWTH_METHODS.get(method), seed, height, width)
                .iterations(3)
                .solve());
    }

    @Property(seed = "3", tries = 60)
    void convergedMeansEveryTotalIsWithinTheTolerance(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int method,
            @ForAll @IntRange(min = 2, max = 7) int zones) {
        GrowthSolution run = Examples.randomGrowth(Examples.GROWTH_METHODS.get(method), seed, zones, zones)
                .tolerance(1e-6)
                .solve();
        assertThat(run.stop()).isEqualTo(Stop.MET);
        for (String zone : run.trips().rowLabels()) {
            assertThat(run.trips().row(zone).total())
                    .isCloseTo(run.step("givens").get("productions", zone), withinPercentage(1.001e-4));
            assertThat(run.trips().column(zone).total())
                    .isCloseTo(run.step("givens").get("attractions", zone), withinPercentage(1.001e-4));
        }
    }

    @Property(seed = "4", tries = 40)
    void furnessIsTheBaseTimesItsCumulativeFactors(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int iterations) {
        GrowthSolution run = Examples.randomGrowth(Furness::of, seed, 3, 4)
                .iterations(iterations)
                .solve();
        double a = run.step("iteration " + iterations + " rows").get("cumulativeFactors", 2);
        double b = run.step("iteration " + iterations + " columns").get("cumulativeFactors", 4);
        assertThat(run.trips().get(2, 4))
                .isCloseTo(run.step("givens").get("base", 2, 4) * a * b, withinPercentage(1e-9));
    }

    @Property(seed = "5", tries = 30)
    void detroitAndFurnessEndAtTheSameMatrix(@ForAll long seed) {
        Matrix furness = Examples.randomGrowth(Furness::of, seed, 4, 4)
                .tolerance(1e-11)
                .solve()
                .trips();
        Examples.assertCells(
                Examples.randomGrowth(Detroit::of, seed, 4, 4)
                        .tolerance(1e-11)
                        .solve()
                        .trips(),
                1e-6,
                furness.toArray());
    }

    @Property(seed = "6", tries = 40)
    void keepingTotalsKeepsThemAndMovesNoCellAWholeTrip(@ForAll long seed) {
        Random random = new Random(seed);
        double[] targets = random.ints(4, 5, 900).asDoubleStream().toArray();
        Furness problem = Furness.of(Matrix.of(Examples.random(random, 4, 6))).productions(targets);
        Matrix rounded =
                problem.rounding(Rounding.trips(0).keepTotals()).solve().trips();
        assertThat(rounded.rowTotals().toArray()).containsExactly(targets);
        Examples.assertCells(rounded, 0.999999, problem.solve().trips().toArray());
    }

    @Property(seed = "7", tries = 20)
    void steppingGivesWhatSolvingGives(@ForAll long seed, @ForAll @IntRange(max = 4) int method) {
        GrowthMethod<?> problem = Examples.randomGrowth(Examples.GROWTH_METHODS.get(method), seed, 3, 3);
        GrowthSolution start = problem.iterations(0).solve();
        assertThat(start.next().next().trips())
                .isEqualTo(problem.iterations(2).solve().trips());
        assertThat(start.trips()).isEqualTo(start.step("givens").matrix("base"));
    }
}
