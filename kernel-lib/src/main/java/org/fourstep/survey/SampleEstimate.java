package org.fourstep.survey;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Shape;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/**
 * The step {@code estimate} of each design. Every standard error allows for the share of the population that was drawn.
 *
 * @param freedom the degrees of freedom of the standard error
 */
record SampleEstimate(Values mean, Values error, int freedom) {
    private static final Quantity MEAN = Quantity.single("estimate", Kind.NUMBER, "ȳ", "estimate");
    private static final Quantity ERROR = Quantity.single("standardError", Kind.NUMBER, "'SE'", "standard error");
    private static final Quantity VARIANCE = Quantity.single("variance", Kind.NUMBER, "v", "variance");
    private static final Mistake BY_N =
            new Mistake("divided-by-n", "that divides by n; a sample's variance divides by n − 1");
    private static final Mistake DEVIATION = new Mistake(
            "deviation-for-error",
            "that is the spread of the values; the mean's standard error divides the variance by n");
    private static final Expr ONE = Expr.constant(1);

    static SampleEstimate simple(Working working, Values y, int population) {
        working.findings()
                .describe("Every one of the $N$ records has the same chance of being among the $n$ that are drawn.");
        working.step("estimate", "The estimate");
        int size = y.rows().size();
        Expr n = Expr.symbol("n", Kind.COUNT, size);
        Values mean = working.record(MEAN.formula("{Σ_i y_i}/{n}"), y.sum().over(n));
        Expr squares = Expr.sum("i", size, i -> y.at(i).minus(mean.at()).squared());
        Values variance = working.record(
                VARIANCE.formula("{Σ_i (y_i − ȳ)^2}/{n − 1}"),
                squares.over(n.minus(ONE)),
                BY_N.gives(() -> squares.value() / size));
        return new SampleEstimate(
                mean,
                working.record(
                        ERROR.formula("√{(1 − {n}/{N}) × {v}/{n}}"),
                        ofMean(n, Expr.symbol("N", Kind.COUNT, population), variance.at())
                                .sqrt(),
                        DEVIATION.gives(() -> Math.sqrt(variance.get()))),
                size - 1);
    }

    static SampleEstimate stratified(Working working, SampleFrame frame, int[][] drawn) {
        working.findings()
                .describe(
                        "Each stratum is sampled on its own, in proportion to its size but with two records at least. Only the spread within the strata is left to cause error.");
        working.over("stratum", frame.groups(), Labels.NONE);
        working.step("estimate", "The estimate");
        Values all = working.given(
                Quantity.byRow("sizes", Kind.COUNT, "N", "size").headed().with(Quantity.Trait.KNOWN),
                Vectors.of(drawn.length, frame::sizeOf));
        Values n = working.given(
                Quantity.byRow("drawn", Kind.COUNT, "n", "drawn").headed().with(Quantity.Trait.KNOWN),
                Vectors.of(drawn.length, h -> drawn[h].length));
        Values weights = working.record(
                Quantity.byRow("weights", Kind.SHARE, "W", "weight").headed().formula("{N_i}/{N}"),
                h -> all.at(h).over(Expr.symbol("N", Kind.COUNT, frame.population())));
        Values means = working.record(
                Quantity.byRow("means", Kind.NUMBER, "ȳ", "mean").headed(),
                h -> sum(frame, drawn[h], y -> y).over(n.at(h)));
        Values variances = working.record(
                VARIANCE.named("variances", "variance").shaped(Shape.BY_ROW).headed(),
                h -> drawn[h].length == 1
                        ? Expr.because(0, "its one record is drawn")
                        : sum(frame, drawn[h], y -> y.minus(means.at(h)).squared())
                                .over(n.at(h).minus(ONE)));
        working.nextTable();
        Values mean = working.record(
                MEAN.formula("Σ_i W_i × ȳ_i"),
                Expr.sum("i", drawn.length, h -> weights.at(h).times(means.at(h))));
        return new SampleEstimate(
                mean,
                working.record(
                        ERROR.formula("√{Σ_i W_i^2 × (1 − {n_i}/{N_i}) × {v_i}/{n_i}}"),
                        Expr.sum(
                                        "i",
                                        drawn.length,
                                        h -> weights.at(h).squared().times(ofMean(n.at(h), all.at(h), variances.at(h))))
                                .sqrt()),
                Math.max(1, (int) n.sum().value() - drawn.length));
    }

    static SampleEstimate cluster(Working working, SampleFrame frame, int[][] drawn) {
        working.findings()
                .describe(
                        "Of the $N$ clusters, $n$ are drawn, and every record in them is used. That is cheap, but neighbours are alike, so the error is larger. $M$ is the mean size of all the clusters.");
        working.over(
                "cluster",
                Labels.of(Arrays.stream(drawn)
                        .map(rows -> frame.groups().get(frame.groupOf(rows[0])))
                        .toList()),
                Labels.NONE);
        working.step("estimate", "The estimate");
        Values sizes = working.given(
                Quantity.byRow("sizes", Kind.COUNT, "m", "size").headed().with(Quantity.Trait.KNOWN),
                Vectors.of(drawn.length, c -> drawn[c].length));
        Values totals = working.record(
                Quantity.byRow("totals", Kind.NUMBER, "t", "total").headed(), c -> sum(frame, drawn[c], y -> y));
        working.nextTable();
        Expr n = Expr.symbol("n", Kind.COUNT, drawn.length);
        int clusters = frame.groups().size();
        Values mean =
                working.record(MEAN.formula("{Σ_i t_i}/{Σ_i m_i}"), totals.sum().over(sizes.sum()));
        Values variance = working.record(
                VARIANCE.formula("{Σ_i (t_i − ȳ × m_i)^2}/{n − 1}"),
                Expr.sum(
                                "i",
                                drawn.length,
                                c -> totals.at(c)
                                        .minus(mean.at().times(sizes.at(c)))
                                        .squared())
                        .over(n.minus(ONE)));
        return new SampleEstimate(
                mean,
                working.record(
                        ERROR.formula("{√{(1 − {n}/{N}) × {v}/{n}}}/{M}"),
                        ofMean(n, Expr.symbol("N", Kind.COUNT, clusters), variance.at())
                                .sqrt()
                                .over(Expr.symbol("M", Kind.NUMBER, (double) frame.population() / clusters))),
                drawn.length - 1);
    }

    private static Expr ofMean(Expr drawn, Expr all, Expr variance) {
        return ONE.minus(drawn.over(all)).times(variance.over(drawn));
    }

    private static Expr sum(SampleFrame frame, int[] rows, UnaryOperator<Expr> term) {
        return Expr.sum(
                "",
                rows.length,
                k -> term.apply(Expr.symbol("y", Kind.NUMBER, k == Expr.ANY ? Double.NaN : frame.value(rows[k]))));
    }
}
