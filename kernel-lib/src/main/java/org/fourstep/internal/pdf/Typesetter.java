package org.fourstep.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;

/** Sets text and mathematics in type of one size. */
record Typesetter(Fonts fonts, double size, Fonts.Face face) {
    private static final Pattern WORD_OR_SPACE = Pattern.compile("\\s+|\\S+");
    private static final double SCRIPT = 0.72;

    Typesetter bold() {
        return new Typesetter(fonts, size, Fonts.Face.BOLD);
    }

    Typesetter times(double factor) {
        return new Typesetter(fonts, factor * size, face);
    }

    /** On one line. */
    Box line(Inline inline) {
        return joined(words(inline));
    }

    /** The width of what cannot be broken. */
    double widestWord(Inline inline) {
        return words(inline).stream().mapToDouble(Box::width).max().orElse(0);
    }

    /** In lines no wider than the room. A word that is wider is shrunk. */
    List<Box> lines(Inline inline, double room) {
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        double used = 0;
        double gap = gap().width();
        for (Box whole : words(inline)) {
            Box word = whole.fitted(room, Double.MAX_VALUE);
            if (!line.isEmpty() && used + word.width() > room + 0.01) {
                lines.add(joined(line));
                line.clear();
                used = 0;
            }
            line.add(word);
            used += word.width() + gap;
        }
        lines.add(joined(line));
        return lines;
    }

    /** The same as one box, with its lines at the left for 0 and at the right for 1. */
    Box block(Inline inline, double room, double side) {
        return Box.stack(lines(inline, room).stream()
                .map(line -> line.within(room, side))
                .toList());
    }

    private Box joined(List<Box> words) {
        List<Box> boxes = new ArrayList<>(List.of(new Box(0, 0.92 * size, 0.3 * size, (canvas, x, y) -> {})));
        for (Box word : words) {
            if (boxes.size() > 1) {
                boxes.add(gap());
            }
            boxes.add(word);
        }
        return Box.row(boxes);
    }

    private Box gap() {
        return fonts.text(" ", face, size);
    }

    private List<Box> words(Inline inline) {
        List<List<Box>> words = new ArrayList<>(List.of(new ArrayList<>()));
        add(inline, words);
        return words.stream().filter(word -> !word.isEmpty()).map(Box::row).toList();
    }

    private void add(Inline inline, List<List<Box>> words) {
        for (Inline part : Pages.parts(inline)) {
            if (part instanceof Inline.Strong strong) {
                bold().add(strong.content(), words);
            } else if (part instanceof Inline.Plain || part instanceof Inline.Code) {
                Matcher token = WORD_OR_SPACE.matcher(part.asText());
                while (token.find()) {
                    if (token.group().isBlank()) {
                        words.add(new ArrayList<>());
                    } else {
                        words.get(words.size() - 1)
                                .add(fonts.text(
                                        token.group(), part instanceof Inline.Code ? Fonts.Face.CODE : face, size));
                    }
                }
            } else {
                words.get(words.size() - 1).add(mathematics(part));
            }
        }
    }

    private Box mathematics(Inline part) {
        if (part instanceof Inline.Sub sub) {
            return times(SCRIPT).line(sub.content()).raised(-0.2 * size);
        } else if (part instanceof Inline.Sup sup) {
            return times(SCRIPT).line(sup.content()).raised(0.38 * size);
        } else if (part instanceof Inline.Fraction fraction) {
            Box above = line(fraction.above());
            Box below = line(fraction.below());
            double width = Math.max(above.width(), below.width()) + 0.3 * size;
            return Box.stack(above.within(width, 0.5), Box.rule(width, 0.05 * size), below.within(width, 0.5))
                    .raised(above.below() + 0.33 * size);
        } else if (part instanceof Inline.Root root) {
            Box content = line(root.content());
            double hook = 0.6 * size;
            double top = content.above();
            return Box.row(Box.space(hook + 1, top + 1), content)
                    .over((canvas, x, y) -> canvas.line(
                            0.055 * size,
                            x,
                            y - 0.2 * size,
                            x + 0.2 * hook,
                            y - 0.3 * size,
                            x + 0.5 * hook,
                            y + content.below() - 1,
                            x + hook,
                            y - top,
                            x + hook + content.width() + 1,
                            y - top));
        }
        // An italic letter leans out of its box.
        return fonts.text(part.asText(), Fonts.Face.LETTER, size).padded(0.03 * size, 0);
    }
}
