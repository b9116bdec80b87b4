package org.fourstep.modechoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.stream.Stream;
import org.fourstep.ExampleFiles;
import org.fourstep.data.Curve;
import org.fourstep.data.Series;
import org.fourstep.working.Solution;
import org.junit.jupiter.api.Test;

class SplitsTest {
    @Test
    void qrsSharesByImpedance() {
        Solution split = ExampleFiles.solve("qrs");
        // 15 + 10 + 35, and 25 + 30 + 15.
        assertThat(split.series("impedances").toArray()).containsExactly(row(60, 70), within(1e-9));
        assertThat(split.series("shares").get("auto")).isCloseTo(49 / 85.0, within(1e-12));
    }

    @Test
    void directTransitAddsUpItsGroups() {
        assertThat(ExampleFiles.solve("direct-transit").number("trips")).isEqualTo(1200 + 800 + 160);
    }

    @Test
    void aTripEndCurveIsReadBetweenItsPointsAndNeverBeyond() {
        assertThat(ExampleFiles.solve("trip-end-split").number("autoVehicleTrips"))
                .isCloseTo(6000 * 0.74 / 1.2, within(1e-9));
        assertRefused(
                () -> TripEndSplit.of(100)
                        .householdsPerAuto(2)
                        .density(30_000)
                        .curve(Curve.of(0, 0, 40, 0.5))
                        .solve(),
                "from 0 to 40",
                "is 60");
    }

    @Test
    void theTorontoCurveIsThatOfTheTravellersIncome() {
        Solution trip = ExampleFiles.solve("service-ratios");
        assertThat(Stream.of("timeRatio", "costRatio", "serviceRatio").map(trip::number))
                .containsExactly(1.6, 0.5, 3.0);
        assertThat(trip.number("transitShare")).isCloseTo(0.42, within(1e-12));
        ServiceRatios poor = ServiceRatios.of(Series.of("ride", 30).and("wait", 10))
                .auto(Series.of("drive", 20).and("walk", 5).and("fuel", 1))
                .curve(Curve.of(1, 0.8, 2, 0.6), 30_000);
        assertThat(poor.income(30_000).solve().number("transitShare")).isCloseTo(0.68, within(1e-12));
        assertRefused(() -> poor.income(30_001).solve(), "none is for an income of 30001");
    }

    @Test
    void accessibilityWeightsEachAttraction() {
        assertThat(ExampleFiles.solve("accessibility").series("ratio").toArray())
                .containsExactly(row(22 / 33.0, 17 / 36.0, 6 / 29.0), within(1e-12));
    }

    @Test
    void onlyChoiceRidersAreSplit() {
        Solution split = ExampleFiles.solve("two-stage-split");
        // The Centre has 120 manual and 380 clerical jobs; the Hills 260 and 240.
        assertCells(split.matrix("attractions"), 1e-9, row(68, 432), row(89, 411));
        assertCells(split.matrix("productions"), 1e-9, row(100, 300), row(50, 600));
        assertThat(split.matrix("transitTrips").get("Centre", "Hills"))
                .isCloseTo(100 * 89 / 225.0 + 0.2 * 300 * 411 / 843, within(1e-9));
        assertThat(split.matrix("autoTrips").total()).isCloseTo(0.8 * 900, within(1e-9));
    }
}
