package org.fourstep.internal.page;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The course of a line between two spots. It bows to the right of its travel by so many pixels. */
record Arc(Point2D from, Point2D to, double bow) {
    private static final int STEPS = 60;

    private Point2D control() {
        double length = Math.max(1e-9, from.distance(to));
        return new Point2D.Double(
                (from.getX() + to.getX()) / 2 - 2 * bow * (to.getY() - from.getY()) / length,
                (from.getY() + to.getY()) / 2 + 2 * bow * (to.getX() - from.getX()) / length);
    }

    /** The point a fraction of the way along. */
    Point2D at(double t) {
        Point2D c = control();
        double u = 1 - t;
        return new Point2D.Double(
                u * u * from.getX() + 2 * u * t * c.getX() + t * t * to.getX(),
                u * u * from.getY() + 2 * u * t * c.getY() + t * t * to.getY());
    }

    /** The last fraction of the way, up to a limit, whose point passes a test. */
    double last(double limit, Predicate<Point2D> test) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> limit * (STEPS - k) / STEPS)
                .filter(t -> test.test(at(t)))
                .findFirst()
                .orElse(0);
    }

    boolean crosses(java.awt.Shape box) {
        return IntStream.range(1, STEPS).anyMatch(k -> box.contains(at((double) k / STEPS)));
    }

    java.awt.Shape upTo(double t) {
        Point2D c = control();
        Point2D end = at(t);
        return new QuadCurve2D.Double(
                from.getX(),
                from.getY(),
                from.getX() + t * (c.getX() - from.getX()),
                from.getY() + t * (c.getY() - from.getY()),
                end.getX(),
                end.getY());
    }

    static java.awt.Shape arrowhead(Point2D base, Point2D tip, double halfWidth) {
        double scale = halfWidth / Math.max(1e-9, base.distance(tip));
        double dx = (tip.getY() - base.getY()) * scale;
        double dy = (base.getX() - tip.getX()) * scale;
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        head.lineTo(base.getX() + dx, base.getY() + dy);
        head.lineTo(base.getX() - dx, base.getY() - dy);
        head.closePath();
        return head;
    }
}
