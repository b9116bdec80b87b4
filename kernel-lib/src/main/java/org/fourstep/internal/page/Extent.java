package org.fourstep.internal.page;

import java.util.stream.IntStream;

/**
 * How much of a large thing a page shows.
 *
 * @param whole the longest side of a matrix that is shown whole
 * @param corner how much of a longer side is shown
 * @param lines the most rows of a plain table
 * @param foldedCells roughly how many cells the folded middle of a long run may hold
 */
public record Extent(int whole, int corner, int lines, int foldedCells) {
    /** For a notebook. The recorder always holds this much of the steps that are shown. */
    public static final Extent SCREEN = new Extent(20, 6, 60, 2500);

    /** For a file or a terminal. */
    public static final Extent FILE = new Extent(50, 10, 1000, 200_000);

    /** For printed pages, which cannot fold. */
    public static final Extent PAPER = new Extent(50, 10, 1000, 700);

    /** For slides. */
    public static final Extent SLIDE = new Extent(20, 6, 60, 700);

    /** For a spreadsheet. */
    public static final Extent SHEET = new Extent(400, 10, 100_000, 500_000);

    /** Everything, for tables that are data and not a picture. */
    public static final Extent ALL = new Extent(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** How many places of a side are shown. */
    public int shown(int side) {
        return side <= whole ? side : corner;
    }

    /** No more than this, and no more than another. */
    public Extent within(Extent other) {
        return whole <= other.whole ? this : other;
    }

    /** About half as much, for a page that came out too heavy. */
    public Extent halved() {
        return new Extent(
                Math.max(2, whole / 2),
                Math.max(2, Math.min(corner, whole / 2)),
                Math.max(4, lines / 2),
                foldedCells / 2);
    }

    /** The rows of a long table that are shown: its start, -1 for the gap, and its end. */
    public int[] ends(int count) {
        if (count <= lines) {
            return IntStream.range(0, count).toArray();
        }
        int each = Math.max(2, lines / 6);
        return IntStream.rangeClosed(0, 2 * each)
                .map(k -> k < each ? k : k == each ? -1 : count - 1 - (2 * each - k))
                .toArray();
    }
}
