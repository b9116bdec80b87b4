package org.fourstep.internal.base;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells whoever is waiting how a long run is going. A short run says nothing. */
public final class Progress {
    private static final long FIRST_NANOS = 2_000_000_000L;
    private static final long NEXT_NANOS = 500_000_000L;
    private static final ThreadLocal<@Nullable Progress> CURRENT = new ThreadLocal<>();
    private static volatile Supplier<Consumer<String>> screen = () -> text -> {};

    private long due = System.nanoTime() + FIRST_NANOS;
    private @Nullable Consumer<String> line;
    private Supplier<String> stage = () -> "Working";

    private Progress() {}

    /** Sets where progress goes: a maker of lines, each of which takes new text, and empty text at its end. */
    public static void showOn(Supplier<Consumer<String>> lines) {
        screen = lines;
    }

    /** Runs some work, whose reports share one line. */
    public static void during(Runnable work) {
        if (CURRENT.get() != null) {
            work.run();
            return;
        }
        Progress progress = new Progress();
        CURRENT.set(progress);
        try {
            work.run();
        } finally {
            CURRENT.remove();
            if (progress.line != null) {
                progress.line.accept("");
            }
        }
    }

    /** Does one small piece of a longer job, whose own reports would crowd out the job's. */
    public static <T> T quietly(Supplier<T> work) {
        Progress outer = CURRENT.get();
        Progress silent = new Progress();
        silent.line = text -> {};
        CURRENT.set(silent);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static void report(Supplier<String> text) {
        Progress progress = CURRENT.get();
        if (progress != null) {
            progress.stage = text;
            progress.show(text);
        }
    }

    /** How far a pass over many things has come, since the last report. */
    public static void detail(int done, int all, String noun) {
        Progress progress = CURRENT.get();
        if (progress != null) {
            progress.show(() -> progress.stage.get() + "; " + noun + " " + done + " of " + all);
        }
    }

    private void show(Supplier<String> text) {
        if (System.nanoTime() - due > 0) {
            due = System.nanoTime() + NEXT_NANOS;
            line = line == null ? screen.get() : line;
            line.accept(text.get());
        }
    }
}
