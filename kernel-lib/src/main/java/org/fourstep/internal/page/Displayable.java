package org.fourstep.internal.page;

import java.util.List;

/** Something that can describe itself as a page. */
public interface Displayable {
    /** This as a page. Not part of the API. */
    List<Block> page(Extent extent);
}
