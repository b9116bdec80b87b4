package org.fourstep.landuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Friction;
import org.fourstep.internal.base.Vectors;
import org.fourstep.working.Solution;
import org.fourstep.working.Step;
import org.junit.jupiter.api.Test;

class LowryTest {
    private static final Lowry TOWN = Lowry.of(800, 200)
            .homeShares(Matrix.of(row(0.4, 0.6), row(0.2, 0.8)))
            .serviceShares(Matrix.of(row(0.9, 0.1), row(0.5, 0.5)))
            .personsPerJob(2)
            .serviceJobsPerPerson(0.25);

    @Test
    void aRoundHousesTheNewJobs() {
        Step first = TOWN.iterations(1).solve().step("iteration 1");
        assertThat(first.series("newPopulation").toArray()).containsExactly(row(720, 1280), within(1e-9));
        assertThat(first.series("newJobs").toArray()).containsExactly(row(162 + 160, 18 + 160), within(1e-9));
    }

    @Property(tries = 20, seed = "9")
    void theRoundsEndWhereGarinDoesAndTheTotalsFollowTheMultiplier(@ForAll long seed) {
        double[][] numbers = Examples.random(new Random(seed), 5, 4);
        Lowry town = Lowry.of(numbers[4])
                .times(Matrix.of(Arrays.copyOf(numbers, 4)))
                .friction(Friction.exponential(0.02))
                .homeAttractions(1, 2, 3, 4)
                .personsPerJob(2.5)
                .serviceJobsPerPerson(0.3);
        Solution garin = town.solve();
        assertThat(garin.series("jobs").total()).isCloseTo(4 * Vectors.sum(numbers[4]), within(1e-8));
        assertThat(town.tolerance(1e-12).solve().series("population").toArray())
                .containsExactly(garin.series("population").toArray(), within(1e-6));
        assertDerivationsHold(garin);
    }

    @Test
    void aFullZoneSendsItsPeopleElsewhere() {
        assertThat(TOWN.capacities(1000, 5000)
                        .tolerance(1e-10)
                        .solve()
                        .series("population")
                        .toArray())
                .containsExactly(row(1000, 3000), within(1e-5));
        assertRefused(() -> TOWN.capacities(1000, 2500).solve(), "hold 3500 people");
        assertRefused(() -> TOWN.serviceJobsPerPerson(0.5).solve(), "2 × 0.5 = 1", "for ever");
    }
}
