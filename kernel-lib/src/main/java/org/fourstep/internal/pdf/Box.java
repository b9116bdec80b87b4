package org.fourstep.internal.pdf;

import java.io.IOException;
import java.util.List;

/** Something set, which reaches so far above and below its baseline. */
record Box(double width, double above, double below, Painter painter) {
    /** Draws from the left end of the baseline. */
    @FunctionalInterface
    interface Painter {
        void paint(Canvas canvas, double x, double y) throws IOException;
    }

    static Box space(double width, double height) {
        return new Box(width, height, 0, (canvas, x, y) -> {});
    }

    static Box rule(double width, double thickness) {
        return new Box(
                width, thickness, 0, (canvas, x, y) -> canvas.fill(x, y - thickness, width, thickness, Canvas.BLACK));
    }

    /** Boxes side by side on one baseline. */
    static Box row(List<Box> boxes) {
        return boxes.size() == 1
                ? boxes.get(0)
                : new Box(
                        boxes.stream().mapToDouble(Box::width).sum(),
                        boxes.stream().mapToDouble(Box::above).max().orElse(0),
                        boxes.stream().mapToDouble(Box::below).max().orElse(0),
                        (canvas, x, y) -> {
                            double left = x;
                            for (Box box : boxes) {
                                box.paint(canvas, left, y);
                                left += box.width;
                            }
                        });
    }

    static Box row(Box... boxes) {
        return row(List.of(boxes));
    }

    /** Boxes one under another, on the baseline of the first. */
    static Box stack(List<Box> boxes) {
        if (boxes.size() <= 1) {
            return boxes.isEmpty() ? space(0, 0) : boxes.get(0);
        }
        double above = boxes.get(0).above;
        return new Box(
                boxes.stream().mapToDouble(Box::width).max().orElse(0),
                above,
                boxes.stream().mapToDouble(Box::height).sum() - above,
                (canvas, x, y) -> {
                    double top = y - above;
                    for (Box box : boxes) {
                        box.paint(canvas, x, top + box.above);
                        top += box.height();
                    }
                });
    }

    static Box stack(Box... boxes) {
        return stack(List.of(boxes));
    }

    double height() {
        return above + below;
    }

    void paint(Canvas canvas, double x, double y) throws IOException {
        painter.paint(canvas, x, y);
    }

    Box raised(double by) {
        return new Box(width, above + by, below - by, (canvas, x, y) -> paint(canvas, x, y - by));
    }

    /** This with its top on the baseline. */
    Box hung() {
        return raised(-above);
    }

    /** This in a wider box: at its left for 0, and at its right for 1. */
    Box within(double wider, double side) {
        return new Box(wider, above, below, (canvas, x, y) -> paint(canvas, x + side * (wider - width), y));
    }

    Box padded(double across, double down) {
        return new Box(width + 2 * across, above + down, below + down, (canvas, x, y) -> paint(canvas, x + across, y));
    }

    /** This with something drawn behind it. */
    Box over(Painter ground) {
        return new Box(width, above, below, (canvas, x, y) -> {
            ground.paint(canvas, x, y);
            paint(canvas, x, y);
        });
    }

    Box scaled(double factor) {
        return new Box(
                factor * width, factor * above, factor * below, (canvas, x, y) -> canvas.scaled(factor, x, y, painter));
    }

    /** This, shrunk if it has to be. */
    Box fitted(double mostWide, double mostHigh) {
        double factor = Math.min(mostWide / width, mostHigh / height());
        return factor < 0.9999 ? scaled(factor) : this;
    }
}
