package org.fourstep.internal.read;

import java.util.Locale;
import java.util.regex.Pattern;

/** The words that people put at the head of a row or a column. */
final class Headings {
    private static final Pattern ORIGIN =
            Pattern.compile("(origins?|orig|o|from|i|source|origine|origen|von|quelle)(zone|taz|id|node)?");
    private static final Pattern DESTINATION =
            Pattern.compile("(destinations?|dest|d|to|j|destino|nach|ziel)(zone|taz|id|node)?");
    private static final Pattern VALUE = Pattern.compile("trips?|flows?|demand|values?|volumes?|count");
    private static final Pattern CORNER =
            Pattern.compile("|od|zones?|taz|from.*|origin.*|ij|to(from)?|dest.*|name|label|id");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|row|col|column|present|current|base|origin|destination)?(totals?|sums?)|totale|totaal|summe|gesamt|suma|soma|somme|toplam|итого|всего|[σ∑][ijodt]{0,4}");
    private static final Pattern EXTRA = Pattern.compile(
            "(target|future|desired|predicted|forecast)(s|totals?|trips|[opda][ij])?|(growth)?factors?|growth|productions|attractions");

    private Headings() {}

    static boolean isOrigin(String cell) {
        return is(ORIGIN, cell);
    }

    static boolean isDestination(String cell) {
        return is(DESTINATION, cell);
    }

    static boolean isValue(String cell) {
        return is(VALUE, cell);
    }

    /** Whether the cell is what stands above a column of row labels. */
    static boolean isCorner(String cell) {
        return cell.isEmpty()
                || (!NumberText.isValue(cell) && (is(CORNER, cell) || cell.contains("/") || cell.contains("\\")));
    }

    static boolean isRemark(String cell) {
        return bare(cell).matches("(remark|note|comment)s?");
    }

    static boolean isTotal(String cell) {
        return is(TOTAL, cell);
    }

    /** Whether the cell heads the targets or factors that books print beside a matrix. */
    static boolean isExtra(String cell) {
        return is(EXTRA, cell);
    }

    /** Whether a heading is the given name, whatever its case, spacing or plural. */
    static boolean names(String cell, String name) {
        return bare(cell).replaceAll("s$", "").equals(bare(name).replaceAll("s$", ""));
    }

    private static boolean is(Pattern words, String cell) {
        return words.matcher(bare(cell)).matches();
    }

    private static String bare(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}∑]", "");
    }
}
