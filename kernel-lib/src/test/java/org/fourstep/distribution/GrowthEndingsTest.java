package org.fourstep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.util.concurrent.CancellationException;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.data.Series;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Json;
import org.junit.jupiter.api.Test;

class GrowthEndingsTest {
    private static final Matrix NAMED = Examples.THREE.zones("Centre", "Harbour", "Hills");

    @Test
    void aStallIsNeverCalledConvergence() {
        for (var method : Examples.GROWTH_METHODS.subList(1, 5)) {
            GrowthSolution run = method.apply(Matrix.of(row(4, 0), row(0, 6)))
                    .productions(12, 25)
                    .attractions(25, 12)
                    .solve();
            assertThat(run.converged()).isFalse();
            assertThat(run.stop()).isEqualTo(Stop.STALLED);
            assertThat(run.toString())
                    .contains("Stalled", "An empty cell stays empty")
                    .doesNotContain("NaN");
        }
    }

    @Test
    void roundingCanStallIt() {
        GrowthSolution run =
                Examples.furness().rounding(Rounding.factors(1)).tolerance(1e-6).solve();
        assertThat(run.stop()).isEqualTo(Stop.STALLED);
        assertThat(run.toString()).contains("keep more decimals");
    }

    @Test
    void theLimitIsReported() {
        GrowthSolution run =
                Examples.furness().tolerance(1e-12).maxIterations(2).solve();
        assertThat(run.stop()).isEqualTo(Stop.LIMIT);
        assertThat(run.iterations()).isEqualTo(2);
        assertThat(run.converged()).isFalse();
    }

    @Test
    void aTotalExactlyAtTheToleranceMeetsIt() {
        assertThat(Furness.of(Matrix.of(row(105)))
                        .productions(100)
                        .attractions(100)
                        .tolerance(0.05)
                        .solve()
                        .iterations())
                .isZero();
    }

    @Test
    void emptyZonesAndTargetsOfZeroGiveNoNaN() {
        Matrix base = Matrix.of(row(5, 0, 9, 2), row(0, 0, 0, 0), row(7, 0, 3, 1), row(1, 0, 2, 3));
        for (var method : Examples.GROWTH_METHODS.subList(1, 5)) {
            GrowthSolution run = method.apply(base)
                    .productions(20, 0, 16, 0)
                    .attractions(21, 0, 15, 0)
                    .solve();
            assertThat(run.converged()).as(run.method()).isTrue();
            assertThat(run.trips().row(4).total()).isLessThan(0.01);
            assertThat(Json.text(run.json().members())).doesNotContain("null");
            Examples.assertDerivationsHold(run);
        }
    }

    @Test
    void labelledTargetsGoByLabel() {
        Series shuffled = Series.parse("Hills 122\nCentre 98\nHarbour 106");
        assertThat(Furness.of(NAMED)
                        .productions(shuffled)
                        .solve()
                        .trips()
                        .rowTotals()
                        .toArray())
                .containsExactly(row(98, 106, 122), within(1e-9));
    }

    @Test
    void growthFactorsThatDisagreeAreWarnedOf() {
        assertThat(Fratar.of(NAMED).growth(1, 2, 3).iterations(1).solve().warnings())
                .singleElement()
                .asString()
                .contains("508", "504");
    }

    @Test
    void refusalsNameThePlaceTheValueAndTheRemedy() {
        assertRefused(() -> Examples.furness().attractions(102, 118, 131).solve(), "326", "351", "scaleAttractions");
        assertRefused(
                () -> Furness.of(NAMED).productions(98, 106).solve(),
                "productions",
                "found 2",
                "Centre, Harbour, Hills");
        assertRefused(() -> Furness.of(NAMED).productions(98, -6, 1).solve(), "Harbour", "-6");
        assertRefused(
                () -> Furness.of(NAMED)
                        .productions(Series.parse("Centre 1\nHarbor 2\nHills 3"))
                        .solve(),
                "'Harbor'",
                "Did you mean 'Harbour'");
        assertRefused(
                () -> Furness.of(Matrix.parse(",A,B\nA,1,-24\nB,3,4")).growth(2).solve(), "from A to B", "-24");
        assertRefused(
                () -> Furness.of(Matrix.parse(",A,B,X\nA,1,2,3\nB,3,4,5\nC,1,1,1"))
                        .growth(2)
                        .solve(),
                "Only the rows have C",
                "have X");
        assertRefused(
                () -> Detroit.of(Matrix.parse(",A,B\nA,1,2\nB,0,0"))
                        .productions(3, 5)
                        .attractions(4, 4)
                        .solve(),
                "zone B",
                "gravity");
        assertRefused(() -> Fratar.of(NAMED).productions(1, 2, 3).solve(), "no attractions");
        assertRefused(() -> Furness.of(NAMED).solve(), "The future is not given");
        assertRefused(() -> Examples.furness().growth(1, 2, 3).solve(), "given twice");
        assertRefused(() -> Examples.furness().tolerance(5), "For 5%, give 0.05");
        assertRefused(() -> Examples.furness().productions(1, Double.NaN, 3), "Value 2", "NaN");
        assertRefused(
                () -> Furness.of(Matrix.of(row(1e-320, 0), row(0, 1)))
                        .productions(9, 1)
                        .attractions(9, 1)
                        .solve(),
                "overflow");
    }

    @Test
    void anInterruptStopsTheSolver() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Examples.furness().solve()).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
