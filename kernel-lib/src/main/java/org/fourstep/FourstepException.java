package org.fourstep;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that Fourstep cannot use. The message names the place, the value and the remedy. */
public final class FourstepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String given;

    /** A refusal whose message is fit to show as it is. */
    public FourstepException(String message) {
        this(message, null, null, isPlain());
    }

    /** A refusal that stems from another failure. */
    public FourstepException(String message, Throwable cause) {
        this(message, cause, null, isPlain());
    }

    private FourstepException(String message, @Nullable Throwable cause, @Nullable String given, boolean plain) {
        super(message, plain ? null : cause, true, !plain);
        this.given = given;
    }

    /** A refusal of one given, such as {@code productions}. */
    @Internal
    public static FourstepException about(String given, String message) {
        return new FourstepException(message, null, given, isPlain());
    }

    /** The given that is at fault, if one is. Its name is the same in Java and in problem files. */
    public Optional<String> given() {
        return Optional.ofNullable(given);
    }

    // Set in notebooks, where a stack trace would bury the message.
    private static boolean isPlain() {
        return Boolean.getBoolean("fourstep.plainErrors");
    }
}
