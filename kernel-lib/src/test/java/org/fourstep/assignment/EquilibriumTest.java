package org.fourstep.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertDerivationsHold;
import static org.fourstep.Examples.row;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fourstep.Networks;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.data.Series;
import org.fourstep.internal.page.HtmlPage;
import org.fourstep.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriumTest {
    private static final Equilibrium LINEAR = Equilibrium.of(
                    Network.parse("from to time slope\nO D 10 0.02\nO D 15 0.005\nO D 30 0.001"))
            .trips("O", "D", 2000);

    @ParameterizedTest
    @ValueSource(strings = {"msa", "frank-wolfe", "biconjugate", "gradient-projection"})
    void usedRoutesTakeTheSameTime(String algorithm) {
        AssignmentSolution run = LINEAR.algorithm(algorithm).solve();
        assertThat(run.converged()).isTrue();
        assertThat(run.series("routeTrips").toArray()).containsExactly(row(600, 1400, 0), within(1.0));
        assertThat(run.series("routeTimes").toArray()).containsExactly(row(22, 22, 30), within(0.02));
    }

    @Test
    void eachAlgorithmTakesItsOwnStep() {
        Step best = LINEAR.iterations(1).solve().step("iteration 1");
        assertThat(best.get("step")).isCloseTo(0.7, within(1e-12));
        assertThat(best.get("beckmann")).isCloseTo(6000 + 3600 + 21_000 + 4900, within(1e-8));
        assertThat(LINEAR.algorithm("msa").iterations(2).solve().volumes().toArray())
                .containsExactly(row(2000 / 3.0, 4000 / 3.0, 0), within(1e-9));
        assertThat(LINEAR.iterations(0).solve().gap()).isCloseTo(1 - 15 / 50.0, within(1e-12));
    }

    @Test
    void theOptimumEvensTheMarginalTimes() {
        // 10 + 0.04 × 500 = 15 + 0.01 × 1500 = 30.
        AssignmentSolution run = LINEAR.objective("system").solve();
        assertThat(run.volumes().toArray()).containsExactly(row(500, 1500, 0), within(1e-3));
        assertThat(run.number("priceOfAnarchy")).isCloseTo(44_000 / 43_750.0, within(1e-8));
        assertDerivationsHold(run);
    }

    @Test
    void aNewLinkCanSlowEveryone() {
        Network before = Network.parse("from to time slope\nA N 2 0.01\nN B 35 0\nA S 35 0\nS B 2 0.01");
        assertThat(Equilibrium.of(before).trips("A", "B", 3000).solve().totalTime())
                .isCloseTo(3000 * 52, within(1e-4));
        assertThat(Equilibrium.of(before.with(Network.parse("N S 1")))
                        .trips("A", "B", 3000)
                        .solve()
                        .totalTime())
                .isCloseTo(3000 * 65, within(1e-4));
    }

    @Property(tries = 60, seed = "8")
    void nobodyHasAQuickerPath(@ForAll long seed, @ForAll @IntRange(min = 6, max = 40) int nodes) {
        Network network = Networks.random(seed, nodes);
        Matrix trips = Networks.trips(seed, 6);
        AssignmentSolution run = Equilibrium.of(network).trips(trips).gap(1e-11).solve();
        double[][] least = Networks.leastTimes(network, run.times().toArray());
        double onShortest = IntStream.range(0, 36)
                .mapToDouble(k -> trips.get(k / 6 + 1, k % 6 + 1) * least[k / 6][k % 6])
                .sum();
        assertThat(run.converged()).isTrue();
        // With the trips conserved, the two agree only if every used path is a shortest one.
        Networks.assertConserved(network, trips, run.volumes());
        assertThat(run.totalTime()).isCloseTo(onShortest, within(1e-10 * onShortest));
        assertThat(run.tree(1).times().toArray()).containsExactly(least[0], within(1e-7));
    }

    @Test
    void conjugateDirectionsBeatPlainOnes() {
        Equilibrium problem = Equilibrium.of(Networks.random(3, 30))
                .trips(Networks.trips(3, 12))
                .iterations(60);
        assertThat(problem.algorithm("biconjugate").solve().gap())
                .isLessThan(problem.solve().gap() / 3);
    }

    @Test
    void theAnswerDoesNotDependOnTheCores() throws Exception {
        Equilibrium problem = Equilibrium.of(Networks.random(1, 900))
                .trips(Networks.trips(1, 40))
                .algorithm("gradient-projection")
                .iterations(3);
        List<Series> answers = new ArrayList<>();
        for (int cores : new int[] {1, 7}) {
            var pool = new java.util.concurrent.ForkJoinPool(cores);
            answers.add(pool.submit(() -> problem.solve().volumes()).get());
            pool.shutdown();
        }
        assertThat(answers.get(0)).isEqualTo(answers.get(1));
    }

    @Test
    void aRunCanBeStopped() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(LINEAR::solve).isInstanceOf(java.util.concurrent.CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SiouxFalls, 0, 0, 4231335.287107",
        "Anaheim, 0, 0, 1286032.171096",
        "Barcelona, 0, 0, 1265654.922032",
        "ChicagoSketch, 0.02, 0.04, 17313018.738748"
    })
    void realCitiesReachTheirPublishedObjectives(String city, double toll, double distance, double objective) {
        Path links = Path.of("..", "..", "shared", "data", "tntp", city + "_net.tntp");
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Files.exists(links), "The TNTP networks may not be redistributed, and are not here");
        AssignmentSolution run = Equilibrium.of(
                        Network.read(links).tollFactor(toll).distanceFactor(distance))
                .trips(Matrix.read(links.resolveSibling(city + "_trips.tntp")))
                .solve();
        assertThat(run.number("beckmann")).isCloseTo(objective, within(1e-9 * objective));
        assertThat(HtmlPage.output(run).length()).isLessThan(1_000_000);
    }
}
