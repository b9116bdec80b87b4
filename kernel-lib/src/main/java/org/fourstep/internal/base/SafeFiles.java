package org.fourstep.internal.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.fourstep.FourstepException;

/** File access that ends in a whole file or a plain refusal. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A typed path, less the quotes that Windows' "Copy as path" adds. */
    public static Path path(String typed) {
        try {
            return Path.of(typed.strip().replaceAll("^\"(.*)\"$", "$1"));
        } catch (InvalidPathException e) {
            throw new FourstepException(
                    Words.quote(typed) + " cannot be a file's name: " + e.getReason() + ". In Java, write \\ as /.", e);
        }
    }

    /** The file's ending in lower case, without the dot. */
    public static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Refuses a file that is missing, a folder or larger than so many megabytes. */
    public static void checkReadable(Path file, int megabytes) {
        if (!Files.isRegularFile(file)) {
            throw new FourstepException(
                    Files.isDirectory(file)
                            ? file + " is a folder. Name a file in it."
                            : "There is no file " + file + " (looked for "
                                    + file.toAbsolutePath().normalize() + "). Check its name and its folder.");
        }
        long size = file.toFile().length();
        if (size > megabytes * 1_000_000L) {
            throw new FourstepException(file + " is " + size / 1_000_000 + " MB, and the limit for such a file is "
                    + megabytes + " MB. Check that it is the right file.");
        }
    }

    /** Writes beside the file and then renames, so a failure leaves the earlier file whole. */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new FourstepException(file + " is a folder. Name a file to write.");
        }
        Path draft = file.resolveSibling(".fourstep-" + UUID.randomUUID() + ".tmp");
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream out = Files.newOutputStream(draft)) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new FourstepException(
                    "Could not write " + file + ": " + reason(e)
                            + ". Close it if another program has it open, or choose another folder.",
                    e);
        } finally {
            draft.toFile().delete();
        }
    }

    public static FourstepException unreadable(String name, IOException cause) {
        return new FourstepException(
                "Could not read " + name + ": " + reason(cause)
                        + ". Close it if another program has it open, and try again.",
                cause);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }
}
