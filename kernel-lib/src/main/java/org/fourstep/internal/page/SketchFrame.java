package org.fourstep.internal.page;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits a sketch to the page: its size, where each spot falls, and the course of each line. */
final class SketchFrame {
    static final int LINE_OF_TEXT = 22;
    private static final int MOST_NAMED = 60;
    private static final int MOST_LABELLED = 130;

    final int width;
    final int height;
    /** Whether there is room for the names of the spots, and for the labels of the lines. */
    final boolean named;

    final boolean labelled;
    final List<Point2D> points;
    final List<Arc> arcs = new ArrayList<>();

    SketchFrame(Sketch sketch) {
        DoubleSummaryStatistics xs =
                sketch.spots().stream().mapToDouble(Sketch.Spot::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                sketch.spots().stream().mapToDouble(Sketch.Spot::y).summaryStatistics();
        double across = xs.getMax() - xs.getMin();
        double down = ys.getMax() - ys.getMin();
        double[] lengths = sketch.lines().stream()
                .mapToDouble(line -> Math.hypot(
                        sketch.spots().get(line.from()).x()
                                - sketch.spots().get(line.to()).x(),
                        sketch.spots().get(line.from()).y()
                                - sketch.spots().get(line.to()).y()))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        double usual = lengths.length == 0 ? Math.max(1, across) : lengths[lengths.length / 4];
        Map<Long, List<Sketch.Line>> bundles =
                sketch.lines().stream().collect(Collectors.groupingBy(SketchFrame::ends));
        int thickest = bundles.values().stream().mapToInt(List::size).max().orElse(1);
        int longestName = sketch.spots().stream()
                .mapToInt(spot -> spot.name().length())
                .max()
                .orElse(0);
        double wanted = (sketch.small() ? 62 : sketch.spots().size() == 2 ? 300 : thickest > 1 ? 150 : 115)
                + 6 * Math.min(14, longestName - 1);
        double scale = Math.min(
                wanted / usual,
                Math.min(
                        (sketch.small() ? 300 : 680) / across,
                        (sketch.small() ? 220 : sketch.spots().size() <= MOST_NAMED ? 860 : 600) / down));
        this.named = sketch.spots().size() <= MOST_NAMED
                && usual * scale >= (sketch.small() ? Math.max(34, 7 * Math.min(14, longestName)) : 34);
        this.labelled = named && sketch.lines().size() <= MOST_LABELLED && usual * scale >= (thickest > 1 ? 95 : 52);
        int side = !named ? 14 : (sketch.small() ? 22 : 62) + 3 * Math.min(14, longestName);
        int top = LINE_OF_TEXT + (!named ? 14 : sketch.small() ? 20 : Math.max(40, Math.min(140, 17 * thickest)));
        this.width = (int) Math.max(
                across * scale + 2 * side,
                Math.max(
                        7 * sketch.title().length() + 20,
                        sketch.legend().stream()
                                        .mapToInt(line -> 7 * line.label().length() + 44)
                                        .sum()
                                + 10));
        this.height = (int) (down * scale + 2 * top - (sketch.legend().isEmpty() ? LINE_OF_TEXT : 0));
        double left = (width - across * scale) / 2;
        this.points = sketch.spots().stream()
                .<Point2D>map(spot -> new Point2D.Double(
                        left + (spot.x() - xs.getMin()) * scale, top + (ys.getMax() - spot.y()) * scale))
                .toList();
        Map<Long, Integer> placed = new HashMap<>();
        for (Sketch.Line line : sketch.lines()) {
            int count = bundles.getOrDefault(ends(line), List.of()).size();
            int place = placed.merge(ends(line), 1, Integer::sum) - 1;
            double bow = ((count - 1) / 2.0 - place) * (!named ? 3 : !labelled ? 12 : count == 2 ? 24 : 32)
                    + (named ? detour(line) : 0);
            arcs.add(new Arc(points.get(line.from()), points.get(line.to()), line.from() < line.to() ? bow : -bow));
        }
    }

    private static long ends(Sketch.Line line) {
        return (long) Math.min(line.from(), line.to()) << 32 | Math.max(line.from(), line.to());
    }

    /** How far a line must bow, so as not to run through another spot. */
    private double detour(Sketch.Line line) {
        var straight = new java.awt.geom.Line2D.Double(points.get(line.from()), points.get(line.to()));
        return IntStream.range(0, points.size())
                        .anyMatch(k -> k != line.from() && k != line.to() && straight.ptSegDist(points.get(k)) < 12)
                ? 34
                : 0;
    }
}
