package org.fourstep.internal.page;

/** Writes mathematics on one line, with Unicode subscripts where there are any. */
final class InlineText {
    private static final String NORMAL = "0123456789ij,+−-";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ᵢⱼ,₊₋₋";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲ,⁺⁻⁻";

    private InlineText() {}

    static String of(Inline inline) {
        if (inline instanceof Inline.Plain plain) {
            return plain.text();
        } else if (inline instanceof Inline.Letter letter) {
            return letter.text();
        } else if (inline instanceof Inline.Code code) {
            return code.text();
        } else if (inline instanceof Inline.Strong strong) {
            return of(strong.content());
        } else if (inline instanceof Inline.Explained explained) {
            return of(explained.content());
        } else if (inline instanceof Inline.Root root) {
            return "√(" + of(root.content()) + ")";
        } else if (inline instanceof Inline.Sub sub) {
            return script(of(sub.content()), LOWERED, "[", "]");
        } else if (inline instanceof Inline.Sup sup) {
            return script(of(sup.content()), RAISED, "^(", ")");
        } else if (inline instanceof Inline.Fraction fraction) {
            return of(fraction.onOneLine());
        }
        StringBuilder text = new StringBuilder();
        ((Inline.Sequence) inline).parts().forEach(part -> text.append(of(part)));
        return text.toString();
    }

    private static String script(String text, String alphabet, String open, String close) {
        StringBuilder script = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            int place = NORMAL.indexOf(text.charAt(k));
            if (place < 0) {
                return open + text + close;
            }
            script.append(alphabet.charAt(place));
        }
        return script.toString();
    }

    /** Brackets the text if one of the operators stands in it outside any brackets or bars. */
    static Inline bracketed(Inline inline, String operators) {
        String text = of(inline);
        int depth = 0;
        boolean barred = false;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            barred ^= c == '|';
            if (depth == 0 && !barred && operators.indexOf(c) >= 0) {
                return Inline.of("(", inline, ")");
            }
        }
        return inline;
    }
}
