package org.fourstep.internal.page;

import java.util.Arrays;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;

/** A size of paper, in points. */
public enum Paper {
    A4(595.28, 841.89),
    LETTER(612, 792);

    public final double width;
    public final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public static Paper named(String name) {
        return Arrays.stream(values())
                .filter(paper -> paper.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new FourstepException(
                        "There is no paper size " + Words.quote(name) + ". Choose A4 or Letter."));
    }
}
