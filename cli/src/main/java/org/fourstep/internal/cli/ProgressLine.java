package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Shows a long run's progress: on one line of a terminal, or as an occasional line of a log. */
final class ProgressLine implements Consumer<String> {
    private static final int UPDATES_FOR_A_LOGGED_LINE = 10;

    private final PrintWriter err;
    private final boolean terminal;
    private int width;
    private int updates;

    ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void accept(String text) {
        if (terminal) {
            // Spaces, since an older Windows console prints control codes.
            err.print("\r" + " ".repeat(width) + "\r" + text);
            err.flush();
            width = text.length();
        } else if (++updates % UPDATES_FOR_A_LOGGED_LINE == 0 && !text.isEmpty()) {
            err.println(text);
        }
    }
}
