package org.fourstep.internal.print;

import java.nio.file.Path;
import java.util.Map;
import org.fourstep.Internal;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.page.Displayable;
import org.fourstep.internal.page.PageSetup;

/** Something that can be written in every {@link Format}. */
public interface Printable extends Displayable {
    /** The members of a JSON object. */
    record JsonObject(Map<String, ?> members) {}

    /** This as data. */
    @Internal
    JsonObject json();

    /** How this is set in a file. */
    @Internal
    default PageSetup setup() {
        return PageSetup.USUAL;
    }

    /**
     * Writes this to a file, and returns its full path. The ending picks the format: .pdf, .slides.pdf, .tex, .html, .md, .xlsx, .csv, .txt or .json.
     */
    default Path save(String file) {
        return save(SafeFiles.path(file));
    }

    /** The same as {@link #save(String)}. A failed save leaves an earlier file whole. Warnings go to standard error. */
    default Path save(Path file) {
        Format.of(file).save(this, file).forEach(warning -> System.err.println("Warning: " + warning));
        return file.toAbsolutePath().normalize();
    }
}
