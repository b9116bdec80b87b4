package org.fourstep.survey;

import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Records;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Observations;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.read.Column;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;
import tech.tablesaw.api.Table;

/**
 * Classes each trip of a diary as home-based work, home-based other or not home-based, and finds where it is produced
 * and attracted.
 */
public final class TripDiary extends Method<TripDiary, Solution> {
    private static final Option<Records> TRIPS = new Option<>("trips", "the diary");
    private static final List<String> COLUMNS = List.of("from", "to", "fromActivity", "toActivity");
    private static final List<String> PURPOSES = List.of("HBW", "HBO", "NHB");
    private static final Mistake OUTWARD_ONLY = new Mistake(
            "return-not-home-based", "a trip is home-based if either end is the home, so the way back is too");
    private static final Mistake ORIGIN = new Mistake(
            "origin-for-production",
            "that goes by the direction of travel; a home-based trip is produced at the home end, whichever way it runs");

    private TripDiary(Givens givens) {
        super("trip-diary", "Trip diary", givens, TripDiary::new, Solution::new);
    }

    /**
     * Starts a problem from records with the columns from, to, fromActivity and toActivity. Any activity but home and
     * work counts as "other". The result has {@code purposes}, {@code productions} and {@code attractions}.
     */
    public static TripDiary of(Records trips) {
        return new TripDiary(Givens.NONE.with(TRIPS, trips));
    }

    /** Starts a problem from a Tablesaw table with those columns. */
    public static TripDiary of(Table trips) {
        return of(Records.from(trips));
    }

    /** The zones, in order. By default they are those that the diary names. */
    public TripDiary zones(Object... names) {
        return with(Givens.ZONES, Checks.names(names));
    }

    @Override
    protected void work(Working working) {
        Records diary = givens.need(TRIPS);
        List<Column> columns = COLUMNS.stream()
                .map(name -> Observations.column(diary, "trips", name))
                .toList();
        Observations trips = new Observations(working, diary, List.of(), columns);
        Labels zones = givens.find(Givens.ZONES)
                .orElseGet(() -> Labels.sorted(columns.stream()
                        .limit(2)
                        .flatMap(column -> IntStream.range(0, trips.size()).mapToObj(i -> trips.text(column, i)))
                        .collect(Collectors.toSet())));
        Labels.checkCount(zones.size(), "The diary");
        working.over("trip", trips.labels(), Labels.NONE);
        working.givens();
        Values from = zone(working, trips, columns.get(0), zones);
        Values to = zone(working, trips, columns.get(1), zones);
        Values leaving = trips.givenWords(working, columns.get(2));
        Values reaching = trips.givenWords(working, columns.get(3));
        IntPredicate fromHome = i -> is(leaving, i, "home");
        IntPredicate homeward = i -> is(reaching, i, "home") && !fromHome.test(i);
        if (IntStream.range(0, trips.size()).noneMatch(fromHome.or(homeward))) {
            working.findings()
                    .warn(
                            "No activity is 'home', so no trip is home-based. Write the two activities that matter as 'home' and 'work'.");
        }
        working.findings()
                .describe(
                        "A trip with the home at either end is home-based: HBW if the other end is work, and otherwise HBO. It is produced at the home, whichever way it runs. Any other trip is NHB, and is produced at its origin.");

        working.step("purposes", "Each trip's purpose and ends");
        Stream.of(from, to, leaving, reaching).forEach(working::repeat);
        IntFunction<Expr> purpose = i -> !fromHome.or(homeward).test(i)
                ? Expr.because(3, "neither end is the home")
                : is(leaving, i, "work") || is(reaching, i, "work")
                        ? Expr.because(1, "it joins home and work")
                        : Expr.because(2, "one end is the home, and the other is not work");
        Values purposes = working.record(
                Quantity.choice("purposes", "purpose", PURPOSES).headed(),
                purpose,
                OUTWARD_ONLY.givesEach(
                        i -> homeward.test(i) ? 3 : purpose.apply(i).value()));
        IntPredicate reversed = i -> homeward.test(i) && purposes.get(i) != 3;
        Values produced = working.record(
                Quantity.choice("producedAt", "produced at", zones.names()).headed(),
                i -> Expr.because(
                        (reversed.test(i) ? to : from).get(i),
                        purposes.get(i) == 3 ? "that is its origin" : "the home is there"),
                ORIGIN.givesEach(from::get));
        Values attracted = working.record(
                Quantity.choice("attractedTo", "attracted to", zones.names()).headed(),
                i -> Expr.because((reversed.test(i) ? from : to).get(i), "that is its other end"),
                ORIGIN.givesEach(to::get));
        List<String> others = Stream.of(leaving, reaching)
                .flatMap(column -> column.quantity().words().stream())
                .filter(word -> !word.matches("(?i)home|work"))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            working.note("These activities count as other: ", Words.list(others), ".");
        }
        working.findings().results(purposes);

        working.over("zone", zones, Labels.of(PURPOSES));
        working.step("trip ends", "The trip ends of each zone");
        count(working, "productions", "produced there", produced, purposes);
        working.nextTable();
        count(working, "attractions", "attracted there", attracted, purposes);
        working.findings().result("zones", zones.names());
        trips.report(working.findings());
    }

    private static Values zone(Working working, Observations trips, Column column, Labels zones) {
        return working.given(
                Quantity.choice(column.name(), column.name(), zones.names()), Vectors.of(trips.size(), i -> {
                    String name = trips.text(column, i);
                    if (!zones.has(name)) {
                        throw new FourstepException(trips.place(column, i) + ": " + Words.quote(name)
                                + " is not one of the zones. " + Words.suggest(name, zones.names()));
                    }
                    return zones.placeOf(name, "zone") + 1;
                }));
    }

    private static boolean is(Values activities, int trip, String activity) {
        return activities.quantity().format(activities.get(trip)).equalsIgnoreCase(activity);
    }

    private static void count(Working working, String id, String what, Values zones, Values purposes) {
        double[][] counts = new double[working.rows().size()][PURPOSES.size()];
        for (int i = 0; i < zones.rows().size(); i++) {
            if (zones.get(i) > 0 && purposes.get(i) > 0) {
                counts[(int) zones.get(i) - 1][(int) purposes.get(i) - 1]++;
            }
        }
        Values table = working.record(
                Quantity.matrix(id + "ByPurpose", Kind.COUNT, "", id).with(ROUTINE),
                (i, j) -> Expr.because(counts[i][j], "that many " + PURPOSES.get(j) + " trips are " + what));
        working.findings().results(Totals.rows(working, table, id), table);
    }
}
