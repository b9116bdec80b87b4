package org.fourstep.internal.base;

/** Orders names as people do: numbers by their size, so that 2 comes before 11, and A2 before A11. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String left, String right) {
        int a = 0;
        int b = 0;
        while (a < left.length() && b < right.length()) {
            if (isDigit(left, a) && isDigit(right, b)) {
                a = pastZeros(left, a);
                b = pastZeros(right, b);
                int digits = digits(left, a);
                if (digits != digits(right, b)) {
                    return digits - digits(right, b);
                }
                for (; digits > 0; digits--) {
                    if (left.charAt(a++) != right.charAt(b++)) {
                        return left.charAt(a - 1) - right.charAt(b - 1);
                    }
                }
            } else if (left.charAt(a++) != right.charAt(b++)) {
                return left.charAt(a - 1) - right.charAt(b - 1);
            }
        }
        int longer = Boolean.compare(a < left.length(), b < right.length());
        return longer != 0 ? longer : left.compareTo(right);
    }

    private static int pastZeros(String text, int at) {
        return text.charAt(at) == '0' && isDigit(text, at + 1) ? pastZeros(text, at + 1) : at;
    }

    private static int digits(String text, int from) {
        int end = from;
        while (isDigit(text, end)) {
            end++;
        }
        return end - from;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
