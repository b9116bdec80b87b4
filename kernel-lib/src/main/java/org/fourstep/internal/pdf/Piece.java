package org.fourstep.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a page cannot be broken inside.
 *
 * @param gap the space above it, which is dropped at the top of a page
 * @param head what is set above it if it starts a page, such as the head of its table
 */
record Piece(Box box, double gap, Tie tie, @Nullable Box head) {
    static final Piece PAGE_BREAK = new Piece(Box.space(0, 0), 0, Tie.NEW_PAGE, null);

    /** How a piece holds to the next. */
    enum Tie {
        FREE,
        /** Kept with it, unless that would leave much of a page empty. */
        LOOSE,
        FIRM,
        NEW_PAGE
    }

    Piece(Box box, double gap, Tie tie) {
        this(box, gap, tie, null);
    }

    double height() {
        return gap + box.height();
    }

    static Box stack(List<Piece> pieces) {
        List<Box> boxes = new ArrayList<>();
        for (Piece piece : pieces) {
            boxes.add(Box.space(0, boxes.isEmpty() ? 0 : piece.gap));
            boxes.add(piece.box);
        }
        return Box.stack(boxes);
    }

    /** Shares pieces among pages of a height. To keep loose ties, up to {@code waste} of a page is left empty. */
    static List<Box> pages(List<Piece> pieces, double room, double waste) {
        List<Box> pages = new ArrayList<>();
        List<Piece> page = new ArrayList<>();
        double used = 0;
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            if (!page.isEmpty() && (piece.tie == Tie.NEW_PAGE || used + needed(pieces, k, room, waste) > room)) {
                pages.add(stack(page));
                page.clear();
            }
            if (piece.tie == Tie.NEW_PAGE) {
                continue;
            }
            if (page.isEmpty()) {
                Box box = piece.head == null ? piece.box : Box.stack(piece.head, piece.box);
                piece = new Piece(box.fitted(Double.MAX_VALUE, room), 0, piece.tie);
                used = 0;
            }
            page.add(piece);
            used += piece.height();
        }
        if (!page.isEmpty() || pages.isEmpty()) {
            pages.add(stack(page));
        }
        return pages;
    }

    /** The height that must be free for a piece to start: its own, and that of those that it holds to. */
    private static double needed(List<Piece> pieces, int first, double room, double waste) {
        double loose = chain(pieces, first, Set.of(Tie.FIRM, Tie.LOOSE), room);
        double firm = chain(pieces, first, Set.of(Tie.FIRM), room);
        return loose <= waste * room
                ? loose
                : firm <= room ? firm : pieces.get(first).height();
    }

    private static double chain(List<Piece> pieces, int first, Set<Tie> ties, double room) {
        double height = pieces.get(first).height();
        for (int k = first; k + 1 < pieces.size() && height <= room && ties.contains(pieces.get(k).tie); k++) {
            height += pieces.get(k + 1).height();
        }
        return height;
    }
}
