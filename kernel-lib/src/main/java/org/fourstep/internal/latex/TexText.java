package org.fourstep.internal.latex;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.internal.page.Document;

/** Escapes text, so that pdflatex prints it as it was typed. */
final class TexText {
    private static final Map<Character, String> ESCAPES = table(
            "\\\\textbackslash{} ~\\textasciitilde{} ^\\textasciicircum{} &\\& %\\% $\\$ #\\# _\\_ {\\{ }\\} <\\textless{}"
                    + " >\\textgreater{} |\\textbar{} \"\\textquotedbl{} `\\textasciigrave{} [{[} ]{]} *{*} –\\textendash{}"
                    + " —\\textemdash{} …\\dots{} ‘\\textquoteleft{} ’\\textquoteright{} “\\textquotedblleft{} ”\\textquotedblright{}"
                    + " €\\texteuro{} £\\pounds{} °\\textdegree{} §\\S{} ½\\textonehalf{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{}"
                    + " Ø\\O{} ł\\l{} Ł\\L{} đ\\dj{} Đ\\DJ{} ð\\dh{} Ð\\DH{} þ\\th{} Þ\\TH{} ı\\i{} «\\guillemotleft{} »\\guillemotright{}");
    private static final Map<Character, String> SYMBOLS = table(
            "×\\times ÷\\div −- ±\\pm ·\\cdot →\\rightarrow ≠\\neq ≤\\leq ≥\\geq ≈\\approx ∞\\infty ∫\\int √\\surd ′{}' ″{}'' ⋮\\vdots"
                    + " ⋯\\cdots ⌈\\lceil ⌉\\rceil ✓\\surd ✗\\times ∑\\Sigma α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta"
                    + " θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi"
                    + " ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega");
    // The combining marks from U+0300 on that T1 has, each with its command.
    private static final Map<Character, String> ACCENTS = table(
            "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv \u0323d \u0326c \u0327c \u0328k");
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ᵢⱼ₊₋";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲˣ⁺⁻";
    private static final Pattern ALPHABETS = Pattern.compile(
            "([Ѐ-џҐґҒғҚқҢңҮ-ұҺһӘәӨө]+)|([ΆΈ-ΊΌΎ-ΡΣ-ώ]{3,}|[ΆΈ-ΊΌΎ-ΡΣ-ώ&&[^α-ξπρσ-ωΓΔΘΛΞΠΣΦΨΩ]])|.", Pattern.DOTALL);

    private final Document document;
    private final Set<String> encodings = new TreeSet<>();

    TexText(Document document) {
        this.document = document;
    }

    /** The font encodings that the text so far needs. Others are not asked for, since not every TeX has them. */
    String encodings() {
        return Stream.concat(encodings.stream(), Stream.of("T1")).collect(Collectors.joining(","));
    }

    /** The command for a character in mathematics, if it has one. */
    static Optional<String> symbol(char character) {
        return Optional.ofNullable(SYMBOLS.get(character));
    }

    String of(String text) {
        StringBuilder out = new StringBuilder();
        Matcher run = ALPHABETS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
        while (run.find()) {
            if (run.group(1) != null || run.group(2) != null) {
                String encoding = run.group(1) != null ? "T2A" : "LGR";
                encodings.add(encoding);
                out.append("{\\fontencoding{" + encoding + "}\\fontfamily{cmr}\\selectfont " + run.group() + "}");
            } else {
                out.append(character(run.group().codePointAt(0)));
            }
        }
        // Doubled, these would join into a dash or a quotation mark.
        return out.toString().replaceAll("([-,'])(?=\\1)(?<!\\{}')", "$1{}");
    }

    private String character(int code) {
        if (Character.isISOControl(code) || Character.isSpaceChar(code)) {
            return " ";
        }
        String typed = Character.toString(code);
        char c = typed.charAt(0);
        if (ESCAPES.containsKey(c) || code < 128) {
            return ESCAPES.getOrDefault(c, typed);
        }
        if (LOWERED.indexOf(c) >= 0 || RAISED.indexOf(c) >= 0) {
            return (LOWERED.indexOf(c) >= 0 ? "\\textsubscript{" : "\\textsuperscript{")
                    + of(Normalizer.normalize(typed, Normalizer.Form.NFKC)) + "}";
        }
        return symbol(c)
                .map(command -> "\\ensuremath{" + command + "}")
                .or(() -> accented(Normalizer.normalize(typed, Normalizer.Form.NFD)))
                .orElseGet(() -> of(document.lacks(code)));
    }

    private static Optional<String> accented(String parts) {
        if (parts.length() == 1
                || parts.charAt(0) >= 128
                || !parts.chars().skip(1).allMatch(mark -> ACCENTS.containsKey((char) mark))) {
            return Optional.empty();
        }
        String letter = parts.substring(0, 1);
        for (int k = 1; k < parts.length(); k++) {
            letter = "\\" + ACCENTS.get(parts.charAt(k)) + "{" + letter + "}";
        }
        return Optional.of(letter);
    }

    private static Map<Character, String> table(String pairs) {
        return Pattern.compile(" ")
                .splitAsStream(pairs)
                .collect(Collectors.toUnmodifiableMap(pair -> pair.charAt(0), pair -> pair.substring(1)));
    }
}
