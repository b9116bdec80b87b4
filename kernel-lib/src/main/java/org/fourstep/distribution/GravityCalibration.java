package org.fourstep.distribution;

import java.util.Map;
import org.fourstep.data.Matrix;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.IteratedMethod;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Findings;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** Finds the friction under which a doubly constrained gravity model gives the trip lengths that were observed. */
public final class GravityCalibration extends IteratedMethod<GravityCalibration, CalibrationSolution> {
    private static final Datum OBSERVED =
            Datum.matrix("observed", Kind.TRIPS, "t", "observed trips", Range.NOT_NEGATIVE);
    private static final Option<String> FORM = new Option<>("form", "exponential, power or table");
    private static final Option<Double> BAND = new Option<>("band", "the width of a band of cost");

    private GravityCalibration(Givens givens) {
        super(
                "gravity-calibration",
                "Calibrating a gravity model",
                givens,
                GravityCalibration::new,
                CalibrationSolution::new);
    }

    /** Starts a problem from the trips that a survey found. */
    public static GravityCalibration of(Matrix observed) {
        return new GravityCalibration(Givens.NONE.with(OBSERVED, observed));
    }

    /** The cost from each zone to each. A dash means no travel. */
    public GravityCalibration costs(Matrix costs) {
        return with(TripEnds.COSTS, costs);
    }

    /** "exponential", which is the default, or "power", by Hyman's method; or "table", for a factor in each band of cost. */
    public GravityCalibration form(String form) {
        return new GravityCalibration(givens.with(FORM, form, "exponential", "power", "table"));
    }

    /** The width of a band of cost, for the table and the chart. By default it is a round one that gives a dozen bands or fewer. */
    public GravityCalibration band(double width) {
        return with(BAND, Range.POSITIVE.checked("band", "", width));
    }

    /** Names the zones of data that has no labels. */
    public GravityCalibration zones(Object... names) {
        return with(Givens.ZONES, Checks.names(names));
    }

    @Override
    protected void work(Working working) {
        String form = givens.find(FORM).orElse("exponential");
        givens.overZones(working, OBSERVED, TripEnds.COSTS);
        working.givens();
        Values observed = givens.record(working, OBSERVED);
        Totals totals = Totals.record(working, observed);
        working.nextTable();
        Values costs = givens.record(working, TripEnds.COSTS);
        TripLengths.checkCosted(observed, costs);
        if (!(TripLengths.mean(observed.grid(), costs.grid()) > 0)) {
            throw Checks.refuse(
                    "observed",
                    "no trip has a cost above 0, so there is nothing to fit. Give the survey's trips, and their costs.");
        }
        double band = givens.find(BAND).orElseGet(() -> Bands.usualWidth(TripLengths.span(costs)));
        working.step("observed", "What was observed");
        Values mean = TripLengths.recordMean(
                working,
                TripLengths.MEAN
                        .symbol("C*")
                        .named("meanCost", "observed mean cost")
                        .formula("{Σ t_{ij} × c_{ij}}/{Σ t_{ij}}"),
                observed,
                costs);
        TrialModel model = new TrialModel(working, totals, costs, stopping().tolerance());
        Values trips = form.equals("table")
                ? BandFit.run(working, model, observed, band, stopping())
                : Hyman.run(working, model, mean, form.equals("power"), stopping());

        working.over("zone", observed.rows(), observed.columns());
        working.step("k factors", "What is left: the K factors");
        Values k = working.record(
                Quantity.matrix("k", Kind.FACTOR, "K", "adjustment factor").formula("{t_{ij}}/{T_{ij}}"),
                (i, j) -> trips.get(i, j) == 0
                        ? Expr.because(1, "the model has no trips there")
                        : observed.at(i, j).over(trips.at(i, j)));
        working.note(
                "With these the model gives back the survey. Keep only those that you can explain: the rest is sampling noise.");
        Findings findings = working.findings();
        findings.result("form", form);
        findings.result("meanCost", TripLengths.mean(trips.grid(), costs.grid()));
        findings.result("observedMeanCost", mean.get());
        findings.results(k);
        TripEnds.report(findings, trips);
        TripLengths.chart(findings, costs, band, Map.of("Modelled", trips, "Observed", observed));
        findings.figure(
                "friction",
                "The fitted friction factor against the cost",
                () -> CalibrationSolution.friction(findings).plot(costs));
    }
}
