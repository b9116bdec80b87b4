package org.fourstep.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.print.Format;
import org.fourstep.internal.print.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a command's page goes, and in what format. */
final class Destination {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "text, json, html, pdf, slides, latex, markdown, xlsx or csv. By default the ending of --out decides, or else text.")
    private @Nullable String format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file and not to the terminal.")
    private @Nullable Path file;

    /** Writes the thing. The options are checked before it is worked out, and no input is ever written over. */
    void write(Supplier<Printable> thing, List<Path> inputs, OutputStream out, PrintWriter err) {
        Format chosen = format != null ? Format.named(format) : file != null ? Format.of(file) : Format.TEXT;
        if (file != null) {
            checkNotAmong(inputs, file);
            chosen.save(thing.get(), file).forEach(warning -> err.println("Warning: " + warning));
            err.println("Wrote " + file);
            return;
        }
        if (chosen.isBinary()) {
            throw new FourstepException(
                    "--format " + format + " cannot be shown in a terminal. Add --out FILE." + chosen.ending() + ".");
        }
        try {
            chosen.write(thing.get(), out).forEach(warning -> err.println("Warning: " + warning));
        } catch (IOException e) {
            throw new FourstepException("Could not write the output: " + e.getMessage() + ".", e);
        }
    }

    static void checkNotAmong(List<Path> inputs, Path output) {
        for (Path input : inputs) {
            try {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new FourstepException(
                            "--out would write over " + input + ", which is being read. Choose another name.");
                }
            } catch (IOException e) {
                throw SafeFiles.unreadable(input.toString(), e);
            }
        }
    }

    /** Whether the page goes to the terminal as text, where its warnings are seen anyway. */
    boolean isOnScreen() {
        return file == null && (format == null || Format.named(format) == Format.TEXT);
    }
}
