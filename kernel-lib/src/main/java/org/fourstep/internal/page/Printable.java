package org.fourstep.internal.page;

import java.nio.file.Path;
import java.util.Map;
import org.fourstep.internal.base.SafeFiles;

/** Something that can be written in every {@link Format}. */
public interface Printable extends Displayable {
    /** The members of a JSON object. */
    record JsonObject(Map<String, ?> members) {}

    /** This as data. Not part of the API. */
    JsonObject json();

    /** Writes this to a file, whose ending picks the format: .html, .txt or .json. Returns the file's full path. */
    default Path save(String file) {
        return save(SafeFiles.path(file));
    }

    /** The same as {@link #save(String)}. A failed save leaves an earlier file whole. */
    default Path save(Path file) {
        Format.of(file).save(this, file);
        return file.toAbsolutePath().normalize();
    }
}
