package org.fourstep.internal.page;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Numbers;

/** Wraps a page as one HTML file, with a style for printing. */
public final class HtmlFile {
    private static final double PAPER_PIXELS = 650;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>%s</title>
            <style>
            body { font: 15px system-ui, sans-serif; max-width: 64em; margin: 2em auto; padding: 0 1em }
            @page { size: %s; margin: 18mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif } }
            @media print {
              body { font-size: 10pt; max-width: none; margin: 0; padding: 0; print-color-adjust: exact }
              div { overflow: visible !important }
              table { zoom: var(--fit, 1) }
              h1, h2 { break-after: avoid }
              table, tr, img { break-inside: avoid }
              summary { display: none !important }
              details::details-content { content-visibility: visible }
            }
            </style></head><body>
            """;

    private HtmlFile() {}

    public static String of(Document document) {
        return HEAD.formatted(
                        InlineHtml.attribute(document.title()), document.setup().paper())
                + HtmlPage.fragment(document.blocks(), Integer.MAX_VALUE)
                + "\n</body></html>\n";
    }

    /** A browser cuts off what is wider than the paper, so a wide table says how far to shrink. */
    static String shrinking(Block.Tabular table) {
        double pixels = IntStream.range(0, table.rows().get(0).size())
                .map(j -> table.rows().stream()
                        .filter(row -> j < row.size())
                        .flatMap(row -> Pattern.compile(" ")
                                .splitAsStream(row.get(j).content().asText()))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0))
                .mapToDouble(characters -> 20 + 9.0 * Math.max(4, characters))
                .sum();
        return pixels <= PAPER_PIXELS ? "" : ";--fit:" + Numbers.fixed(PAPER_PIXELS / pixels, 2);
    }
}
