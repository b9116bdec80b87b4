package org.fourstep.internal.marking;

import java.util.Optional;
import org.fourstep.internal.record.Mistake;

/**
 * One of a student's own slips.
 *
 * @param cell its place, row by row from 0, or -1 if one mistake explains the whole quantity
 */
public record Fault(int cell, Optional<Mistake> mistake) {
    public boolean isWhole() {
        return cell < 0;
    }
}
