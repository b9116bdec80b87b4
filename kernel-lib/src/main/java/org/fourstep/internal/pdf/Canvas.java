package org.fourstep.internal.pdf;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.fourstep.internal.page.Picture;

/** One page of a PDF, to draw on. */
final class Canvas implements AutoCloseable {
    static final int BLACK = 0;

    private final PDDocument pdf;
    private final PDPageContentStream page;

    /** Adds a page. */
    Canvas(PDDocument pdf, double width, double height) throws IOException {
        PDPage sheet = new PDPage(new PDRectangle((float) width, (float) height));
        pdf.addPage(sheet);
        this.pdf = pdf;
        this.page = new PDPageContentStream(pdf, sheet);
        transform(1, 0, height);
    }

    void text(String text, PDFont font, double size, double x, double y) throws IOException {
        page.beginText();
        page.setFont(font, (float) size);
        page.newLineAtOffset((float) x, (float) -y);
        page.showText(text);
        page.endText();
    }

    void fill(double x, double top, double width, double height, int rgb) throws IOException {
        page.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f);
        page.addRect((float) x, (float) -(top + height), (float) width, (float) height);
        page.fill();
        page.setNonStrokingColor(0f);
    }

    /** A thin line through points, given as x, y, x, y and so on. */
    void line(double thickness, double... points) throws IOException {
        page.setLineWidth((float) thickness);
        page.moveTo((float) points[0], (float) -points[1]);
        for (int k = 2; k < points.length; k += 2) {
            page.lineTo((float) points[k], (float) -points[k + 1]);
        }
        page.stroke();
    }

    void frame(double x, double top, double width, double height, double thickness) throws IOException {
        page.setLineWidth((float) thickness);
        page.addRect((float) x, (float) -(top + height), (float) width, (float) height);
        page.stroke();
    }

    void scaled(double factor, double x, double y, Box.Painter painter) throws IOException {
        page.saveGraphicsState();
        transform(factor, x, -y);
        painter.paint(this, 0, 0);
        page.restoreGraphicsState();
    }

    /** A picture as lines and not dots, at a point to its pixel, from its bottom left corner. */
    void picture(Picture picture, double x, double y) throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(pdf, picture.width(), picture.height());
        picture.painter().accept(graphics);
        graphics.dispose();
        scaled(1, x, y, (canvas, left, bottom) -> page.drawForm(graphics.getXFormObject()));
    }

    private void transform(double scale, double x, double y) throws IOException {
        page.transform(new org.apache.pdfbox.util.Matrix((float) scale, 0, 0, (float) scale, (float) x, (float) y));
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
