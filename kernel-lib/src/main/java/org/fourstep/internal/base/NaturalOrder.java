package org.fourstep.internal.base;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders names as people do: numbers by their size, so that 2 comes before 11, and A2 before A11. */
public final class NaturalOrder {
    private static final Pattern PIECE = Pattern.compile("\\d+|\\D+");

    private NaturalOrder() {}

    public static int compare(String left, String right) {
        Matcher a = PIECE.matcher(left);
        Matcher b = PIECE.matcher(right);
        while (a.find() && b.find()) {
            boolean numbers = isDigit(a.group()) && isDigit(b.group());
            int order = numbers
                    ? new BigInteger(a.group()).compareTo(new BigInteger(b.group()))
                    : a.group().compareTo(b.group());
            if (order != 0) {
                return order;
            }
        }
        int longer = Long.compare(
                PIECE.matcher(left).results().count(),
                PIECE.matcher(right).results().count());
        return longer != 0 ? longer : left.compareTo(right);
    }

    private static boolean isDigit(String piece) {
        return piece.charAt(0) >= '0' && piece.charAt(0) <= '9';
    }
}
