package org.fourstep.distribution;

import java.util.List;
import org.fourstep.data.Rounding;
import org.fourstep.data.Series;
import org.fourstep.internal.record.Plan;
import org.fourstep.working.Comparison;
import org.fourstep.working.Problem;

/**
 * What the methods that scale a base matrix share: a base matrix, the future of its zones, and when to stop.
 *
 * <p>The future is given as targets ({@code productions} and {@code attractions}) or as {@code growth} factors. Lists of bare numbers go by position, a labelled {@link Series} by label.
 *
 * @param <M> the method itself
 */
public abstract sealed class GrowthMethod<M extends GrowthMethod<M>> implements Problem<GrowthSolution>
        permits UniformGrowth, AverageGrowth, Detroit, Fratar, Furness, TimeFunction {
    final GrowthGivens givens;
    private final String id;
    private final String title;

    GrowthMethod(String id, String title, GrowthGivens givens) {
        this.id = id;
        this.title = title;
        this.givens = givens;
    }

    /** The same method with other givens. */
    abstract M with(GrowthGivens other);

    /** Refuses givens that this method cannot use, and does its iterations. */
    abstract void work(GrowthTable table);

    /** The givens, with whatever this method assumes where they are silent. */
    GrowthGivens completed() {
        return givens;
    }

    /** Names the zones of a base matrix that has no labels. */
    public final M zones(Object... names) {
        return with(givens.withBase(givens.base().zones(names)));
    }

    /** The future trips from each zone: the targets of the rows. */
    public final M productions(double... trips) {
        return productions(Series.of(trips));
    }

    /** The future trips from each zone, matched by label. */
    public final M productions(Series trips) {
        return with(
                givens.withSides(new GrowthGivens.Side(trips, givens.origins().growth()), givens.destinations()));
    }

    /** The future trips to each zone: the targets of the columns. */
    public final M attractions(double... trips) {
        return attractions(Series.of(trips));
    }

    /** The future trips to each zone, matched by label. */
    public final M attractions(Series trips) {
        return with(givens.withSides(
                givens.origins(),
                new GrowthGivens.Side(trips, givens.destinations().growth())));
    }

    /** Each zone's growth factor, for its row and its column, in place of targets. One number is for every zone. */
    public final M growth(double... factors) {
        return growth(Series.of(factors));
    }

    /** Each zone's growth factor, matched by label. */
    public final M growth(Series factors) {
        if (factors.labels().size() == 1 && !factors.side().named()) {
            return with(givens.withFactor(factors.total()));
        }
        return originGrowth(factors).destinationGrowth(factors);
    }

    /** The growth factor of the trips from each zone, in place of productions. */
    public final M originGrowth(double... factors) {
        return originGrowth(Series.of(factors));
    }

    /** The growth factor of the trips from each zone, matched by label. */
    public final M originGrowth(Series factors) {
        return with(
                givens.withSides(new GrowthGivens.Side(givens.origins().targets(), factors), givens.destinations()));
    }

    /** The growth factor of the trips to each zone, in place of attractions. */
    public final M destinationGrowth(double... factors) {
        return destinationGrowth(Series.of(factors));
    }

    /** The growth factor of the trips to each zone, matched by label. */
    public final M destinationGrowth(Series factors) {
        return with(givens.withSides(
                givens.origins(), new GrowthGivens.Side(givens.destinations().targets(), factors)));
    }

    /** Scales the attractions to the total of the productions first. Without this, unequal totals are refused. */
    public final M scaleAttractions() {
        return with(givens.scalingAttractions());
    }

    /** Does exactly this many iterations. */
    public final M iterations(int count) {
        return with(givens.withStopping(givens.stopping().withIterations(count)));
    }

    /** Stops when every total is within this fraction of its target. The default is 0.001. */
    public final M tolerance(double fraction) {
        return with(givens.withStopping(givens.stopping().withTolerance(fraction)));
    }

    /** Gives up after this many iterations if the tolerance is not met. The default is 5,000. */
    public final M maxIterations(int count) {
        return with(givens.withStopping(givens.stopping().withLimit(count)));
    }

    /** Rounds as on paper, as in {@code Rounding.factors(2).trips(0)}. */
    public final M rounding(Rounding.Rule rule) {
        return with(givens.withRounding(rule));
    }

    /** Solves these givens by all five growth-factor methods, and sets the answers side by side. */
    public final Comparison compareMethods() {
        UniformGrowth uniform =
                new UniformGrowth(givens.withStopping(givens.stopping().withIterations(1)));
        Furness furness = this instanceof Furness same ? same : new Furness(givens, false);
        return Comparison.ofProblems(
                List.of(uniform, new AverageGrowth(givens), new Detroit(givens), new Fratar(givens), furness));
    }

    @Override
    public final GrowthSolution solve() {
        return new GrowthSolution(this);
    }

    @Override
    public final Plan plan() {
        return new Plan(id, title, givens.rounding(), working -> work(new GrowthTable(working, completed())));
    }

    @Override
    public final String toString() {
        return title + ", with a base matrix of " + givens.base().rowLabels().size() + " × "
                + givens.base().columnLabels().size() + ". Add .solve() to work it.";
    }
}
