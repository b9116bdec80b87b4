package org.fourstep.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.ExampleFiles;
import org.fourstep.Networks;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;

class LoadingTest {
    private static final Network TWO = Network.parse("from to time capacity\nO D 10 1000\nO D 15 2000");

    @Test
    void theCascadeCarriesTripsBackToTheOrigin() {
        Solution loaded = ExampleFiles.solve("all-or-nothing");
        assertThat(loaded.step("cascade from 1").series("volumes").toArray()).containsExactly(500, 500, 500, 300, 300);
        assertThat(loaded.number("totalTime")).isEqualTo(200 * 7 + 300 * 12 + 100 * 12 + 50 * 5);
        assertThat(loaded.series("turns").get("4-3-2")).isEqualTo(100);
        assertThat(loaded.series("nodeVolumes").get(3)).isEqualTo(650);
    }

    @Property(tries = 25, seed = "6")
    void everyMethodConservesTheTrips(@ForAll long seed, @ForAll @IntRange(min = 4, max = 80) int nodes) {
        Network network = Networks.random(seed, nodes);
        Matrix trips = Networks.trips(seed, 3);
        Stream.<AssignmentMethod<?, ?>>of(
                        AllOrNothing.of(network),
                        AllOrNothing.of(network).loading("cascade"),
                        Incremental.of(network),
                        CapacityRestraint.of(network).rule("smock"),
                        CapacityRestraint.of(network).rule("wayne"),
                        CapacityRestraint.of(network).rule("fhwa"),
                        Equilibrium.of(network).algorithm("msa").iterations(3),
                        Equilibrium.of(network).algorithm("biconjugate").iterations(5),
                        Equilibrium.of(network),
                        Dial.of(network).theta(0.4),
                        Dial.of(network).theta(0.4).efficient("origin"),
                        Burrell.of(network),
                        StochasticEquilibrium.of(network).theta(0.3).iterations(2))
                .map(method -> method.trips(trips).solve())
                .forEach(solution -> {
                    Networks.assertConserved(network, trips, solution.series("volumes"));
                    assertDerivationsHold(solution);
                });
    }

    @Property(tries = 25, seed = "7")
    void pairsAndCascadeAgree(@ForAll long seed) {
        AllOrNothing problem = AllOrNothing.of(Networks.random(seed, 9)).trips(Networks.trips(seed, 5));
        assertThat(problem.loading("cascade").solve().volumes())
                .isEqualTo(problem.solve().volumes());
    }

    @Test
    void tripsWithNoPathAreRefusedUnlessSkipped() {
        AllOrNothing problem = AllOrNothing.of(Network.parse("A B 4\nC A 6"))
                .zones("A", "B", "C")
                .trips(Matrix.of(row(7, 50, 35), row(0, 0, 5), row(0, 0, 0)));
        assertRefused(problem::solve, "35 trips from A to C", "40 trips of 2 pairs", "skipUnreachable");
        LoadingSolution rest = problem.skipUnreachable().solve();
        assertThat(rest.volumes().toArray()).containsExactly(50, 0);
        assertThat(rest.number("unreachableTrips")).isEqualTo(40);
        assertThat(rest.number("intrazonalTrips")).isEqualTo(7);
        assertRefused(() -> problem.zones("A", "B", "c").solve(), "'c' is not a node", "Did you mean 'C'");
    }

    @Test
    void eachRuleOfRestraintHasItsOwnTimes() {
        CapacityRestraint problem =
                CapacityRestraint.of(TWO).trips("O", "D", 3000).iterations(1);
        assertThat(problem.rule("smock")
                        .solve()
                        .step("iteration 1")
                        .series("times")
                        .toArray())
                .containsExactly(row(50, 15 / Math.E), within(1e-9));
        assertThat(problem.rule("wayne").solve().step("iteration 1").get("times", "O-D"))
                .isCloseTo(10 * Math.E * Math.E, within(1e-9));
        assertThat(problem.rule("fhwa").solve().step("iteration 1").get("times", "O-D"))
                .isCloseTo(7.5 + 131.5 / 4, within(1e-9));
    }

    @Test
    void incrementsStayWhereTheyWereLoaded() {
        // 1,500 trips make the first road 17.6 minutes, and the second stays below that.
        assertThat(ExampleFiles.solve("incremental").series("volumes").toArray())
                .containsExactly(1500, 1500);
        assertRefused(
                () -> Incremental.of(TWO)
                        .trips("O", "D", 10)
                        .fractions(0.5, 0.3)
                        .solve(),
                "add up to 0.8");
        assertRefused(
                () -> Incremental.of(Network.parse("O D 3")).trips("O", "D", 10).solve(),
                "neither a capacity nor a slope");
    }

    @Test
    void dialIsLogitOverThePaths() {
        // The three paths take 5, 6 and 6.
        assertThat(ExampleFiles.solve("dial").series("volumes").get("2-3"))
                .isCloseTo(1000 / (1 + 2 / Math.E), within(1e-9));
        // Node 3 is no nearer to 2 than the origin is.
        Dial dial =
                Dial.of(Network.parse("1 2 5\n1 3 1\n3 2 5")).trips(1, 2, 90).theta(Math.log(2));
        assertThat(dial.solve().volumes().get("1-3")).isZero();
        assertThat(dial.efficient("origin").solve().volumes().get("1-3")).isCloseTo(30, within(1e-9));
    }

    @Test
    void burrellSharesByTheChanceOfSeemingQuicker() {
        // One time is uniform from 5 to 15, and the other from 10 to 30: the second is less once in 16.
        Burrell draws = Burrell.of(Network.parse("O D 10\nO D 20"))
                .trips("O", "D", 1600)
                .spread(0.5)
                .draws(4000);
        assertThat(draws.solve().volumes().get("O-D (2)")).isCloseTo(100, within(20.0));
        assertThat(draws.draws(50).seed(3).solve().volumes())
                .isEqualTo(draws.draws(50).seed(3).solve().volumes());
    }

    @Test
    void aStochasticEquilibriumGivesItselfBack() {
        AssignmentSolution run = StochasticEquilibrium.of(TWO)
                .trips("O", "D", 3000)
                .theta(0.2)
                .gap(1e-8)
                .solve();
        double[] v = run.volumes().toArray();
        double[] t = run.times().toArray();
        assertThat(Math.log(v[0] / v[1])).isCloseTo(0.2 * (t[1] - t[0]), within(1e-6));
    }

    @Test
    void diversionFollowsItsCurve() {
        assertThat(Diversion.of("bpr").newTime(5).oldTime(10).trips(650).solve().number("trips"))
                .isCloseTo(640, within(1e-9));
        assertThat(ExampleFiles.solve("diversion").number("share")).isCloseTo(0.5 + 1 / Math.sqrt(20.5), within(1e-12));
        Diversion indiana = Diversion.of("indiana").freewayDistance(6).accessDistance(3);
        assertThat(indiana.streetDistance(6).solve().number("share")).isCloseTo((70 + 18.9) * 0.5 / 100, within(1e-12));
        assertThat(indiana.streetDistance(2).solve().number("share")).isZero();
        assertRefused(() -> indiana.newTime(3).solve(), "newTime", "does not use");
    }

    @Test
    void supplyMeetsDemand() {
        assertThat(ExampleFiles.solve("supply-demand").number("volume")).isCloseTo(2500 / 1.5, within(1e-9));
        // At 500 the time is 20, which draws 500.
        assertThat(SupplyDemand.of("10 / (1 - v/1000)")
                        .demand("2500 - 100 t")
                        .solve()
                        .number("volume"))
                .isCloseTo(500, within(1e-6));
        assertRefused(() -> SupplyDemand.of("10 + v").demand("5 + 2 t").solve(), "does not fall");
    }
}
