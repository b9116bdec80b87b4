package org.fourstep.modechoice;

import static org.fourstep.internal.record.Quantity.Trait.ASIDE;

import java.util.List;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Derivation;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/**
 * Splits workers first into captive and choice riders, distributes each group, and then splits the choice riders alone.
 *
 * <p>The groups are "captive" and "choice", in that order. The result has {@code productions}, {@code attractions},
 * {@code captiveTrips}, {@code choiceTrips}, {@code transitTrips} and {@code autoTrips}.
 */
public final class TwoStageSplit extends Method<TwoStageSplit, Solution> {
    private static final Labels GROUPS = Labels.of(List.of("captive", "choice"));
    private static final Datum HOUSEHOLDS =
            Datum.matrix("households", Kind.COUNT, "H", "households", Range.NOT_NEGATIVE);
    private static final Datum RATES =
            Datum.byColumn("rates", Kind.RATE, "r", "trips for each household", Range.NOT_NEGATIVE);
    private static final Datum JOBS = Datum.matrix("jobs", Kind.COUNT, "E", "jobs", Range.NOT_NEGATIVE);
    private static final Datum OCCUPATIONS =
            Datum.matrix("occupationShares", Kind.SHARE, "p", "share of each industry's jobs", Range.FRACTION);
    private static final Datum CAPTIVES =
            Datum.byColumn("captiveShares", Kind.SHARE, "q", "share who are captive", Range.FRACTION);
    private static final Datum CAPTIVE_FRICTION =
            Datum.matrix("captiveFriction", Kind.FACTOR, "f", "friction factors of captive riders", Range.NOT_NEGATIVE);
    private static final Datum CHOICE_FRICTION =
            Datum.matrix("choiceFriction", Kind.FACTOR, "f", "friction factors of choice riders", Range.NOT_NEGATIVE);
    private static final Datum TRANSIT =
            Datum.matrix("transitShares", Kind.SHARE, "s", "transit share of choice riders", Range.FRACTION);
    private static final Mistake ALL_SPLIT =
            new Mistake("captives-split", "that splits the captive riders too; they all go by transit");

    private TwoStageSplit(Givens givens) {
        super("two-stage-split", "Two-stage mode split", givens, TwoStageSplit::new, Solution::new);
    }

    /** Starts a problem from the households, with a row for each zone and a column for each group. */
    public static TwoStageSplit of(Matrix households) {
        return new TwoStageSplit(Givens.NONE.with(HOUSEHOLDS, households));
    }

    /** The work trips of one household of each group. */
    public TwoStageSplit rates(double captive, double choice) {
        return rates(Series.of(captive, choice));
    }

    /** The same, matched by label. */
    public TwoStageSplit rates(Series trips) {
        return with(RATES, trips);
    }

    /** The jobs, with a row for each zone and a column for each industry. */
    public TwoStageSplit jobs(Matrix jobs) {
        return with(JOBS, jobs);
    }

    /** A row for each industry, with the share of its jobs in each occupation. */
    public TwoStageSplit occupationShares(Matrix shares) {
        return with(OCCUPATIONS, shares);
    }

    /** The share of each occupation's workers who are captive. */
    public TwoStageSplit captiveShares(double... shares) {
        return captiveShares(Series.of(shares));
    }

    /** The same, matched by label. */
    public TwoStageSplit captiveShares(Series shares) {
        return with(CAPTIVES, shares);
    }

    /** The friction factors of the captive riders, which are those of transit. */
    public TwoStageSplit captiveFriction(Matrix factors) {
        return with(CAPTIVE_FRICTION, factors);
    }

    /** The friction factors of the choice riders. */
    public TwoStageSplit choiceFriction(Matrix factors) {
        return with(CHOICE_FRICTION, factors);
    }

    /** The share of each pair's choice riders who take transit, as {@link Logit} gives it. */
    public TwoStageSplit transitShares(Matrix shares) {
        return with(TRANSIT, shares);
    }

    /** One such share for every pair. */
    public TwoStageSplit transitShares(double share) {
        return with(TRANSIT, share);
    }

    @Override
    protected void work(Working working) {
        Labels homes = givens.rows(HOUSEHOLDS, CAPTIVE_FRICTION, CHOICE_FRICTION);
        Labels places = givens.rows(JOBS);
        Labels industries = givens.columns(JOBS).named() ? givens.columns(JOBS) : givens.rows(OCCUPATIONS);
        working.over("zone", homes, GROUPS);
        working.givens();
        Values rates = givens.record(working, RATES);
        Values households = givens.record(working, HOUSEHOLDS);
        Values jobs = table(working, "zone", places, industries, JOBS);
        Values occupations = table(working, "industry", industries, givens.columns(OCCUPATIONS, CAPTIVES), OCCUPATIONS);
        Values captives = givens.record(working, CAPTIVES);
        Checks.addUp(working, occupations, true);
        List<Values> friction = List.of(
                table(working, "zone", homes, places, CAPTIVE_FRICTION),
                table(working, "zone", homes, places, CHOICE_FRICTION));
        Values shares = table(
                working,
                "zone",
                homes,
                places,
                givens.need(TRANSIT) instanceof Matrix ? TRANSIT : TRANSIT.shaped(Shape.SINGLE));
        working.findings()
                .describe(
                        "Captive riders have no car, and tend to have other jobs than choice riders do. So each group has its own trip ends and its own gravity model, constrained to its productions. Only the choice riders then choose a mode.");

        working.over("zone", homes, GROUPS);
        working.step("productions", "The productions of each group");
        Values productions = working.record(
                Quantity.matrix("productions", Kind.TRIPS, "P", "productions").formula("H_{ij} × r_j"),
                (i, j) -> households.at(i, j).times(rates.at(j)));
        Values attractions = attractions(working, jobs, occupations, captives);
        working.over("zone", homes, places);
        Values captive = distribute(working, 0, productions, attractions, friction.get(0))
                .as("T′");
        Values choice = distribute(working, 1, productions, attractions, friction.get(1))
                .as("T″");

        working.step("split", "The trips by each mode");
        Derivation share = (i, j) -> shares.quantity().shape() == Shape.SINGLE ? shares.at() : shares.at(i, j);
        Values transit = working.record(
                Quantity.matrix("transitTrips", Kind.TRIPS, "B", "trips by transit")
                        .formula("T′_{ij} + s × T″_{ij}")
                        .with(ASIDE),
                (i, j) -> captive.at(i, j).plus(share.of(i, j).times(choice.at(i, j))),
                ALL_SPLIT.givesCells((i, j) -> share.of(i, j).value() * (captive.get(i, j) + choice.get(i, j))));
        Values auto = working.record(
                Quantity.matrix("autoTrips", Kind.TRIPS, "C", "trips by auto")
                        .formula("(1 − s) × T″_{ij}")
                        .with(ASIDE),
                (i, j) -> Expr.constant(1).minus(share.of(i, j)).times(choice.at(i, j)));
        working.findings().results(productions, attractions, transit, auto);
        working.findings()
                .conclude(
                        Kind.TRIPS.format(transit.grid().total()),
                        " trips go by transit, ",
                        Kind.TRIPS.format(captive.grid().total()),
                        " of them captive, and ",
                        Kind.TRIPS.format(auto.grid().total()),
                        " by auto.");
    }

    private Values table(Working working, String item, Labels rows, Labels columns, Datum datum) {
        working.nextTable();
        working.over(item, rows, columns);
        return givens.record(working, datum);
    }

    private static Values attractions(Working working, Values jobs, Values occupations, Values captives) {
        working.over("zone", jobs.rows(), occupations.columns());
        working.step("attractions", "The attractions of each group");
        Values workers = working.record(
                Quantity.matrix("occupations", Kind.COUNT, "W", "jobs by occupation")
                        .formula("Σ_k E_{ik} × p_{kj}"),
                (i, j) -> Expr.sum("", jobs.columns().size(), k -> jobs.at(i, k).times(occupations.at(k, j))));
        working.nextTable();
        working.over("zone", jobs.rows(), GROUPS);
        return working.record(
                Quantity.matrix("attractions", Kind.TRIPS, "A", "attractions")
                        .formula("Σ_k W_{ik} × 'the group’s share of occupation' k"),
                (i, group) -> Expr.sum(
                        "j",
                        captives.rows().size(),
                        k -> workers.at(i, k)
                                .times(
                                        group == 0
                                                ? captives.at(k)
                                                : Expr.constant(1).minus(captives.at(k)))));
    }

    private static Values distribute(
            Working working, int group, Values productions, Values attractions, Values friction) {
        working.step(GROUPS.get(group), "The trips of the " + GROUPS.get(group) + " riders");
        Values p = Values.of(
                Quantity.byRow("households", Kind.TRIPS, "P", "productions"),
                working.rows(),
                Vectors.of(working.rows().size(), i -> productions.get(i, group)));
        Values a = Values.of(
                Quantity.byColumn("attractions", Kind.TRIPS, "A", "attractions").headed(),
                working.columns(),
                Vectors.of(working.columns().size(), j -> attractions.get(j, group)));
        working.repeat(a);
        Values trips = Shares.distribute(
                working,
                working.record(
                        Quantity.matrix("weights", Kind.WEIGHT, "w", "weight").formula("A_j × f_{ij}"),
                        (i, j) -> a.at(j).times(friction.at(i, j))),
                p);
        Totals.record(working, trips);
        working.findings().result(GROUPS.get(group) + "Trips", trips.matrix());
        return trips;
    }
}
