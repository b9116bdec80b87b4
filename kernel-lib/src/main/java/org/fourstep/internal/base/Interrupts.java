package org.fourstep.internal.base;

import java.util.concurrent.CancellationException;

/** A notebook's stop button only sets the interrupt flag, so every long loop polls it here. */
public final class Interrupts {
    private Interrupts() {}

    public static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Stopped on request.");
        }
    }
}
