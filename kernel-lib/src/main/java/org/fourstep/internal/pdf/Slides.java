package org.fourstep.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;

/** Sets each step on a slide, in the largest type at which it fits. One that fits in none goes on to further slides. */
final class Slides {
    static final double WIDTH = 960;
    static final double HEIGHT = 540;
    static final double MARGIN = 40;

    private static final double ACROSS = WIDTH - 2 * MARGIN;
    private static final double DOWN = HEIGHT - 2 * MARGIN;
    private static final double TITLE = 28;
    private static final int LARGEST = 26;
    private static final int LARGEST_BESIDE = 20;
    private static final int SMALLEST = 16;

    private final Document document;
    private final Fonts fonts;

    Slides(Document document, Fonts fonts) {
        this.document = document;
        this.fonts = fonts;
    }

    List<Box> all() {
        return Pages.sections(document.blocks()).stream()
                .flatMap(section -> slides(section).stream())
                .toList();
    }

    private List<Box> slides(List<Block> section) {
        Block.Heading heading = section.get(0) instanceof Block.Heading own ? own : null;
        List<Block> body = section.subList(heading == null ? 0 : 1, section.size());
        Inline title = heading == null ? Inline.empty() : heading.text();
        if (body.isEmpty()) {
            Box text = type(44).bold().block(title, ACROSS, 0.5).fitted(ACROSS, DOWN);
            return List.of(Box.stack(Box.space(0, 0.42 * (DOWN - text.height())), text));
        }
        Box again = title(Inline.of(title, " (continued)"));
        double room = DOWN - again.height();
        List<Box> best = List.of();
        for (int size = LARGEST; size >= SMALLEST && best.size() != 1; size -= 2) {
            List<Box> pages = pages(body, size, room);
            best = best.isEmpty() || pages.size() < best.size() ? pages : best;
        }
        List<Box> slides = new ArrayList<>();
        best.forEach(page -> slides.add(Box.stack(slides.isEmpty() ? title(title) : again, page)));
        return slides;
    }

    private List<Box> pages(List<Block> body, int size, double room) {
        List<Box> pages = Piece.pages(Column.of(body, document, type(size), ACROSS, room), room, 1);
        List<Block> flat = Pages.flat(body);
        List<Block> figures =
                flat.stream().filter(Block.Figure.class::isInstance).toList();
        if (pages.size() == 1 || figures.size() != 1 || flat.size() == 1) {
            return pages;
        }
        // A slide is wide, so one picture may stand beside the rest.
        List<Block> rest =
                flat.stream().filter(block -> !figures.contains(block)).toList();
        Box right = Piece.stack(Column.of(figures, document, type(size), 0.6 * ACROSS, room));
        Box left = Piece.stack(Column.of(rest, document, type(size), 0.97 * ACROSS - right.width(), room));
        return left.height() > room || size > LARGEST_BESIDE
                ? pages
                : List.of(Box.row(left.hung(), Box.space(0.03 * ACROSS, 0), right.hung()));
    }

    private Box title(Inline text) {
        return Box.stack(
                type(TITLE).bold().line(text).fitted(ACROSS, DOWN),
                Box.space(0, 4),
                Box.rule(ACROSS, 1),
                Box.space(0, 14));
    }

    private Typesetter type(double size) {
        return new Typesetter(fonts, size, Fonts.Face.PLAIN);
    }
}
