package org.fourstep.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.fourstep.internal.page.Document;

/** The fonts of one PDF. They come from the jar, so a page is the same on every computer. */
final class Fonts {
    enum Face {
        PLAIN("SansCondensed"),
        BOLD("SansCondensed-Bold"),
        LETTER("Serif-Italic"),
        CODE("SansMono");

        private final String file;

        Face(String name) {
            this.file = "/net/sf/jasperreports/fonts/dejavu/DejaVu" + name + ".ttf";
        }
    }

    private record Loaded(TrueTypeFont outlines, PDType0Font embedded, Map<Integer, Double> widths) {}

    private final PDDocument pdf;
    private final Document document;
    private final Map<Face, Loaded> loaded = new EnumMap<>(Face.class);

    Fonts(PDDocument pdf, Document document) {
        this.pdf = pdf;
        this.document = document;
    }

    /** Text on one line. What its face lacks is set in the plain one, and what that lacks as a code. */
    Box text(String text, Face wanted, double size) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
        Face face = composed.codePoints().allMatch(c -> width(wanted, c) >= 0) ? wanted : Face.PLAIN;
        String shown = composed.codePoints()
                .mapToObj(c -> width(face, c) >= 0 ? Character.toString(c) : document.lacks(c))
                .collect(Collectors.joining());
        return new Box(
                size * shown.codePoints().mapToDouble(c -> width(face, c)).sum(),
                0.92 * size,
                0.3 * size,
                (canvas, x, y) -> canvas.text(shown, load(face).embedded(), size, x, y));
    }

    /** In ems, or below 0 for a character that cannot be set. */
    private double width(Face face, int character) {
        Loaded font = load(face);
        return font.widths().computeIfAbsent(character, c -> {
            try {
                int glyph = font.outlines().getUnicodeCmapLookup().getGlyphId(c);
                // Scripts that run leftwards would come out backwards.
                return glyph == 0 || Bidi.requiresBidi(Character.toChars(c), 0, Character.charCount(c))
                        ? -1.0
                        : (double) font.outlines().getAdvanceWidth(glyph)
                                / font.outlines().getUnitsPerEm();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Loaded load(Face wanted) {
        return loaded.computeIfAbsent(wanted, face -> {
            try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(face.file), face.file)) {
                TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
                // Ligatures would change the widths that were measured.
                outlines.setEnableGsub(false);
                return new Loaded(outlines, PDType0Font.load(pdf, outlines, true), new HashMap<>());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
