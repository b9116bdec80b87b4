package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fourstep.FourstepException;

public final class Refusals {
    private Refusals() {}

    public static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(FourstepException.class).hasMessageContainingAll(words);
    }
}
