package org.fourstep.internal.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.fourstep.internal.base.SafeFiles;

/** Tells whether someone has changed a file that we wrote, so that their work is kept. */
public final class KeptFiles {
    private KeptFiles() {}

    public static String fingerprint(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString();
    }

    /** Empty if there is no such file. */
    public static String fingerprint(Path file) {
        try {
            return Files.exists(file) ? fingerprint(Files.readAllBytes(file)) : "";
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        }
    }

    /** A free name beside a file, such as {@code grades (edited).csv}. */
    public static Path beside(Path taken, String word) {
        String name = String.valueOf(taken.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> taken.resolveSibling(name.substring(0, dot) + " (" + word + (copy == 1 ? "" : " " + copy)
                        + ")" + name.substring(dot)))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }
}
