package org.fourstep.internal.latex;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;

/** Writes a run of text, with its formulas as real mathematics. */
record TexInline(TexText text) {
    private static final Pattern ARITHMETIC = Pattern.compile("[-\\d\\s.,%()\\[\\]+−×÷=|→…ΣΠΔ∫′″±/<>≠⌈⌉·]*");
    // About as many characters as fill the room beside an equation's name.
    private static final int WIDE = 55;
    private static final Inline SPACE = Inline.of(" ");

    /** {@code display} sets fractions at full size, and takes all arithmetic for mathematics. */
    String of(Inline inline, boolean display) {
        List<Inline> parts = Pages.parts(inline);
        StringBuilder out = new StringBuilder();
        int k = 0;
        while (k < parts.size()) {
            int end = k;
            while (end < parts.size() && (isMathematics(parts.get(end)) || isArithmetic(parts.get(end)))) {
                end++;
            }
            List<Inline> run = parts.subList(k, Math.max(end, k + 1));
            if (end > k
                    && run.stream()
                            .anyMatch(part -> isMathematics(part)
                                    || (display && !part.asText().isBlank()))) {
                Inline whole = new Inline.Sequence(run);
                boolean operator = whole.asText().matches(" [+−×÷=→].*");
                out.append(whole.asText().startsWith(" ") && !operator ? " " : "")
                        .append(display ? "$\\displaystyle " : "$")
                        .append(operator ? "{}" : "")
                        .append(math(whole).strip())
                        .append(whole.asText().endsWith(" ") ? "$ " : "$");
            } else {
                run.forEach(part -> out.append(words(part)));
            }
            k += run.size();
        }
        return out.toString();
    }

    private static boolean isMathematics(Inline part) {
        return !(part instanceof Inline.Plain || part instanceof Inline.Code || part instanceof Inline.Strong);
    }

    private static boolean isArithmetic(Inline part) {
        return part instanceof Inline.Plain plain
                && ARITHMETIC.matcher(plain.text()).matches()
                && !plain.text().matches("[.,] ?");
    }

    private String words(Inline part) {
        if (part instanceof Inline.Strong strong) {
            return "\\textbf{" + of(strong.content(), false) + "}";
        }
        return part instanceof Inline.Code ? "\\texttt{" + text.of(part.asText()) + "}" : text.of(part.asText());
    }

    private String math(Inline inline) {
        StringBuilder out = new StringBuilder();
        boolean scripted = true;
        List<Inline> parts = Pages.parts(inline);
        for (int k = 0; k < parts.size(); k++) {
            Inline part = parts.get(k);
            // TeX spaces operators itself, but not one name from the next.
            boolean between = k > 0
                    && k + 1 < parts.size()
                    && !parts.get(k - 1).asText().matches(".*[+−×÷=]")
                    && !parts.get(k + 1).asText().matches("[+−×÷=].*");
            boolean script = part instanceof Inline.Sub || part instanceof Inline.Sup;
            // A script needs something to hang on, and TeX refuses two of a kind on one letter.
            out.append(script && scripted ? "{}" : "").append(between && part.equals(SPACE) ? "\\," : atom(part));
            scripted = script;
        }
        return out.toString();
    }

    private String atom(Inline part) {
        if (part instanceof Inline.Sub sub) {
            return "_{" + script(sub.content()) + "}";
        } else if (part instanceof Inline.Sup sup) {
            return "^{" + math(sup.content()) + "}";
        } else if (part instanceof Inline.Root root) {
            return fitted("\\sqrt{" + math(root.content()) + "}", part);
        } else if (part instanceof Inline.Fraction fraction) {
            return fitted("\\frac{" + math(fraction.above()) + "}{" + math(fraction.below()) + "}", part);
        } else if (part instanceof Inline.Letter letter) {
            return letter(letter.text());
        }
        return isArithmetic(part) ? arithmetic(part.asText()) : "\\text{" + words(part) + "}";
    }

    /** A subscript is mostly labels, so a dash in it is no minus. */
    private String script(Inline inline) {
        return Pages.parts(inline).stream()
                .map(part -> part instanceof Inline.Plain plain && !plain.text().matches("[\\d,−]*")
                        ? "\\text{" + words(part) + "}"
                        : atom(part))
                .collect(Collectors.joining());
    }

    private String letter(String letter) {
        return switch (letter) {
            case "ȳ" -> "\\bar{y}";
            case "ŷ" -> "\\hat{y}";
            default ->
                letter.matches("[A-Za-z]+")
                        ? letter
                        : TexText.symbol(letter.charAt(0))
                                .map(command -> command + " ")
                                .orElseGet(() -> "\\textit{" + text.of(letter) + "}");
        };
    }

    private static String fitted(String math, Inline part) {
        return part.asText().length() > WIDE ? "\\fourstepfit[0.9]{$\\displaystyle " + math + "$}" : math;
    }

    private static String arithmetic(String typed) {
        return typed.replaceAll("\\s+", " ")
                .chars()
                .mapToObj(c -> switch (c) {
                    case '%' -> "\\%";
                    case '…' -> "\\dots ";
                    default ->
                        TexText.symbol((char) c).map(command -> command + " ").orElse(Character.toString(c));
                })
                .collect(Collectors.joining())
                .replaceAll(" +", " ");
    }
}
