package org.fourstep.distribution;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.method.Checks;

/** Bands of cost of one width. Band k, from 0, runs from above k widths up to and including k + 1. */
final class Bands {
    private static final int MOST = 1000;
    private static final int USUAL = 12;

    private Bands() {}

    static int of(double cost, double width) {
        return (int) Math.max(0, Math.ceil((cost - Numbers.TIE) / width) - 1);
    }

    /** How many bands reach a cost. */
    static int count(double largest, double width) {
        if (largest / width > MOST) {
            throw Checks.refuse(
                    "band",
                    "a width of ",
                    width,
                    " cuts costs of up to ",
                    largest,
                    " into more than 1,000 bands. Give a wider one, in the units of the costs.");
        }
        return of(largest, width) + 1;
    }

    /** A round width that covers some costs in a dozen bands, or in fewer if so many would be mostly empty. */
    static double usualWidth(DoubleSummaryStatistics costs) {
        double least = costs.getMax() > 0 ? costs.getMax() / Math.max(5, Math.min(USUAL, costs.getCount() / 3)) : 1;
        double unit = Math.pow(10, Math.floor(Math.log10(least)));
        return Numbers.tidy(unit
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * unit >= least)
                        .findFirst()
                        .orElse(10));
    }

    static String label(int band, double width) {
        return Numbers.plain(band * width) + " to " + Numbers.plain((band + 1) * width);
    }

    static Labels labels(int count, double width) {
        return Labels.of(
                IntStream.range(0, count).mapToObj(band -> label(band, width)).toList());
    }
}
