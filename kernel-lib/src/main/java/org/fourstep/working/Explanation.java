package org.fourstep.working;

import java.util.List;
import org.fourstep.internal.page.Block;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.Inline;

/** Where one value comes from, as in {@code T₁₂ = t₁₂ × a₁ = 30 × 1.26 = 37.80}. */
public final class Explanation implements Displayable {
    private final Inline line;
    private final double value;

    Explanation(Inline line, double value) {
        this.line = line;
        this.value = value;
    }

    /** The value that is explained, at the precision that the working went on with. */
    public double value() {
        return value;
    }

    @Override
    public List<Block> page(Extent extent) {
        return List.of(new Block.Equations(List.of(new Block.Equation(Inline.empty(), line))));
    }

    @Override
    public String toString() {
        return line.asText();
    }
}
