package org.fourstep.evaluation;

import static org.fourstep.internal.record.Quantity.Trait.PARTIAL;
import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Datum;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.Method;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Plot;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Keyed;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Solution;

/**
 * Brings each alternative's costs and benefits to their present worth. The result has {@code npv}, {@code benefitCost},
 * {@code annualCost}, {@code irr} and {@code best}.
 */
public final class Appraisal extends Method<Appraisal, Solution> {
    private static final Option<List<Alternative>> ALTERNATIVES =
            new Option<>("alternatives", "at least one alternative");
    private static final Datum RATE = Datum.single("rate", Kind.COEFFICIENT, "r", "discount rate", Range.FRACTION);
    private static final Datum YEARS = Datum.single("years", Kind.COUNT, "n", "years", Range.WHOLE);
    private static final Mistake UNDISCOUNTED =
            new Mistake("not-discounted", "that counts later money like today's; discount each year's");
    private static final Mistake SALVAGE_ADDED =
            new Mistake("salvage-added", "that counts the salvage as a cost; it comes off the costs");
    private static final Mistake NET_RATIO =
            new Mistake("upkeep-in-benefits", "that takes the upkeep off the benefits; here it belongs with the costs");
    private static final Mistake BY_RATIO = new Mistake(
            "best-ratio-chosen", "that has the best ratio; among exclusive schemes, the net present value decides");
    private static final int MOST_YEARS = 200;
    private static final Expr ONE = Expr.constant(1);

    private Appraisal(Givens givens) {
        super("appraisal", "Economic appraisal", givens, Appraisal::new, Solution::new);
    }

    /** Starts a problem from its alternatives, of which only one can be built. */
    public static Appraisal of(Alternative... alternatives) {
        return new Appraisal(Givens.NONE.with(ALTERNATIVES, List.of(alternatives)));
    }

    /** The yearly discount rate, as a fraction. */
    public Appraisal rate(double fraction) {
        return with(RATE, fraction);
    }

    /** The years that are counted. By default, those of the longest list of costs or benefits. */
    public Appraisal years(int count) {
        return with(YEARS, count);
    }

    @Override
    protected void work(Working working) {
        List<Alternative> all = givens.need(ALTERNATIVES);
        if (all.isEmpty()) {
            throw Checks.refuse("alternatives", "there are none. Give at least one.");
        }
        Labels names = Checks.about(
                "alternatives",
                () -> Labels.of(all.stream().map(Alternative::name).toList()));
        int listed = all.stream()
                .mapToInt(each -> Math.max(each.years("costs"), each.years("benefits")))
                .max()
                .orElse(0);
        working.over("alternative", names, Labels.NONE);
        working.givens();
        Function<String, Values> amounts = key -> working.given(
                Quantity.byRow(key, Kind.MONEY, "", Words.spaced(key)).headed(),
                Vectors.of(all.size(), i -> all.get(i).amount(key)));
        Values cost = amounts.apply("cost");
        Values upkeep = amounts.apply("yearlyCost");
        Values yearly = amounts.apply("yearlyBenefit");
        Values salvage = amounts.apply("salvage");
        Values rate = givens.record(working, RATE);
        Values years = listed > 0 ? givens.record(working, YEARS, listed) : givens.record(working, YEARS);
        if (years.get() < Math.max(1, listed) || years.get() > MOST_YEARS) {
            throw Checks.refuse(
                    "years",
                    "it is ",
                    years.get(),
                    ". Give from ",
                    Math.max(1, listed),
                    listed > 1 ? ", which the lists by year cover," : "",
                    " to 200.");
        }
        Function<String, IntFunction<Stream<Expr>>> uneven = key -> byYear(working, all, names, key, rate);
        IntFunction<Stream<Expr>> laterCosts = uneven.apply("costs");
        IntFunction<Stream<Expr>> laterBenefits = uneven.apply("benefits");
        working.findings()
                .describe(
                        "Money later is worth less than money now, so each sum is brought back to today. Yearly sums fall at the end of each year, and the salvage at the end of the last.");
        working.over("alternative", names, Labels.NONE);
        working.step("factors", "The discount factors");
        Expr discount = ONE.plus(rate.at()).pow(years.at().negated());
        Values single = working.record(
                Quantity.single("singleFactor", Kind.COEFFICIENT, "F", "worth of 1 in the last year")
                        .formula("(1 + r)^{−n}"),
                discount);
        Values series = working.record(
                Quantity.single("seriesFactor", Kind.COEFFICIENT, "S", "worth of 1 every year")
                        .formula("{1 − F}/{r}"),
                rate.get() == 0 ? years.at() : ONE.minus(single.at()).over(rate.at()),
                UNDISCOUNTED.gives(years::get).when(rate.get() > 0));
        working.step("worth", "The present worth");
        Values benefits = working.record(
                money("benefits", "B", "benefits").formula("'yearly benefit' × S"),
                i -> Expr.added(Stream.concat(Stream.of(yearly.at(i).times(series.at())), laterBenefits.apply(i))));
        IntFunction<Expr> spent = i ->
                Expr.added(Stream.concat(Stream.of(cost.at(i), upkeep.at(i).times(series.at())), laterCosts.apply(i)));
        Values costs = working.record(
                money("costs", "C", "costs").formula("'cost' + 'yearly cost' × S − 'salvage' × F"),
                i -> spent.apply(i).minus(salvage.at(i).times(single.at())),
                SALVAGE_ADDED
                        .givesEach(i -> spent.apply(i).value() + salvage.get(i) * single.get())
                        .when(salvage.sum().value() != 0));
        Values npv = working.record(
                money("npv", "N", "net present value").formula("B_i − C_i"),
                i -> benefits.at(i).minus(costs.at(i)));
        Values ratio = working.record(
                Quantity.byRow("benefitCost", Kind.FACTOR, "R", "benefit ÷ cost")
                        .headed()
                        .formula("{B_i}/{C_i}")
                        .with(PARTIAL),
                i -> costs.get(i) > 0 ? benefits.at(i).over(costs.at(i)) : Expr.because(Double.NaN, "it costs nothing"),
                NET_RATIO
                        .givesEach(i -> (benefits.get(i) - upkeep.get(i) * series.get())
                                / (costs.get(i) - upkeep.get(i) * series.get()))
                        .when(upkeep.sum().value() != 0));
        Values annual = working.record(
                money("annualCost", "A", "annual cost").formula("{C_i}/{S}"),
                i -> costs.at(i).over(series.at()));
        Values irr = working.record(
                Quantity.byRow("irr", Kind.GAP, "", "rate of return").headed().with(PARTIAL),
                i -> CashFlow.rateOfReturn(all.get(i).net((int) years.get())));
        Stream.of(npv, ratio, annual, irr, benefits, costs)
                .forEach(each -> working.findings().result(each.quantity().id(), new Keyed(each.series())));
        choose(working, npv, ratio);
        CashFlow.increments(working, benefits, costs);
        working.findings().figure("worth", "Each net present value against the discount rate", () -> {
            Plot plot = new Plot("Discount rate, %", "Net present value");
            double far = 100
                    * Math.min(
                            1,
                            1.3
                                    * Arrays.stream(irr.array())
                                            .filter(Double::isFinite)
                                            .reduce(Math.max(0.05, rate.get()), Math::max));
            all.stream()
                    .limit(6)
                    .forEach(each -> plot.curve(
                            each.name(),
                            0,
                            far,
                            percent -> CashFlow.worth(each.net((int) years.get()), percent / 100)));
            return plot.guide("Zero", 0, 0, far, 0)
                    .marks("At this rate", Vectors.filled(all.size(), 100 * rate.get()), npv.array());
        });
    }

    private static Quantity money(String id, String symbol, String noun) {
        return Quantity.byRow(id, Kind.MONEY, symbol, noun).headed();
    }

    /** Records the uneven sums among the givens, and returns each alternative's as discounted terms. */
    private static IntFunction<Stream<Expr>> byYear(
            Working working, List<Alternative> all, Labels names, String key, Values rate) {
        int years = all.stream().mapToInt(each -> each.years(key)).max().orElse(0);
        if (years > 0) {
            working.nextTable();
            working.over("year", Labels.numbered(years), names);
            working.given(
                    Quantity.matrix(key, Kind.MONEY, "", "further " + key),
                    Grid.of(years, all.size(), (year, i) -> all.get(i).inYear(key, year + 1)));
        }
        return i -> all.get(i).years(key) == 0
                ? Stream.empty()
                : Stream.of(Expr.sum(
                        "",
                        all.get(i).years(key),
                        k -> Expr.word(
                                        "a year's " + key,
                                        Kind.MONEY,
                                        k == Expr.ANY ? Double.NaN : all.get(i).inYear(key, k + 1))
                                .over(ONE.plus(rate.at()).pow(Expr.word("year", Kind.COUNT, k + 1)))));
    }

    private static void choose(Working working, Values npv, Values ratio) {
        Function<Values, Integer> highest =
                values -> IntStream.range(0, values.rows().size())
                        .reduce(0, (a, b) -> values.get(b) > values.get(a) || Double.isNaN(values.get(a)) ? b : a);
        int top = highest.apply(npv);
        working.nextTable();
        Values best = working.record(
                Quantity.choice("best", "best", npv.rows().names())
                        .shaped(Shape.SINGLE)
                        .with(ROUTINE),
                Expr.because(top + 1, "its net present value is the highest"),
                BY_RATIO.gives(() -> highest.apply(ratio) + 1).when(highest.apply(ratio) != top));
        working.findings().results(best);
        working.findings().result("worthwhile", npv.get(top) > 0);
        working.findings()
                .conclude(
                        npv.rows().size() > 1 ? "The best is " : "The scheme is ",
                        Inline.strong(Words.clip(npv.rows().get(top))),
                        ", with a net present value of ",
                        Kind.MONEY.format(npv.get(top)),
                        ".",
                        npv.get(top) < 0 ? " That is below 0, so doing nothing is better." : "");
    }
}
