package org.fourstep.internal.classroom;

import java.util.Arrays;
import java.util.Locale;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;

/** How much a notebook says of an answer before the deadline. */
public enum Disclosure {
    FULL,
    RIGHT_OR_WRONG,
    NONE;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Disclosure named(String text) {
        return Arrays.stream(values())
                .filter(level -> level.id()
                        .equalsIgnoreCase(text.strip().replaceAll("[ _]+", "-").replace("/", "-or-")))
                .findFirst()
                .orElseThrow(() -> new FourstepException("feedback is " + Words.quote(text) + ". "
                        + Words.suggest(
                                text,
                                Arrays.stream(values()).map(Disclosure::id).toList())));
    }
}
