package org.fourstep.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Inline;
import org.fourstep.internal.page.Pages;

/** Sets blocks one under another, for a page with so much room. */
final class Column {
    private static final double POINTS_A_PIXEL_AT_TEN = 0.62;
    private static final double MOST_SQUEEZED = 1.45;

    private final Document document;
    private final Typesetter type;
    private final double width;
    private final double height;
    private final double em;
    private final List<Piece> pieces = new ArrayList<>();
    private boolean afterWholeTable;

    private Column(Document document, Typesetter type, double width, double height) {
        this.document = document;
        this.type = type;
        this.width = width;
        this.height = height;
        this.em = type.size();
    }

    static List<Piece> of(List<Block> blocks, Document document, Typesetter type, double width, double height) {
        Column column = new Column(document, type, width, height);
        for (Block block : Pages.unfolded(blocks)) {
            int before = column.pieces.size();
            column.add(block);
            column.afterWholeTable = block instanceof Block.Tabular && column.pieces.size() == before + 1;
        }
        return column.pieces;
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).tie() == Piece.Tie.LOOSE) {
                Piece last = pieces.remove(pieces.size() - 1);
                pieces.add(new Piece(last.box(), last.gap(), Piece.Tie.FREE));
            }
            boolean title = heading.level() == 1;
            Box text = type.bold().times(title ? 1.6 : 1.15).block(heading.text(), width, 0);
            pieces.add(new Piece(text, (title ? 2.2 : 1.5) * em, Piece.Tie.FIRM));
        } else if (block instanceof Block.Paragraph paragraph) {
            lines(type.lines(paragraph.text(), width));
        } else if (block instanceof Block.Note note) {
            lines(type.lines(note.text(), width - em).stream()
                    .map(line -> Box.row(Box.space(em, 0), line)
                            .over((canvas, x, y) -> canvas.fill(
                                    x, y - line.above() - 0.1 * em, 0.25 * em, line.height() + 0.2 * em, 0x777777)))
                    .toList());
        } else if (block instanceof Block.Equations equations) {
            equations(equations.lines());
        } else if (block instanceof Block.Tabular table) {
            pieces.addAll(TableBoxes.of(table, type.times(0.95), width).pieces(0.8 * height));
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else if (block instanceof Block.Beside beside) {
            beside(beside.content());
        } else if (block instanceof Block.Question question) {
            Box text = Box.row(
                    type.bold().block(Inline.of(question.label()), 2.6 * em, 0),
                    type.block(question.text(), width - 9.6 * em, 0),
                    type.bold().block(Inline.of("[", question.marks(), "]"), 7 * em, 1));
            pieces.add(new Piece(text, 1.2 * em, Piece.Tie.FIRM));
        } else if (block instanceof Block.Listing listing) {
            add(listing.lines());
        } else if (block instanceof Block.Room room) {
            pieces.add(new Piece(Box.space(0, 1.5 * em * room.lines()), 0, Piece.Tie.FIRM));
        } else if (block instanceof Block.PageBreak) {
            pieces.add(Piece.PAGE_BREAK);
        }
    }

    private void lines(List<Box> lines) {
        for (int k = 0; k < lines.size(); k++) {
            Piece.Tie tie =
                    k == lines.size() - 1 ? Piece.Tie.FREE : lines.size() <= 8 ? Piece.Tie.FIRM : Piece.Tie.LOOSE;
            pieces.add(new Piece(lines.get(k), (k == 0 ? 0.7 : 0.1) * em, tie));
        }
    }

    private void equations(List<Block.Equation> lines) {
        double names = Math.min(
                0.3 * width,
                lines.stream()
                        .mapToDouble(line -> type.line(line.name()).width())
                        .max()
                        .orElse(0));
        double indent = names == 0 ? 0 : names + 1.2 * em;
        for (int k = 0; k < lines.size(); k++) {
            Box name = type.block(lines.get(k).name(), names, 0).within(indent, 0);
            Box math = type.block(lines.get(k).math(), width - indent, 0);
            pieces.add(new Piece(Box.row(name, math), (k == 0 ? 0.6 : 0.35) * em, Piece.Tie.LOOSE));
        }
    }

    private void figure(Block.Figure figure) {
        document.picture(figure)
                .ifPresentOrElse(
                        picture -> pieces.add(new Piece(
                                Pdf.box(picture)
                                        .scaled(POINTS_A_PIXEL_AT_TEN * em / 10)
                                        .fitted(width, (document.setup().slides() ? 1 : 0.62) * height),
                                0.8 * em,
                                Piece.Tie.FREE)),
                        () -> add(Block.paragraph("(", figure.description(), ")")));
    }

    /** Fills each row with as many as fit, at a little less than full size if need be. */
    private void beside(List<Block> blocks) {
        List<Box> row = new ArrayList<>();
        if (afterWholeTable && blocks.size() == 1 && blocks.get(0) instanceof Block.Figure) {
            row.add(pieces.remove(pieces.size() - 1).box().hung());
        }
        boolean pictures =
                row.isEmpty() && !document.setup().slides() && blocks.stream().allMatch(Block.Figure.class::isInstance);
        for (Block block : blocks) {
            List<Piece> own = of(List.of(block), document, type, width, height);
            if (own.size() != 1
                    || Box.row(row).width() + 1.5 * em + own.get(0).box().width()
                            > (pictures ? MOST_SQUEEZED : 1.08) * width) {
                endRow(row);
            }
            if (own.size() == 1) {
                row.add(Box.row(
                        Box.space(row.isEmpty() ? 0 : 1.5 * em, 0),
                        own.get(0).box().hung()));
            } else {
                pieces.addAll(own);
            }
        }
        endRow(row);
    }

    private void endRow(List<Box> row) {
        if (!row.isEmpty()) {
            pieces.add(new Piece(Box.row(List.copyOf(row)).fitted(width, height), 0.8 * em, Piece.Tie.FREE));
            row.clear();
        }
    }
}
