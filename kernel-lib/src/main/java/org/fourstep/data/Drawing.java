package org.fourstep.data;

import java.util.List;
import org.fourstep.Internal;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.TextPage;

/** A picture of a network. As a cell's last line, it shows itself. */
public final class Drawing implements Displayable {
    private final Block figure;

    @Internal
    public Drawing(Block figure) {
        this.figure = figure;
    }

    @Override
    public List<Block> page(Extent extent) {
        return List.of(figure);
    }

    @Override
    public String toString() {
        return figure instanceof Block.Figure drawn ? "A drawing: " + drawn.description() : TextPage.of(this);
    }
}
