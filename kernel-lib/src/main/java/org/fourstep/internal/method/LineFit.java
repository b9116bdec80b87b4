package org.fourstep.internal.method;

import static org.fourstep.internal.record.Quantity.Trait.BARE;
import static org.fourstep.internal.record.Quantity.Trait.ROUTINE;

import java.util.List;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;

/** A straight line by least squares, as it is fitted on paper: the steps {@code sums} and {@code fit}. */
public record LineFit(Values intercept, Values slope) {
    private static final Quantity XY =
            Quantity.byRow("xy", Kind.NUMBER, "xy", "product").with(ROUTINE, BARE);
    private static final Quantity XX =
            Quantity.byRow("xx", Kind.NUMBER, "x^2", "square of x").with(ROUTINE, BARE);
    private static final Quantity YY =
            Quantity.byRow("yy", Kind.NUMBER, "y^2", "square of y").with(ROUTINE, BARE);
    private static final Quantity COUNT =
            Quantity.single("n", Kind.COUNT, "n", "observations").with(ROUTINE);
    private static final Quantity SLOPE = Quantity.single("slope", Kind.COEFFICIENT, "b", "slope")
            .formula("{n × Σ xy − Σ x × Σ y}/{n × Σ x^2 − (Σ x)^2}");
    private static final Quantity INTERCEPT =
            Quantity.single("intercept", Kind.COEFFICIENT, "a", "intercept").formula("{Σ y − b × Σ x}/{n}");

    private static final Mistake SQUARED_SUM =
            new Mistake("sum-squared", "that squares the sum; square each value first, then add");
    private static final Mistake PRODUCT_OF_SUMS =
            new Mistake("product-of-sums", "that multiplies the two sums; multiply each pair first, then add");
    private static final Mistake SWAPPED = new Mistake(
            "variables-swapped",
            "that fits x on y; the variable to be predicted is y, and the denominator holds only x");
    private static final Mistake NO_COUNT =
            new Mistake("count-forgotten", "that leaves out n, the number of observations");
    private static final Mistake ADDED =
            new Mistake("slope-term-added", "that adds the slope's term; take it away from the mean of y");

    /** Records the two steps, on the recorder's present rows. The x values must not all be the same. */
    public static LineFit record(Working working, Values xs, Values ys) {
        working.step("sums", "The sums");
        Values x = xs.as(Quantity.byRow("x", Kind.NUMBER, "x", "x").with(BARE));
        Values y = ys.as(Quantity.byRow("y", Kind.NUMBER, "y", "y").with(BARE));
        working.repeat(x);
        working.repeat(y);
        Values xy = working.record(XY, i -> x.at(i).times(y.at(i)));
        Values xx = working.record(XX, i -> x.at(i).squared());
        Values yy = working.record(YY, i -> y.at(i).squared());
        Expr sumX = working.total(x, "sumX", "sum of x").at();
        Expr sumY = working.total(y, "sumY", "sum of y").at();
        Expr sumXy = working.total(
                        xy,
                        "sumXY",
                        "sum of xy",
                        PRODUCT_OF_SUMS.gives(() -> sumX.times(sumY).value()))
                .at();
        Expr sumXx = working.total(
                        xx,
                        "sumXX",
                        "sum of x²",
                        SQUARED_SUM.gives(() -> sumX.squared().value()))
                .at();
        Expr sumYy = working.total(yy, "sumYY", "sum of y²").at();
        Expr n = working.record(COUNT, Expr.because(x.rows().size(), "the table has that many rows"))
                .at();

        working.step("fit", "The line");
        Expr above = n.times(sumXy).minus(sumX.times(sumY));
        Expr formula = above.over(n.times(sumXx).minus(sumX.squared()));
        // The formula loses digits when x is large beside its spread, but a student's sums must go through it.
        double value = working.isMarking()
                ? formula.value()
                : new LeastSquares(List.of(x.array(), y.array()))
                        .fit(List.of(0))
                        .coefficients()[1];
        Values slope = working.record(
                SLOPE,
                new double[] {value},
                i -> formula,
                SWAPPED.gives(
                        () -> above.over(n.times(sumYy).minus(sumY.squared())).value()),
                NO_COUNT.gives(() -> sumXy.minus(sumX.times(sumY))
                        .over(sumXx.minus(sumX.squared()))
                        .value()));
        Expr rise = slope.at().times(sumX);
        return new LineFit(
                working.record(
                        INTERCEPT,
                        sumY.minus(rise).over(n),
                        ADDED.gives(() -> sumY.plus(rise).over(n).value()),
                        NO_COUNT.gives(() -> sumY.minus(rise).value())),
                slope);
    }

    public Expr at(Expr x) {
        return intercept.at().plus(slope.at().times(x));
    }
}
