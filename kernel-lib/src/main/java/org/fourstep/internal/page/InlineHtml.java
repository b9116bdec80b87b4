package org.fourstep.internal.page;

/** Writes text and mathematics as HTML that needs no script. */
final class InlineHtml {
    private static final String LETTER = "<i style=\"font-family:Cambria,Georgia,serif;font-size:1.1em\">";

    private InlineHtml() {}

    static void write(Inline inline, StringBuilder out) {
        if (inline instanceof Inline.Plain plain) {
            // A prime would touch the italic letter before it.
            out.append(plain.text().matches("[′″]") ? "&#8202;" : "").append(text(plain.text()));
        } else if (inline instanceof Inline.Letter letter) {
            out.append(LETTER).append(text(letter.text())).append("</i>");
        } else if (inline instanceof Inline.Code code) {
            out.append("<code>").append(text(code.text())).append("</code>");
        } else if (inline instanceof Inline.Strong strong) {
            wrap("<b>", strong.content(), "</b>", out);
        } else if (inline instanceof Inline.Explained explained) {
            wrap("<span title=\"" + attribute(explained.tooltip()) + "\">", explained.content(), "</span>", out);
        } else if (inline instanceof Inline.Root root) {
            wrap(
                    "√<span style=\"display:inline-block;padding:1px 2px 0;border-top:1px solid;border-left:1px solid\">",
                    root.content(),
                    "</span>",
                    out);
        } else if (inline instanceof Inline.Sub sub) {
            wrap("<sub style=\"line-height:0\">", sub.content(), "</sub>", out);
        } else if (inline instanceof Inline.Sup sup) {
            wrap("<sup style=\"line-height:0\">", sup.content(), "</sup>", out);
        } else if (inline instanceof Inline.Fraction fraction) {
            out.append("<span style=\"display:inline-block;vertical-align:middle;text-align:center\">");
            wrap(
                    "<span style=\"display:block;padding:0 3px 2px;border-bottom:1px solid\">",
                    fraction.above(),
                    "</span>",
                    out);
            wrap("<span style=\"display:block;padding:0 3px\">", fraction.below(), "</span></span>", out);
        } else {
            ((Inline.Sequence) inline).parts().forEach(part -> write(part, out));
        }
    }

    /** Escapes text for an attribute. */
    static String attribute(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    // Jupyter hands outputs to MathJax, which does not pair delimiters across elements.
    private static String text(String text) {
        return attribute(text)
                .replace("$", "<span>$</span>")
                .replace("\\", "<span>\\</span>")
                .replace("\n", "<br>");
    }

    private static void wrap(String open, Inline content, String close, StringBuilder out) {
        out.append(open);
        write(content, out);
        out.append(close);
    }
}
