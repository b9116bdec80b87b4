package org.fourstep.distribution;

import java.util.DoubleSummaryStatistics;
import org.fourstep.FourstepException;
import org.fourstep.data.Curve;
import org.fourstep.internal.base.Grid;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.Vectors;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.method.Checks;
import org.fourstep.internal.method.Curves;
import org.fourstep.internal.method.Range;
import org.fourstep.internal.page.Notation;
import org.fourstep.internal.page.Plot;
import org.fourstep.internal.record.Expr;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.record.Working;
import org.jspecify.annotations.Nullable;

/** How the will to travel falls as the cost rises. Immutable. */
public final class Friction {
    private static final Quantity FACTORS = Quantity.matrix("frictionFactors", Kind.FACTOR, "f", "friction factor");
    private static final Mistake INVERTED = new Mistake(
            "friction-inverted", "that rises with the cost; friction must fall, so the exponent is negative");
    private static final Mistake NO_POWER =
            new Mistake("power-forgotten", "that is 1 ÷ cost; raise the cost to its power first");

    private final double power;
    private final double exponential;
    private final @Nullable Curve table;
    private final double band;
    private final double[] banded;

    private Friction(double power, double exponential, @Nullable Curve table, double band, double... banded) {
        this.power = power;
        this.exponential = exponential;
        this.table = table;
        this.band = band;
        this.banded = banded;
    }

    /** One over the cost to a power: {@code power(2)} is the inverse square. */
    public static Friction power(double power) {
        return tanner(power, 0);
    }

    /** e to the power of −β × cost. */
    public static Friction exponential(double beta) {
        return tanner(0, beta);
    }

    /** The product of the two. Here the power may be negative, for friction that first rises and then falls. */
    public static Friction tanner(double power, double exponential) {
        if (Range.ANY.checked("friction", "exponential", exponential) < 0
                || (Range.ANY.checked("friction", "power", power) < 0 && exponential == 0)) {
            double given = exponential < 0 ? exponential : power;
            throw Checks.refuse(
                    "friction",
                    "the parameter is ",
                    given,
                    ", which would make far zones more attractive than near ones. The formula has the minus sign already: give ",
                    -given,
                    ".");
        }
        return new Friction(power, exponential, null, 0);
    }

    /** Pairs of a cost and its factor, read between by straight lines: {@code table(1, 82, 2, 52, 3, 50)}. */
    public static Friction table(double... pairs) {
        return table(Curve.of(pairs));
    }

    /** The same, from a curve. */
    public static Friction table(Curve factors) {
        Curves.check("friction", factors, Range.NOT_NEGATIVE);
        return new Friction(0, 0, factors, 0);
    }

    /** One factor for each band of cost, from 0 up. A cost on an edge belongs to the band below. */
    public static Friction bands(double width, double... factors) {
        if (factors.length == 0) {
            throw Checks.refuse("friction", "the bands have no factors. Give one for each.");
        }
        return new Friction(
                0,
                0,
                null,
                Range.POSITIVE.checked("friction", "band", width),
                Vectors.of(
                        factors.length, k -> Range.NOT_NEGATIVE.checked("friction", "factor " + (k + 1), factors[k])));
    }

    /** The factor at a cost. */
    public double at(double cost) {
        if (!covers(Range.NOT_NEGATIVE.checked("cost", "", cost))) {
            throw new FourstepException(Words.capital(outside("the cost", cost)));
        }
        return factor(cost);
    }

    private boolean covers(double cost) {
        return table != null
                ? table.covers(cost)
                : band > 0 ? Bands.of(cost, band) < banded.length : cost > 0 || power <= 0;
    }

    private String outside(String what, double cost) {
        if (table != null) {
            return table.outside("the friction table", what, cost);
        }
        return band > 0
                ? Checks.sentence(
                        "the friction's bands end at ",
                        band * banded.length,
                        ", but ",
                        what,
                        " is ",
                        cost,
                        ". Add factors that far.")
                : what
                        + " is 0, and a power law divides by it. Give a small cost, such as half that to the nearest zone, or - for no travel.";
    }

    private double factor(double cost) {
        if (table != null) {
            return table.at(cost);
        }
        return band > 0
                ? banded[Bands.of(cost, band)]
                : (power == 0 ? 1 : Math.pow(cost, -power)) * (exponential == 0 ? 1 : Math.exp(-exponential * cost));
    }

    /** The factors of a row of costs, which {@link #check} has passed. A pair with no cost gets 0. */
    void fill(double[] costs, double[] factors) {
        for (int j = 0; j < costs.length; j++) {
            factors[j] = Double.isNaN(costs[j]) ? 0 : factor(costs[j]);
        }
    }

    /** Refuses a cost that has no factor, naming its zones. */
    void check(Values costs) {
        Grid grid = costs.grid();
        for (int i = 0; i < grid.height() && (table != null || band > 0 || power > 0); i++) {
            double[] row = grid.row(i);
            for (int j = 0; j < row.length; j++) {
                if (!Double.isNaN(row[j]) && !covers(row[j])) {
                    throw Checks.refuse("costs", outside("the cost " + TripEnds.pair(costs, i, j), row[j]));
                }
            }
        }
    }

    /** Shows this among the givens. */
    void given(Working working) {
        Labels rows = working.rows();
        Labels columns = working.columns();
        if (table != null) {
            Curves.given(
                    working,
                    table,
                    "cost",
                    FACTORS.named("friction", "friction factor").symbol(""));
        } else if (band > 0) {
            working.nextTable();
            working.over("cost", Bands.labels(banded.length, band), Labels.NONE);
            working.given(
                    Quantity.byRow("friction", Kind.FACTOR, "", "friction factor")
                            .headed(),
                    banded);
        } else {
            working.state("The friction factor is ", Notation.math("f_{ij} = " + formula()), ".");
        }
        working.over("zone", rows, columns);
    }

    private String formula() {
        if (table != null || band > 0) {
            return table != null ? "'the table at' c_{ij}" : "'the factor of the band of' c_{ij}";
        }
        String decay = "e^{" + Numbers.plain(0 - exponential).replace('-', '−') + " × c_{ij}}";
        return power == 0
                ? decay
                : "c_{ij}^{" + Numbers.plain(-power).replace('-', '−') + "}" + (exponential == 0 ? "" : " × " + decay);
    }

    /** Records the factor of each pair. */
    Values record(Working working, Values costs) {
        check(costs);
        boolean law = table == null && band == 0;
        return working.derive(
                FACTORS.formula(formula()),
                costs,
                (i, from, to) -> fill(from, to),
                (i, j) -> derivation(costs.at(i, j)),
                Route.all(
                        INVERTED.givesCells((i, j) -> Double.isNaN(costs.get(i, j)) ? 0 : 1 / factor(costs.get(i, j)))
                                .when(law && power + exponential > 0),
                        NO_POWER.givesCells((i, j) -> Double.isNaN(costs.get(i, j)) ? 0 : 1 / costs.get(i, j))
                                .when(power > 0 && power != 1 && exponential == 0)));
    }

    private Expr derivation(Expr cost) {
        if (Double.isNaN(cost.value())) {
            return Expr.because(0, "there is no travel between the two");
        }
        if (table != null) {
            return Curves.read("friction", table, cost, "the cost");
        }
        if (band > 0) {
            return Expr.because(
                    factor(cost.value()), "the cost is in the band " + Bands.label(Bands.of(cost.value(), band), band));
        }
        Expr decay = Expr.constant(0 - exponential).times(cost).exp();
        Expr law = cost.pow(Expr.constant(0 - power));
        return power == 0 ? decay : exponential == 0 ? law : law.times(decay);
    }

    /** The curve over the span of some costs. */
    Plot plot(Values costs) {
        DoubleSummaryStatistics span = TripLengths.span(costs);
        Plot plot = new Plot("Cost", "Friction factor");
        return table != null
                ? plot.line("Friction", table.places(), table.values())
                : plot.curve("Friction", span.getMin(), span.getMax(), this::factor);
    }

    @Override
    public String toString() {
        if (table != null) {
            return "A friction table of " + Words.count(table.places().length, "point");
        }
        return band > 0
                ? "Friction in " + Words.count(banded.length, "band") + " of " + Numbers.plain(band)
                : Notation.math("f_{ij} = " + formula()).asText();
    }
}
