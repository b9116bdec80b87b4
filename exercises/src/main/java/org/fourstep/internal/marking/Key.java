package org.fourstep.internal.marking;

import org.fourstep.internal.base.Words;

/** Names one quantity of one step. */
public record Key(String step, String quantity) {
    @Override
    public String toString() {
        return Words.clip(step) + ", " + Words.clip(quantity);
    }
}
