package org.fourstep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.ExampleFiles;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.junit.jupiter.api.Test;

class GravityTest {
    private static final Matrix COSTS = Matrix.of(row(2, 5, 10), row(5, 2, 4), row(10, 4, 2));
    private static final Gravity TOWN =
            Gravity.of(200, 400, 400).attractions(500, 300, 200).costs(COSTS).friction(Friction.power(1));

    @Test
    void productionsAreSharedByAttractionsTimesFriction() {
        GravitySolution run = TOWN.solve();
        assertThat(run.step("iteration 1").series("denominators").toArray()).containsExactly(330, 300, 225);
        assertThat(run.step("iteration 1").why("trips", 2, 3))
                .hasToString("T₂₃ = P₂ × w₂₃ ÷ S₂ = 400 × 50 ÷ 300 = 66.67");
    }

    @Test
    void theOtherConstraintsHoldTheirOwnTotals() {
        // Zone 1 draws by 100, 80 and 40.
        assertThat(TOWN.constraint("attraction").solve().trips().get(1, 1)).isCloseTo(500 * 100 / 220.0, within(1e-9));
        // The rows of P × A × f add up to 66,000, 120,000 and 90,000.
        assertThat(TOWN.constraint("none").solve().trips().get(1, 1)).isCloseTo(1000 * 50 / 276.0, within(1e-9));
    }

    @Property(tries = 25, seed = "2")
    void bothBalancingsEndAtFurnessOfTheFrictionFactors(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix factors = Matrix.of(Examples.random(random, 3, 5));
        Matrix ends = Matrix.of(Examples.random(random, 3, 5));
        Matrix expected = Furness.of(factors)
                .productions(ends.rowTotals())
                .attractions(ends.columnTotals())
                .tolerance(1e-11)
                .solve()
                .trips();
        for (String balancing : List.of("attractions", "factors")) {
            GravitySolution run = Gravity.of(ends.rowTotals())
                    .attractions(ends.columnTotals())
                    .frictionFactors(factors)
                    .balancing(balancing)
                    .tolerance(1e-11)
                    .solve();
            assertCells(run.trips(), 1e-6, expected.toArray());
            assertDerivationsHold(run);
        }
    }

    @Test
    void frictionIsReadAsItsFormulaOrTableSays() {
        assertThat(Friction.tanner(2, Math.log(2)).at(2)).isCloseTo(1 / 16.0, within(1e-15));
        assertThat(Friction.table(2, 50, 6, 10).at(3)).isEqualTo(40);
        assertThat(Friction.bands(5, 9, 4).at(5)).isEqualTo(9);
    }

    @Test
    void aCostWithNoFactorIsRefused() {
        assertRefused(
                () -> TOWN.costs(Matrix.of(row(2, 5, 10), row(5, 0, 4), row(10, 4, 2)))
                        .solve(),
                "from 2 to 2",
                "power law");
        assertRefused(() -> TOWN.friction(Friction.table(2, 50, 6, 10)).solve(), "from 2 to 6", "from 1 to 3 is 10");
        assertRefused(() -> Friction.exponential(-0.1), "give 0.1");
        assertRefused(() -> TOWN.attractions(500, 300, 300).constraint("both").solve(), "1000", "1100");
    }

    @Property(tries = 15, seed = "3")
    void calibrationFindsTheParameterThatMadeTheTrips(
            @ForAll @IntRange(min = 2, max = 30) int size, @ForAll boolean power) {
        double parameter = power ? size / 10.0 : size / 50.0;
        Matrix observed = TOWN.friction(power ? Friction.power(parameter) : Friction.exponential(parameter))
                .constraint("both")
                .tolerance(1e-12)
                .solve()
                .trips();
        CalibrationSolution fit = GravityCalibration.of(observed)
                .costs(COSTS)
                .form(power ? "power" : "exponential")
                .tolerance(1e-9)
                .solve();
        assertThat(fit.parameter()).isCloseTo(parameter, within(1e-5));
        assertCells(fit.k(), 1e-4, row(1, 1, 1), row(1, 1, 1), row(1, 1, 1));
    }

    @Test
    void aTableOfFactorsGivesEachBandItsObservedShare() {
        // With no friction each band has half the trips; the survey has 0.8 and 0.2.
        Matrix observed = Matrix.of(row(40, 10), row(10, 40));
        CalibrationSolution fit = GravityCalibration.of(observed)
                .costs(Matrix.of(row(3, 8), row(8, 3)))
                .form("table")
                .band(5)
                .solve();
        assertThat(fit.iterations()).isEqualTo(1);
        assertThat(fit.series("factors").toArray()).containsExactly(row(1.6, 0.4), within(1e-9));
        assertThat(fit.friction().at(7)).isCloseTo(0.4, within(1e-9));
        assertCells(fit.trips(), 1e-6, observed.toArray());
        assertDerivationsHold(fit);
    }

    @Test
    void tripsLongerThanChanceCannotBeCalibrated() {
        assertRefused(
                () -> GravityCalibration.of(Matrix.of(row(10, 40), row(40, 10)))
                        .costs(Matrix.of(row(3, 8), row(8, 3)))
                        .solve(),
                "mean cost is 7",
                "5.5");
    }

    @Test
    void eachOpportunityHasTheSameChance() {
        // Each hundred opportunities stop half of those who reach them. The two farther zones tie.
        InterveningOpportunities model = InterveningOpportunities.of(800)
                .attractions(100, 50, 150)
                .costs(Matrix.of(row(1, 4, 4)))
                .acceptance(Math.log(2) / 100);
        assertCells(model.normalise(false).solve().trips(), 1e-9, row(400, 75, 225));
        assertThat(model.solve().trips().get(1, 1)).isCloseTo(400 * 800 / 700.0, within(1e-9));
    }

    @Test
    void stoufferCountsZonesAndCompetingOpportunitiesCountsBands() {
        assertThat(ExampleFiles.solve("stouffer").matrix("trips").get("Hills", "Centre"))
                .isCloseTo(400 * 0.5 / 2.1, within(1e-9));
        assertThat(ExampleFiles.solve("competing-opportunities").matrix("trips").get("Centre", "Harbour"))
                .isCloseTo(200 * 0.375 / 1.2, within(1e-9));
    }

    @Test
    void theTimeFunctionIndexIsTheBaseOverEvenTravel() {
        assertCells(
                TimeFunction.of(Matrix.of(row(40, 10), row(10, 40))).solve().matrix("index"),
                1e-9,
                row(1.6, 0.4),
                row(0.4, 1.6));
    }
}
