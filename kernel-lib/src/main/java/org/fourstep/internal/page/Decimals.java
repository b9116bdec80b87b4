package org.fourstep.internal.page;

import java.util.Arrays;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Numbers;

/** Picks the decimals that the numbers of one table share. */
public final class Decimals {
    private Decimals() {}

    /** As few as show every value in full, and no more than the kind usually gets. */
    public static int of(Kind kind, double[] values) {
        int needed = 0;
        double largest = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                needed = Math.max(needed, Numbers.decimalsOf(value));
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return Math.min(needed, kind.decimalsFor(largest));
    }

    /** The same, for the top left of a matrix. */
    public static int of(Kind kind, Cells values, int height, int width) {
        double[] corner = new double[Math.min(height, Extent.FILE.whole()) * Math.min(width, Extent.FILE.whole())];
        int across = Math.min(width, Extent.FILE.whole());
        Arrays.setAll(corner, k -> values.get(k / across, k % across));
        return of(kind, corner);
    }
}
