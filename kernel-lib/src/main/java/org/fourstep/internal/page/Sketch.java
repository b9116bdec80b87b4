package org.fourstep.internal.page;

import java.util.List;

/**
 * What a drawing of a network shows.
 *
 * @param legend samples of the lines, whose labels say what each means
 * @param small whether it is one of several that stand side by side
 */
public record Sketch(String title, List<Spot> spots, List<Line> lines, List<Line> legend, boolean small) {
    /** A node. Its y rises up the page, and its caption stands beside it. */
    public record Spot(String name, double x, double y, String caption, boolean marked) {}

    /** A link between two spots, by their places. One that runs both ways has no arrow. */
    public record Line(int from, int to, boolean arrow, Ink ink, double width, String label) {
        public static Line sample(Ink ink, double width, String label) {
            return new Line(0, 0, false, ink, width, label);
        }
    }

    /** The colours of lines. Those of load darken as it rises, so they need no colour vision and survive a photocopier. */
    public enum Ink {
        FAINT(0xc9c9c9),
        PLAIN(0x6b6b6b),
        UNRATED(0x9a9a9a),
        CHOSEN(0x0b62a8),
        LIGHT_LOAD(0x9cc7e4),
        MEDIUM_LOAD(0xe69f00),
        NEARLY_FULL(0xc4500a),
        OVERFULL(0x4d1450),
        LESS(0x56b4e9),
        MORE(0xa8400a);

        final int rgb;

        Ink(int rgb) {
            this.rgb = rgb;
        }
    }

    public Picture picture() {
        return new SketchPainter(this).picture();
    }
}
