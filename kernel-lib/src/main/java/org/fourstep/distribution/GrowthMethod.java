package org.fourstep.distribution;

import java.util.List;
import java.util.function.Function;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.method.Givens;
import org.fourstep.internal.method.IteratedMethod;
import org.fourstep.internal.method.Option;
import org.fourstep.internal.record.Working;
import org.fourstep.working.Comparison;

/**
 * What the methods that scale a base matrix share: a base matrix, the future of its zones, and when to stop.
 *
 * <p>The future is given as targets ({@code productions} and {@code attractions}) or as {@code growth} factors. Lists of bare numbers go by position, a labelled {@link Series} by label.
 *
 * @param <M> the method itself
 */
public abstract sealed class GrowthMethod<M extends GrowthMethod<M>> extends IteratedMethod<M, GrowthSolution>
        permits UniformGrowth, AverageGrowth, Detroit, Fratar, Furness, TimeFunction {
    private static final Option<GrowthGivens> FUTURE = new Option<>("base", "the trips of the base year");

    GrowthMethod(String id, String title, Givens givens, Function<Givens, M> copy) {
        super(id, title, givens, copy, run -> new GrowthSolution(run, copy.apply(givens)));
    }

    static Givens start(Matrix base) {
        return Givens.NONE.with(FUTURE, GrowthGivens.of(base));
    }

    private GrowthGivens future() {
        return givens.need(FUTURE);
    }

    /** Refuses givens that this method cannot use, and does its iterations. */
    abstract void work(GrowthTable table);

    /** The givens, with whatever this method assumes where they are silent. */
    GrowthGivens completed(GrowthGivens future) {
        return future;
    }

    /** Names the zones of a base matrix that has no labels. */
    public final M zones(Object... names) {
        return with(FUTURE, future().withBase(future().base().zones(names)));
    }

    /** The future trips from each zone: the targets of the rows. */
    public final M productions(double... trips) {
        return productions(Series.of(trips));
    }

    /** The future trips from each zone, matched by label. */
    public final M productions(Series trips) {
        return with(
                FUTURE,
                future().withSides(
                                new GrowthGivens.Side(trips, future().origins().growth()), future().destinations()));
    }

    /** The future trips to each zone: the targets of the columns. */
    public final M attractions(double... trips) {
        return attractions(Series.of(trips));
    }

    /** The future trips to each zone, matched by label. */
    public final M attractions(Series trips) {
        return with(
                FUTURE,
                future().withSides(
                                future().origins(),
                                new GrowthGivens.Side(
                                        trips, future().destinations().growth())));
    }

    /** Each zone's growth factor, for its row and its column, in place of targets. One number is for every zone. */
    public final M growth(double... factors) {
        return growth(Series.of(factors));
    }

    /** Each zone's growth factor, matched by label. */
    public final M growth(Series factors) {
        if (factors.labels().size() == 1 && !factors.side().named()) {
            return with(FUTURE, future().withFactor(factors.total()));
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
                FUTURE,
                future().withSides(
                                new GrowthGivens.Side(future().origins().targets(), factors), future().destinations()));
    }

    /** The growth factor of the trips to each zone, in place of attractions. */
    public final M destinationGrowth(double... factors) {
        return destinationGrowth(Series.of(factors));
    }

    /** The growth factor of the trips to each zone, matched by label. */
    public final M destinationGrowth(Series factors) {
        return with(
                FUTURE,
                future().withSides(
                                future().origins(),
                                new GrowthGivens.Side(future().destinations().targets(), factors)));
    }

    /** Scales the attractions to the total of the productions first. Without this, unequal totals are refused. */
    public final M scaleAttractions() {
        return with(FUTURE, future().scalingAttractions());
    }

    /** Solves these givens by all five growth-factor methods, and sets the answers side by side. */
    public final Comparison compareMethods() {
        return Comparison.ofProblems(List.of(
                new UniformGrowth(givens).iterations(1),
                new AverageGrowth(givens),
                new Detroit(givens),
                new Fratar(givens),
                new Furness(givens)));
    }

    @Override
    protected final int fewestIterations() {
        return 0;
    }

    @Override
    protected final void work(Working working) {
        work(new GrowthTable(working, completed(future().withStopping(stopping()))));
    }
}
