package org.fourstep.generation;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;
import static org.fourstep.internal.record.Quantity.Trait.UNROUNDED;

import java.util.List;
import java.util.Optional;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** A zone's trips, from its households in each category and that category's rate. The result has {@code byRow} and {@code trips}. */
public final class CategoryTrips extends Method<CategoryTrips, Solution> {
    private static final Datum HOUSEHOLDS =
            Datum.matrix("households", Kind.COUNT, "H", "households", Range.NOT_NEGATIVE);
    private static final Datum ROW_SHARES =
            Datum.byRow("rowShares", Kind.SHARE, "p", "share of the households", Range.FRACTION);
    private static final Datum COLUMN_SHARES =
            Datum.matrix("columnShares", Kind.SHARE, "q", "shares within each row", Range.FRACTION);
    private static final Datum RATES = Datum.matrix(
                    "rates", Kind.RATE, "r", "trips for each household", Range.NOT_NEGATIVE)
            .withGaps();
    private static final Datum PURPOSES =
            Datum.matrix("purposeShares", Kind.SHARE, "s", "shares by purpose", Range.FRACTION);
    private static final Mistake NO_ROW_SHARE = new Mistake(
            "row-share-forgotten", "that puts all the households in this row; multiply by the row's share too");
    private static final Mistake MEAN_RATE =
            new Mistake("rates-averaged", "that uses the mean of the row's rates; each cell has its own");

    private CategoryTrips(Givens givens) {
        super("category-trips", "Trips by category", givens, CategoryTrips::new, Solution::new);
    }

    /** Starts a problem from the households in each category. */
    public static CategoryTrips of(Matrix households) {
        return new CategoryTrips(Givens.NONE.with(HOUSEHOLDS, households));
    }

    /** Starts a problem from all the zone's households, which {@code rowShares} and {@code columnShares} divide. */
    public static CategoryTrips of(double households) {
        return new CategoryTrips(Givens.NONE.with(HOUSEHOLDS, households));
    }

    /** The share of the households in each row, such as an income group. */
    public CategoryTrips rowShares(double... shares) {
        return rowShares(Series.of(shares));
    }

    /** The same, matched by label. */
    public CategoryTrips rowShares(Series shares) {
        return with(ROW_SHARES, shares);
    }

    /** Within each row, the share in each column, such as a number of cars. */
    public CategoryTrips columnShares(Matrix shares) {
        return with(COLUMN_SHARES, shares);
    }

    /** The trips of one household in each category. */
    public CategoryTrips rates(Matrix trips) {
        return with(RATES, trips);
    }

    /** A row for each purpose, with its share of the trips of each row of categories. The result has {@code byPurpose}. */
    public CategoryTrips purposeShares(Matrix shares) {
        return with(PURPOSES, shares);
    }

    @Override
    protected void work(Working working) {
        boolean counted = givens.need(HOUSEHOLDS) instanceof Matrix;
        if (counted && (givens.has(ROW_SHARES) || givens.has(COLUMN_SHARES))) {
            throw Checks.refuse(
                    "households",
                    "they are given by category, and so are their shares. Give one number of households with the shares, or leave the shares out.");
        }
        Labels rows = givens.rows(HOUSEHOLDS, ROW_SHARES, COLUMN_SHARES, RATES);
        Labels columns = givens.columns(HOUSEHOLDS, COLUMN_SHARES, RATES);
        working.over("category", rows, columns);
        working.givens();
        Values given = givens.record(working, counted ? HOUSEHOLDS : HOUSEHOLDS.shaped(Shape.SINGLE));
        List<Values> shares = counted
                ? List.of()
                : List.of(givens.record(working, ROW_SHARES), givens.record(working, COLUMN_SHARES));
        if (!counted) {
            Checks.addUp(working, shares.get(0));
            Checks.addUp(working, shares.get(1), true);
        }
        working.nextTable();
        Values rates = givens.record(working, RATES);
        working.nextTable();
        working.over("purpose", givens.rows(PURPOSES), rows);
        Optional<Values> purposes = givens.recordIfGiven(working, PURPOSES);
        purposes.ifPresent(all -> Checks.addUp(working, all, false));
        working.findings()
                .describe(
                        "Households of one category are taken to make trips at one rate, now and in the future. Only their numbers change.");

        working.over("category", rows, columns);
        Values households = counted ? given : divide(working, given, shares.get(0), shares.get(1));
        working.step("trips", "The trips of each category");
        Values trips = working.record(
                Shares.TRIPS.formula("H_{ij} × r_{ij}"),
                (i, j) -> trips(households, rates, i, j),
                MEAN_RATE
                        .givesCells(
                                (i, j) -> households.get(i, j) * rates.rowSum(i).value() / columns.size())
                        .when(columns.size() > 1));
        Values byRow = Totals.rows(working, trips, "byRow");
        Values total = working.record(
                Quantity.single("total", Kind.TRIPS, "T", "all trips").with(ROUTINE, UNROUNDED), byRow.sum());
        working.findings().results(byRow);
        working.findings().result("trips", total.get());
        working.findings().conclude("The zone produces ", Kind.TRIPS.format(total.get()), " trips.");
        purposes.ifPresent(all -> byPurpose(working, all, byRow));
    }

    private static Values divide(Working working, Values all, Values rowShares, Values columnShares) {
        working.step("households", "The households of each category");
        Values households = working.record(
                HOUSEHOLDS.quantity().formula("H × p_i × q_{ij}"),
                (i, j) -> all.at().times(rowShares.at(i)).times(columnShares.at(i, j)),
                NO_ROW_SHARE.givesCells((i, j) -> all.get() * columnShares.get(i, j)));
        Totals.record(working, households);
        return households;
    }

    private static Expr trips(Values households, Values rates, int i, int j) {
        if (!Double.isNaN(rates.get(i, j))) {
            return households.at(i, j).times(rates.at(i, j));
        }
        if (households.get(i, j) > 0) {
            throw Checks.refuse(
                    "rates",
                    "row ",
                    Words.clip(rates.rows().get(i)),
                    ", column ",
                    Words.clip(rates.columns().get(j)),
                    " has no rate, but ",
                    households.get(i, j),
                    " households. Give it one, read from its neighbours if the survey had none.");
        }
        return Expr.because(0, "the category has no households");
    }

    private static void byPurpose(Working working, Values shares, Values byRow) {
        working.over("purpose", shares.rows(), shares.columns());
        working.step("purposes", "The trips for each purpose");
        Values totals = byRow.as(
                Quantity.byColumn("byRow", Kind.TRIPS, "T", "trips of the row").heading("Trips"));
        working.repeat(totals);
        Values trips = working.record(
                Shares.TRIPS.formula("s_{ij} × T_j"), (i, j) -> shares.at(i, j).times(totals.at(j)));
        working.findings()
                .result(
                        "byPurpose",
                        new Keyed(Totals.rows(working, trips, "byPurpose").series()));
    }
}
