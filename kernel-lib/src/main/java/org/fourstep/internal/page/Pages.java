package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rearranges a page for the formats that cannot fold, or that take a step at a time. */
public final class Pages {
    private Pages() {}

    /** The page with every fold open. */
    public static List<Block> unfolded(List<Block> page) {
        return page.stream()
                .flatMap(block -> block instanceof Block.Fold fold ? opened(fold) : Stream.of(block))
                .toList();
    }

    /** What has no heading of its own keeps the fold's words. */
    private static Stream<Block> opened(Block.Fold fold) {
        boolean headed = !fold.content().isEmpty() && fold.content().get(0) instanceof Block.Heading;
        return Stream.concat(
                headed ? Stream.empty() : Stream.of(Block.paragraph(fold.summary())),
                unfolded(fold.content()).stream());
    }

    /** The same, with nothing side by side. */
    public static List<Block> flat(List<Block> page) {
        return unfolded(page).stream()
                .flatMap(block ->
                        block instanceof Block.Beside beside ? flat(beside.content()).stream() : Stream.of(block))
                .toList();
    }

    /** The page cut before each heading. */
    public static List<List<Block>> sections(List<Block> page) {
        List<List<Block>> sections = new ArrayList<>();
        for (Block block : unfolded(page)) {
            if (block instanceof Block.PageBreak) {
                continue;
            }
            if (sections.isEmpty() || block instanceof Block.Heading) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(block);
        }
        return sections;
    }

    /** The parts of a run of text, with no sequence left among them. */
    public static List<Inline> parts(Inline inline) {
        if (inline instanceof Inline.Explained explained) {
            return parts(explained.content());
        }
        return inline instanceof Inline.Sequence sequence
                ? sequence.parts().stream()
                        .flatMap(part -> parts(part).stream())
                        .toList()
                : inline.equals(Inline.empty()) ? List.of() : List.of(inline);
    }
}
