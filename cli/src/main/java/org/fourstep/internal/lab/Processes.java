package org.fourstep.internal.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fourstep.FourstepException;

/** Runs other programs, and ends them if Fourstep is ended. */
final class Processes {
    private static final int SECONDS_TO_END = 10;

    private Processes() {}

    /** Runs a program on this terminal, and returns its status. */
    static int attached(ProcessBuilder builder) {
        try {
            return await(builder.inheritIO().start(), process -> {});
        } catch (IOException e) {
            throw new FourstepException(
                    "Could not start " + builder.command().get(0) + ": " + e.getMessage()
                            + ". Run the command again to mend the set-up.",
                    e);
        }
    }

    /** Runs a program and hands over each line that it prints. Returns whether it started and ended well. */
    static boolean succeeds(ProcessBuilder builder, Consumer<String> lines) {
        try {
            return await(
                            builder.redirectErrorStream(true).start(),
                            process -> process.inputReader(StandardCharsets.UTF_8)
                                    .lines()
                                    .forEach(lines))
                    == 0;
        } catch (IOException | UncheckedIOException e) {
            lines.accept(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private static int await(Process process, Consumer<Process> meanwhile) {
        Thread ending = new Thread(() -> end(process));
        Runtime.getRuntime().addShutdownHook(ending);
        try {
            meanwhile.accept(process);
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Stopped on request.");
        }
    }

    private static void end(Process process) {
        process.destroy();
        try {
            if (!process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
