package org.fourstep.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fourstep.ExampleFiles;
import org.fourstep.Examples;
import org.fourstep.assignment.AllOrNothing;
import org.fourstep.assignment.AssignmentMethod;
import org.fourstep.assignment.Equilibrium;
import org.fourstep.assignment.Incremental;
import org.fourstep.data.Curve;
import org.fourstep.data.Matrix;
import org.fourstep.data.Network;
import org.fourstep.data.Records;
import org.fourstep.data.Series;
import org.fourstep.distribution.Friction;
import org.fourstep.distribution.InterveningOpportunities;
import org.fourstep.modechoice.Mode;
import org.fourstep.problem.ProblemFile;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final Forecast TOWN = ProblemFile.forecast("../notebooks/town/forecast.yaml");

    /** 1,000 workers live in A and work in B. */
    private static Forecast commute(String links) {
        return Forecast.of(
                        Records.parse("zone, homes, jobs\nA, 1000, 0\nB, 0, 1"),
                        Network.parse(links).twoWay())
                .intrazonalTrips(false)
                .purposes(Purpose.of("work")
                        .productions("homes")
                        .attractions("jobs")
                        .distribution(Distribution.gravity(Friction.power(1), "production"))
                        .outwardShare(1));
    }

    @Test
    void threeZonesGoThroughAllFourSteps() {
        Solution forecast = ExampleFiles.solve("forecast");
        // Zone 1's 800 trips go by 200 ÷ 5 and 700 ÷ 10, and 0.4 of those by car are the period's vehicles.
        assertThat(forecast.step("distribution work / iteration 1").get("trips", 1, 3))
                .isCloseTo(800 * 7 / 11.0, within(1e-9));
        assertThat(forecast.series("volumes").get("1-2"))
                .isCloseTo(0.4 * 800 * (4 / 11.0 / (1 + Math.exp(-1)) + 7 / 11.0 / (1 + Math.exp(-0.5))), within(1e-9));
        assertThat(forecast.series("volumes").get("1-3")).isZero();
    }

    @Test
    void feedbackEndsWhereTheTimeGivesBackItsOwnTraffic() {
        // At 500 cars the road takes 20 minutes, which makes the two modes equal.
        ForecastSolution settled = commute("from to time slope\nA B 10 0.02")
                .modes(Mode.of("car", "-0.1 time"), Mode.of("bus", -2))
                .tolerance(1e-4)
                .solve();
        assertThat(settled.converged()).isTrue();
        assertThat(settled.volumes().get("A-B")).isCloseTo(500, within(0.2));
    }

    @Test
    void newTravellersGainHalfTheSaving() {
        // The car's share goes from a half to three quarters, as its time falls by 10 minutes.
        Forecast before = commute("A B 30")
                .modes(Mode.of("car", "-" + Math.log(3) / 10 + " time"), Mode.of("bus", -3 * Math.log(3)));
        Solution gain = ForecastComparison.of(
                        before.solve(), before.addLinks(Network.parse("A B 20")).solve())
                .valueOfTime(6)
                .periodsPerYear(100)
                .solve();
        assertThat(gain.number("userBenefit")).isCloseTo(625 * 10 / 60.0, within(1e-6));
        assertThat(gain.number("yearlyBenefit")).isCloseTo(62_500, within(1e-3));
        assertThat(gain.series("volumeChanges").get("A-B")).isCloseTo(-500, within(1e-6));
    }

    @Test
    void countsGiveGehAndRmse() {
        Solution checked = commute("A B 5")
                .counts(Records.parse("from, to, count, screenline\nA, B, 800, river\nB, A, 0, river"))
                .solve();
        assertThat(checked.step("validation").get("geh", "A-B")).isCloseTo(200 / 30.0, within(1e-9));
        assertThat(checked.number("rmse")).isCloseTo(200 / Math.sqrt(2), within(1e-9));
        assertThat(checked.series("screenlines").get("river")).isEqualTo(1.25);
    }

    @Property(tries = 12, seed = "10")
    void theLedgerBalancesWhateverTheStages(@ForAll long seed) {
        Random random = new Random(seed);
        Distribution distribution = List.<Distribution>of(
                        Distribution.gravity(Friction.power(1.5)),
                        Distribution.gravity(Friction.exponential(0.1), "attraction"),
                        (p, a, times) -> InterveningOpportunities.of(p)
                                .attractions(a)
                                .costs(times)
                                .acceptance(1e-4)
                                .normalise(false),
                        Distribution.furness(Matrix.of(Examples.random(random, 20, 20))))
                .get(random.nextInt(4));
        Forecast town = TOWN.grow("households", 0.5 + random.nextDouble())
                .iterations(2)
                .purpose(TOWN.purpose("other")
                        .distribution(distribution)
                        .occupancy(1 + random.nextDouble())
                        .outwardShare(random.nextDouble()))
                .assignment(List.<Function<Network, AssignmentMethod<?, ?>>>of(
                                AllOrNothing::of, Incremental::of, Equilibrium::of)
                        .get(random.nextInt(3)));
        ForecastSolution run = (random.nextBoolean() ? town.splitBefore(Curve.of(0, 0, 30, 0.5)) : town).solve();
        Series ledger = run.series("ledger");
        double gone = ledger.labels().stream()
                .filter(line -> line.matches("by .*|notDistributed|outsidePeriod|passengers|intrazonal|unreachable"))
                .mapToDouble(ledger::get)
                .sum();
        // No path crosses a zone, so each assigned vehicle leaves by just one connector.
        double leaving = run.volumes().labels().stream()
                .filter(link -> link.matches("\\D+-\\d+"))
                .mapToDouble(run.volumes()::get)
                .sum();
        assertThat(ledger.get("produced") + ledger.get("external") - gone).isCloseTo(leaving, within(1e-6));
        assertThat(ledger.get("assigned")).isCloseTo(leaving, within(1e-6));
    }

    @Test
    void theTownLooksLikeOne() {
        ForecastSolution today = TOWN.solve();
        assertThat(today.converged()).isTrue();
        assertThat(today.warnings()).isEmpty();
        assertThat(today.number("tripsPerHousehold")).isBetween(6.0, 10.0);
        assertThat(today.modeShares().get("car")).isBetween(0.5, 0.8);
        assertThat(today.series("meanTimes").get("work")).isBetween(10.0, 25.0);
        assertThat(today.series("ratios").get("14-3")).isBetween(1.0, 1.4);
        assertThat(today.number("gehShare")).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"bridge, -1", "fare-cut, -1", "estate, 1", "later, 1"})
    void aScenarioMovesTheOldBridgesTrafficTheRightWay(String scenario, double sign) {
        double after = ProblemFile.forecast("../notebooks/town/" + scenario + ".yaml")
                .iterations(3)
                .solve()
                .volumes()
                .get("14-3");
        assertThat(Math.signum(after - TOWN.iterations(3).solve().volumes().get("14-3")))
                .isEqualTo(sign);
    }

    @Test
    void aRefusalNamesItsStage(@TempDir Path folder) throws IOException {
        assertRefused(() -> commute("A B 0").solve(), "stage 'distribution work'", "power law");
        assertRefused(() -> TOWN.attribute("bus", "fair", 1), "does not use 'fair'");
        Path loop = Files.writeString(folder.resolve("loop.yaml"), "method: forecast\nbase: loop.yaml");
        assertRefused(() -> ProblemFile.read(loop), "its own base");
    }
}
