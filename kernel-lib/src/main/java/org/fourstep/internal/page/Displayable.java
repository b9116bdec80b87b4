package org.fourstep.internal.page;

import java.util.List;
import org.fourstep.Internal;
import org.fourstep.internal.base.Words;

/** Something that can describe itself as a page. */
public interface Displayable {
    /** This as a page. */
    @Internal
    List<Block> page(Extent extent);

    /** This as a page, with a lecturer's choices. */
    @Internal
    default List<Block> page(View view) {
        view.checkWhole("A " + Words.spaced(getClass().getSimpleName()));
        return page(view.extent());
    }
}
