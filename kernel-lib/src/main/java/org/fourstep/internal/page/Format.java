package org.fourstep.internal.page;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;

/** The formats that a page can be written in. */
public enum Format {
    TEXT("txt"),
    JSON("json"),
    HTML("html", "htm");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> endings;

    Format(String... endings) {
        this.endings = List.of(endings);
    }

    public static Format named(String name) {
        List<String> names = Arrays.stream(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
        int place = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (place < 0) {
            throw new FourstepException("There is no format " + Words.quote(name) + ". " + Words.suggest(name, names));
        }
        return values()[place];
    }

    public static Format of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.endings.contains(SafeFiles.ending(file)))
                .findFirst()
                .orElseThrow(() -> new FourstepException(
                        "The ending of " + file + " is not one that Fourstep writes. End the name in "
                                + Arrays.stream(values())
                                        .map(format -> "." + format.endings.get(0))
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    public void write(Printable thing, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        switch (this) {
            case TEXT -> out.write(TextPage.of(thing.page(Extent.FILE)) + "\n");
            case HTML -> out.write(HtmlPage.document(thing.page(Extent.FILE)));
            case JSON -> Json.write(thing.json().members(), out);
        }
        out.flush();
    }

    public void save(Printable thing, Path file) {
        SafeFiles.write(file, out -> write(thing, out));
    }
}
