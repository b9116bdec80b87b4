package org.fourstep.data;

import java.util.Locale;

/** Why an iterative method stopped. */
public enum Stop {
    /** The tolerance was met. */
    MET,
    /** It did the number of iterations that was asked for. */
    ASKED,
    /** The method makes one pass and no more. */
    ONE_PASS,
    /** Further iterations brought it no closer. */
    STALLED,
    /** It reached the limit on iterations. */
    LIMIT;

    /** The word for it in JSON: met, asked, one-pass, stalled or limit. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
