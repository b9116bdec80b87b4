package org.fourstep.generation;

import java.util.List;
import java.util.Optional;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Equation;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.page.Notation;
import org.fourstep.internal.page.Plot;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/**
 * A development's trips, from a fitted equation if it fits well enough, or else from an average rate if that is
 * steady enough. The result has {@code basis}, {@code trips}, {@code entering} and {@code exiting}.
 */
public final class SiteTrips extends Method<SiteTrips, Solution> {
    private static final Datum SIZE = Datum.single("size", Kind.NUMBER, "X", "size of the site", Range.POSITIVE);
    private static final Datum R_SQUARED =
            Datum.single("rSquared", Kind.SHARE, "R^2", "fit of the equation", Range.FRACTION);
    private static final Datum RATE = Datum.single("rate", Kind.RATE, "r", "average rate", Range.POSITIVE);
    private static final Datum DEVIATION =
            Datum.single("standardDeviation", Kind.RATE, "s", "standard deviation of the rate", Range.NOT_NEGATIVE);
    private static final Datum ENTERING =
            Datum.single("enteringShare", Kind.SHARE, "e", "share entering", Range.FRACTION);
    private static final double LEAST_FIT = 0.75;
    private static final double MOST_SPREAD = 1.1;
    private static final Mistake WRONG_BASIS =
            new Mistake("wrong-basis", "that uses the other of the equation and the rate; test R² against 0.75 first");
    private static final Mistake SWAPPED = new Mistake("directions-swapped", "that is the other direction's share");

    private SiteTrips(Givens givens) {
        super("site-trips", "Trips of a site", givens, SiteTrips::new, Solution::new);
    }

    /** Starts a problem from the site's size, in the units of the equation or the rate. */
    public static SiteTrips of(double size) {
        return new SiteTrips(Givens.NONE.with(SIZE, size));
    }

    /** The fitted equation in one variable, such as {@code "0.70 X + 9.74"} or {@code "ln T = 0.9 ln X + 0.5"}. */
    public SiteTrips equation(String equation) {
        return with(TripEquation.EQUATION, Equation.parse("The equation", equation));
    }

    /** The equation's R². */
    public SiteTrips rSquared(double fit) {
        return with(R_SQUARED, fit);
    }

    /** The average trips for each unit of size. */
    public SiteTrips rate(double trips) {
        return with(RATE, trips);
    }

    /** The standard deviation of that rate. */
    public SiteTrips standardDeviation(double trips) {
        return with(DEVIATION, trips);
    }

    /** The share of the trips that enter the site. */
    public SiteTrips enteringShare(double share) {
        return with(ENTERING, share);
    }

    @Override
    protected void work(Working working) {
        working.givens();
        Optional<Equation> equation = givens.find(TripEquation.EQUATION);
        equation.ifPresent(typed -> {
            if (typed.variables().size() != 1) {
                throw Checks.refuse(
                        "equation",
                        Words.quote(typed.toString()),
                        " has ",
                        Words.count(typed.variables().size(), "variable"),
                        ". Give it one, the size, as in 0.70 X + 9.74.");
            }
            working.state(typed.written(Notation.math("T")));
        });
        Values size = givens.record(working, SIZE);
        Optional<Values> fit = equation.isPresent()
                ? Optional.of(givens.record(working, R_SQUARED))
                : givens.recordIfGiven(working, R_SQUARED);
        Optional<Values> rate = givens.recordIfGiven(working, RATE);
        Optional<Values> deviation = givens.recordIfGiven(working, DEVIATION);
        Optional<Values> entering = givens.recordIfGiven(working, ENTERING);
        working.findings()
                .describe(
                        "Use the fitted equation if its $R^2$ is above 0.75. Failing that, use the average rate if its standard deviation is below 1.1 times it. Failing both, collect local data.");
        boolean byEquation = equation.isPresent() && fit.orElseThrow().get() > LEAST_FIT;
        String reason = equation.isEmpty()
                ? "there is no equation"
                : Checks.sentence("R² is ", fit.orElseThrow().get(), byEquation ? ", above 0.75" : ", not above 0.75");
        if (!byEquation) {
            reason += checkRate(reason, rate, deviation);
        }
        working.step("trips", "The trips");
        Values basis = working.record(
                Quantity.choice("basis", "basis", List.of("equation", "rate")).shaped(Shape.SINGLE),
                Expr.because(byEquation ? 1 : 2, reason));
        Optional<Expr> fitted = equation.map(typed -> typed.solved(k -> size.get()));
        Optional<Expr> rated = rate.map(each -> each.at().times(size.at()));
        Optional<Expr> other = byEquation ? rated : fitted;
        Values trips = working.record(
                Quantity.single("trips", Kind.TRIPS, "T", "trips"),
                TripEquation.checked("size", (byEquation ? fitted : rated).orElseThrow()),
                Route.all(
                        WRONG_BASIS.gives(() -> other.orElseThrow().value()).when(other.isPresent()),
                        TripEquation.NOT_UNDONE
                                .gives(() -> equation.orElseThrow()
                                        .right(k -> size.get())
                                        .value())
                                .when(byEquation && equation.orElseThrow().isLogarithmic())));
        working.findings().results(basis, trips);
        working.findings()
                .conclude(
                        "By the ",
                        basis.words().get(0),
                        ", the site makes ",
                        Kind.TRIPS.format(trips.get()),
                        " trips.");
        entering.ifPresent(share -> {
            Values in = working.record(
                    Quantity.single("entering", Kind.TRIPS, "T_{'in'}", "entering")
                            .formula("e × T"),
                    share.at().times(trips.at()),
                    SWAPPED.gives(() -> (1 - share.get()) * trips.get()).when(Math.abs(share.get() - 0.5) > 0.05));
            working.findings()
                    .results(
                            in,
                            working.record(
                                    Quantity.single("exiting", Kind.TRIPS, "T_{'out'}", "exiting")
                                            .formula("T − T_{'in'}"),
                                    trips.at().minus(in.at())));
        });
        working.findings().figure("site", "Trips against the size of the site", () -> {
            Plot plot = new Plot("Size", "Trips");
            equation.ifPresent(typed -> plot.curve(
                    "Equation",
                    size.get() / 10,
                    2 * size.get(),
                    x -> typed.solved(k -> x).value()));
            rate.ifPresent(each -> plot.curve("Average rate", size.get() / 10, 2 * size.get(), x -> each.get() * x));
            return plot.mark("This site", size.get(), trips.get());
        });
    }

    /** Refuses a rate that will not do either, and otherwise says why it will. */
    private static String checkRate(String why, Optional<Values> rate, Optional<Values> deviation) {
        if (rate.isEmpty() || deviation.isEmpty()) {
            throw new FourstepException(
                    Words.capital(why)
                            + ", so the average rate must be tried. Give its 'rate' and 'standardDeviation', or collect local data.");
        }
        double limit = Numbers.tidy(MOST_SPREAD * rate.get().get());
        if (deviation.get().get() >= limit) {
            throw Checks.refuse(
                    "standardDeviation",
                    why,
                    ", and the standard deviation, ",
                    deviation.get().get(),
                    ", is not below 1.1 × the rate = ",
                    limit,
                    ". Neither can be trusted: collect local data.");
        }
        return Checks.sentence(", and s = ", deviation.get().get(), " is below 1.1 × r = ", limit);
    }
}
