package org.fourstep.survey;

import java.util.Optional;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.method.Shares;
import org.fourstep.internal.method.Totals;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/** How many of the area's households each interview stands for: for the whole area, or zone by zone. */
public final class ExpansionFactor extends Method<ExpansionFactor, Solution> {
    private static final Datum LISTED = Datum.byRow("listed", Kind.COUNT, "A", "addresses listed", Range.POSITIVE);
    private static final Datum SAMPLED = Datum.byRow("sampled", Kind.COUNT, "B", "sampled", Range.POSITIVE);
    private static final Datum INELIGIBLE =
            Datum.byRow("ineligible", Kind.COUNT, "C", "ineligible", Range.NOT_NEGATIVE);
    private static final Datum NO_RESPONSE =
            Datum.byRow("noResponse", Kind.COUNT, "D", "no response", Range.NOT_NEGATIVE);
    private static final Datum TRIPS = Datum.matrix("trips", Kind.TRIPS, "t", "sampled trips", Range.NOT_NEGATIVE);

    private static final Mistake ALL_LISTED = new Mistake(
            "ineligible-not-removed",
            "that counts every listed address; some are empty or not homes, in the same share as in the sample");
    private static final Mistake ALL_SAMPLED =
            new Mistake("non-response-ignored", "that counts those who did not answer as interviews");
    private static final Mistake INVERTED =
            new Mistake("inverted-ratio", "that is the sampling rate; the factor is households ÷ interviews");

    private ExpansionFactor(Givens givens) {
        super("expansion-factor", "Expansion factor", givens, ExpansionFactor::new, Solution::new);
    }

    /** Starts a problem from the addresses on the list: one number, for a {@code factor}, or one for each zone, for {@code factors}. */
    public static ExpansionFactor of(double... listed) {
        return of(Series.of(listed));
    }

    /** Starts a problem from each zone's listed addresses, matched by label. */
    public static ExpansionFactor of(Series listed) {
        return new ExpansionFactor(Givens.NONE.with(LISTED, listed));
    }

    /** The addresses that were picked for the sample. */
    public ExpansionFactor sampled(double... count) {
        return sampled(Series.of(count));
    }

    /** The same, matched by label. */
    public ExpansionFactor sampled(Series count) {
        return with(SAMPLED, count);
    }

    /** Those of the sample that proved to be empty or not homes. The default is none. */
    public ExpansionFactor ineligible(double... count) {
        return ineligible(Series.of(count));
    }

    /** The same, matched by label. */
    public ExpansionFactor ineligible(Series count) {
        return with(INELIGIBLE, count);
    }

    /** Those of the sample that gave no answer. The default is none. */
    public ExpansionFactor noResponse(double... count) {
        return noResponse(Series.of(count));
    }

    /** The same, matched by label. */
    public ExpansionFactor noResponse(Series count) {
        return with(NO_RESPONSE, count);
    }

    /** The sampled trips, with a row for each home zone. The result's {@code trips} are these expanded. */
    public ExpansionFactor trips(Matrix sampled) {
        return with(TRIPS, sampled);
    }

    /** Names the zones of data that has no labels. */
    public ExpansionFactor zones(Object... names) {
        return with(Givens.ZONES, Checks.names(names));
    }

    @Override
    protected void work(Working working) {
        boolean single = ((Series) givens.need(LISTED)).side().size() == 1
                && !((Series) givens.need(LISTED)).side().named();
        Shape shape = single ? Shape.SINGLE : Shape.BY_ROW;
        String at = single ? "" : "_i";
        givens.overZones(
                working,
                single
                        ? new Datum[] {TRIPS}
                        : givens.has(TRIPS)
                                ? new Datum[] {LISTED, SAMPLED, INELIGIBLE, NO_RESPONSE, TRIPS}
                                : new Datum[] {LISTED, SAMPLED, INELIGIBLE, NO_RESPONSE});
        working.givens();
        Values a = givens.record(working, LISTED.shaped(shape));
        Values b = givens.record(working, SAMPLED.shaped(shape));
        Values c = givens.record(working, INELIGIBLE.shaped(shape), 0);
        Values d = givens.record(working, NO_RESPONSE.shaped(shape), 0);
        working.nextTable();
        Optional<Values> trips = givens.recordIfGiven(working, TRIPS);
        for (int i = 0; i < a.rows().size(); i++) {
            String zone = single ? "" : "in zone " + Words.clip(a.rows().get(i)) + ", ";
            if (b.get(i) > a.get(i)) {
                throw Checks.refuse(
                        "sampled",
                        zone,
                        b.get(i),
                        " were sampled from a list of ",
                        a.get(i),
                        ". Check that the two are not swapped.");
            }
            if (c.get(i) + d.get(i) >= b.get(i)) {
                throw Checks.refuse(
                        "sampled",
                        zone,
                        "of the ",
                        b.get(i),
                        " sampled, ",
                        c.get(i),
                        " are ineligible and ",
                        d.get(i),
                        " did not answer, which leaves no interview. Correct the figures, or merge the zone with another.");
            }
        }
        working.findings()
                .describe(
                        "Some listed addresses are not homes. The sample shows what share, allowing for those among the ones that did not answer. The homes that are left are shared among the interviews.");
        working.step("factor", "The factor");
        Values homes = working.record(
                Quantity.of("eligible", shape, Kind.COUNT, "H", "eligible households")
                        .headed()
                        .formula("A − (C + {C × D}/{B}) × {A}/{B}"),
                i -> a.at(i)
                        .minus(c.at(i)
                                .plus(c.at(i).times(d.at(i)).over(b.at(i)))
                                .times(a.at(i).over(b.at(i)))),
                ALL_LISTED.givesEach(a::get));
        Values interviews = working.record(
                Quantity.of("interviews", shape, Kind.COUNT, "I", "interviews")
                        .headed()
                        .formula("B − C − D"),
                i -> b.at(i).minus(c.at(i)).minus(d.at(i)),
                ALL_SAMPLED.givesEach(i -> b.get(i) - c.get(i)));
        Values factor = working.record(
                Quantity.of(single ? "factor" : "factors", shape, Kind.FACTOR, "F", "expansion factor")
                        .headed()
                        .formula("{H" + at + "}/{I" + at + "}"),
                i -> homes.at(i).over(interviews.at(i)),
                INVERTED.givesEach(i -> interviews.get(i) / homes.get(i)));
        working.findings().results(factor);
        if (single) {
            working.findings().conclude("Each interview stands for ", Kind.FACTOR.format(factor.get()), " households.");
        }
        trips.ifPresent(sampled -> {
            working.step("expansion", "The expanded trips");
            working.repeat(factor);
            Values expanded = working.derive(
                    Shares.TRIPS.formula("t_{ij} × F" + at),
                    sampled,
                    Grid.scaling(true, Vectors.of(sampled.rows().size(), i -> factor.get(single ? 0 : i))),
                    (i, j) -> sampled.at(i, j).times(factor.at(single ? 0 : i)));
            Totals.record(working, expanded);
            working.findings().results(expanded);
            working.findings()
                    .conclude(
                            "The ",
                            Kind.TRIPS.format(sampled.grid().total()),
                            " sampled trips stand for ",
                            Kind.TRIPS.format(expanded.grid().total()),
                            ".");
        });
    }
}
