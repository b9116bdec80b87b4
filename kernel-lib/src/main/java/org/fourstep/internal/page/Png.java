package org.fourstep.internal.page;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A picture as a PNG.
 *
 * @param width the width to show it at
 */
public record Png(int width, String base64) {
    public static final String NO_FONTS =
            "The picture cannot be drawn, because this Java has no fonts or no graphics library. "
                    + "Install a full JDK, fontconfig and a font such as DejaVu Sans.";

    /** The image, at twice the size for sharp screens unless that is too heavy. Empty where Java cannot draw. */
    public static Optional<Png> of(Supplier<Picture> source, int mostCharacters) {
        if (!canDraw()) {
            return Optional.empty();
        }
        Picture picture = source.get();
        double scale = Math.min(2, 3000.0 / Math.max(picture.width(), picture.height()));
        String png = png(picture, scale);
        while (png.length() > mostCharacters && scale > 0.1) {
            scale *= Math.min(0.8, Math.sqrt((double) mostCharacters / png.length()));
            png = png(picture, scale);
        }
        return Optional.of(new Png(picture.width(), png));
    }

    public static boolean canDraw() {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                            .getStringBounds("0", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
            // Which of these a machine with no fonts throws depends on its JDK.
            return false;
        }
    }

    private static String png(Picture picture, double scale) {
        return Base64.getEncoder().encodeToString(bytes(picture, scale));
    }

    public static byte[] bytes(Picture picture, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(picture.width() * scale),
                (int) Math.ceil(picture.height() * scale),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        picture.painter().accept(graphics);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
