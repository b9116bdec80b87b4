package org.fourstep.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fourstep.internal.base.Words;

/** Paints a sketch. It has its own white ground, so that labels can blank the lines behind them in any theme. */
final class SketchPainter {
    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
    private static final Color TEXT = new Color(0x222222);
    private static final Color MARKED = new Color(Sketch.Ink.CHOSEN.rgb);
    private static final double[] ALONG = {0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75};
    private static final int LONGEST_NAME = 14;

    private final Sketch sketch;
    private final SketchFrame frame;
    private final List<Rectangle2D> nodes = new ArrayList<>();

    SketchPainter(Sketch sketch) {
        this.sketch = sketch;
        this.frame = new SketchFrame(sketch);
        for (int k = 0; frame.named && k < sketch.spots().size(); k++) {
            double size = sketch.small() ? 20 : 26;
            nodes.add(around(frame.points.get(k), Math.max(size, width(name(k), BOLD) + size / 2.5), size));
        }
    }

    Picture picture() {
        return new Picture(frame.width, frame.height, this::paint);
    }

    private void paint(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.WHITE);
        g.fill(new RoundRectangle2D.Double(0, 0, frame.width, frame.height, 10, 10));
        List<Integer> faintFirst = IntStream.range(0, sketch.lines().size())
                .boxed()
                .sorted(Comparator.comparing(k -> sketch.lines().get(k).ink()))
                .toList();
        faintFirst.forEach(k -> line(g, sketch.lines().get(k), frame.arcs.get(k)));
        List<Rectangle2D> taken = new ArrayList<>(nodes);
        for (int k = 0; frame.labelled && k < sketch.lines().size(); k++) {
            label(g, sketch.lines().get(k), frame.arcs.get(k), taken);
        }
        for (int k = 0; k < nodes.size(); k++) {
            node(g, k, taken);
        }
        for (int k = 0; !frame.named && k < sketch.spots().size(); k++) {
            if (sketch.spots().get(k).marked()) {
                g.setColor(TEXT);
                g.fill(around(frame.points.get(k), 7, 7));
            }
        }
        write(g, sketch.title(), PLAIN, TEXT, new Point2D.Double(10 + width(sketch.title(), PLAIN) / 2, 14));
        legend(g);
    }

    private void line(Graphics2D g, Sketch.Line line, Arc arc) {
        double width = frame.named ? line.width() : line.width() * 0.55;
        g.setColor(new Color(line.ink().rgb));
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        if (!frame.named || !line.arrow()) {
            g.draw(arc.upTo(1));
            return;
        }
        double tip = arc.last(1, point -> !nodes.get(line.to()).contains(point));
        double base = arc.last(tip, point -> point.distance(arc.at(tip)) >= 7 + 0.7 * width);
        g.draw(arc.upTo(Math.min(tip, base + 0.01)));
        g.fill(Arc.arrowhead(arc.at(base), arc.at(tip), 3 + 0.6 * width));
    }

    private void label(Graphics2D g, Sketch.Line line, Arc arc, List<Rectangle2D> taken) {
        if (!line.label().isEmpty()) {
            Rectangle2D box = freest(
                    Arrays.stream(ALONG).mapToObj(t -> around(arc.at(t), width(line.label(), PLAIN) + 5, 15)), taken);
            g.setColor(Color.WHITE);
            g.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6));
            write(g, line.label(), PLAIN, line.ink() == Sketch.Ink.FAINT ? Color.GRAY : TEXT, centre(box));
        }
    }

    private void node(Graphics2D g, int k, List<Rectangle2D> taken) {
        Sketch.Spot spot = sketch.spots().get(k);
        Rectangle2D box = nodes.get(k);
        var pill = new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), box.getHeight(), box.getHeight());
        g.setColor(spot.marked() ? MARKED : Color.WHITE);
        g.fill(pill);
        g.setColor(spot.marked() ? MARKED : TEXT);
        g.setStroke(new BasicStroke(1.2f));
        g.draw(pill);
        write(g, name(k), BOLD, spot.marked() ? Color.WHITE : TEXT, centre(box));
        if (frame.labelled && !spot.caption().isEmpty()) {
            double wide = width(spot.caption(), BOLD) + 2;
            Stream<Rectangle2D> places = IntStream.of(0, 4, 1, 7, 3, 5, 2, 6)
                    .mapToObj(eighth -> around(
                            new Point2D.Double(
                                    box.getCenterX()
                                            + Math.round(Math.sin(eighth * Math.PI / 4))
                                                    * (box.getWidth() + wide + 2)
                                                    / 2,
                                    box.getCenterY() - Math.round(Math.cos(eighth * Math.PI / 4)) * 22.0),
                            wide,
                            14));
            write(g, spot.caption(), BOLD, MARKED, centre(freest(places, taken)));
        }
    }

    /** Takes the first of the places that covers the least. */
    private Rectangle2D freest(Stream<Rectangle2D> places, List<Rectangle2D> taken) {
        Rectangle2D page = new Rectangle2D.Double(0, SketchFrame.LINE_OF_TEXT, frame.width, frame.height);
        Rectangle2D best = places.min(Comparator.comparingLong(box -> 10
                                * taken.stream().filter(box::intersects).count()
                        + (page.contains(box) ? 0 : 10)
                        + frame.arcs.stream().filter(arc -> arc.crosses(box)).count()))
                .orElseThrow();
        taken.add(best);
        return best;
    }

    private void legend(Graphics2D g) {
        double x = 10;
        double y = frame.height - 14;
        for (Sketch.Line sample : sketch.legend()) {
            g.setColor(new Color(sample.ink().rgb));
            g.setStroke(new BasicStroke(
                    (float) (frame.named ? sample.width() : sample.width() * 0.55),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND));
            g.draw(new Line2D.Double(x, y, x + 22, y));
            write(g, sample.label(), PLAIN, TEXT, new Point2D.Double(x + 27 + width(sample.label(), PLAIN) / 2, y));
            x += 42 + width(sample.label(), PLAIN);
        }
    }

    private String name(int spot) {
        String name = Words.clip(sketch.spots().get(spot).name());
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    private static void write(Graphics2D g, String text, Font font, Color colour, Point2D centre) {
        g.setFont(font);
        g.setColor(colour);
        g.drawString(text, (float) (centre.getX() - width(text, font) / 2), (float) (centre.getY() + 4.4));
    }

    private static double width(String text, Font font) {
        return font.getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    private static Point2D centre(Rectangle2D box) {
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    private static Rectangle2D around(Point2D centre, double width, double height) {
        return new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - height / 2, width, height);
    }
}
