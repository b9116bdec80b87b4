package org.fourstep.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Picture;

/** Writes a page as a PDF: numbered sheets of paper, or slides. */
public final class Pdf {
    private static final double MARGIN = 54;
    private static final double SIZE = 10;

    private Pdf() {}

    public static void write(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            Fonts fonts = new Fonts(pdf, document);
            Typesetter type = new Typesetter(fonts, SIZE, Fonts.Face.PLAIN);
            boolean slides = document.setup().slides();
            double width = slides ? Slides.WIDTH : document.setup().paper().width;
            double height = slides ? Slides.HEIGHT : document.setup().paper().height;
            double margin = slides ? Slides.MARGIN : MARGIN;
            double across = width - 2 * margin;
            double down = height - 2 * margin;
            List<Box> pages = slides
                    ? new Slides(document, fonts).all()
                    : Piece.pages(Column.of(document.blocks(), document, type, across, down), down, 0.42);
            Typesetter small = type.times(slides ? 1.2 : 0.8);
            for (int k = 0; k < pages.size(); k++) {
                try (Canvas canvas = new Canvas(pdf, width, height)) {
                    pages.get(k).hung().paint(canvas, margin, margin);
                    Box.row(
                                    small.line(Inline.of(document.footer()))
                                            .fitted(0.8 * across, down)
                                            .within(0.8 * across, 0),
                                    small.line(Inline.of(k + 1, " of ", pages.size()))
                                            .within(0.2 * across, 1))
                            .paint(canvas, margin, height - 0.55 * margin);
                }
            }
            pdf.getDocumentInformation().setTitle(document.title());
            pdf.getDocumentInformation().setCreator("Fourstep");
            save(pdf, out);
        }
    }

    /** A picture on a page of its own size. */
    public static byte[] of(Picture picture) {
        try (PDDocument pdf = new PDDocument()) {
            try (Canvas canvas = new Canvas(pdf, picture.width(), picture.height())) {
                box(picture).hung().paint(canvas, 0, 0);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            save(pdf, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Box box(Picture picture) {
        return new Box(picture.width(), picture.height(), 0, (canvas, x, y) -> canvas.picture(picture, x, y));
    }

    private static void save(PDDocument pdf, OutputStream out) throws IOException {
        // The id would otherwise come from the clock, and the same page would never give the same file.
        pdf.setDocumentId(1L);
        pdf.save(out);
    }
}
