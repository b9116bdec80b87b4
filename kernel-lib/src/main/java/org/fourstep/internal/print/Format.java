package org.fourstep.internal.print;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.latex.Latex;
import org.fourstep.internal.page.Document;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.HtmlFile;
import org.fourstep.internal.page.PageSetup;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.page.View;
import org.fourstep.internal.pdf.Pdf;
import org.jspecify.annotations.Nullable;

/** The formats that a page can be written in. */
public enum Format {
    TEXT("txt", View.Medium.SCREEN),
    JSON("json", View.Medium.SCREEN),
    HTML("html", View.Medium.SCREEN),
    PDF("pdf", View.Medium.PAPER),
    SLIDES("slides.pdf", View.Medium.SLIDES),
    LATEX("tex", View.Medium.PAPER),
    MARKDOWN("md", View.Medium.PAPER),
    XLSX("xlsx", View.Medium.SHEET),
    CSV("csv", View.Medium.SHEET);

    private final String ending;
    private final View.Medium medium;

    Format(String ending, View.Medium medium) {
        this.ending = ending;
        this.medium = medium;
    }

    /** A format by its name or its ending. */
    public static Format named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(name) || format.ending.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new FourstepException("There is no format " + Words.quote(name) + ". "
                        + Words.suggest(
                                name,
                                Arrays.stream(values())
                                        .map(format -> format.name().toLowerCase(Locale.ROOT))
                                        .toList())));
    }

    public static Format of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.ending))
                .max(Comparator.comparingInt(format -> format.ending.length()))
                .orElseThrow(() -> new FourstepException("The ending of " + file
                        + " is not one that Fourstep writes. End the name in "
                        + Arrays.stream(values())
                                .map(format -> "." + format.ending)
                                .collect(Collectors.joining(", ")) + "."));
    }

    public String ending() {
        return ending;
    }

    public boolean isBinary() {
        return this == PDF || this == SLIDES || this == XLSX;
    }

    /** Writes to a stream, and returns the warnings. */
    public List<String> write(Printable thing, OutputStream out) throws IOException {
        Document document = document(thing, null);
        write(thing, document, out);
        return document.warnings();
    }

    /** Writes a file, with any pictures in a folder beside it, and returns the warnings. */
    public List<String> save(Printable thing, Path file) {
        // TeX and Markdown can both name such a folder with no escapes.
        String stem = Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFD)
                .replaceAll("\\.[^.]*$|\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        Document document = document(thing, (stem + "-figures").replaceFirst("^-+", ""));
        SafeFiles.write(file, out -> {
            write(thing, document, out);
            document.pictures()
                    .forEach((path, bytes) ->
                            SafeFiles.write(file.resolveSibling(path), picture -> picture.write(bytes)));
        });
        return document.warnings();
    }

    private Document document(Printable thing, @Nullable String folder) {
        PageSetup own = thing.setup();
        if (own.slides() && this != PDF && this != SLIDES) {
            throw new FourstepException("Slides are a PDF, and this file is ." + ending + ". End its name in .pdf.");
        }
        if (own.fragment() && this != LATEX) {
            throw new FourstepException("A fragment is LaTeX, and this file is ." + ending + ". End its name in .tex.");
        }
        boolean slides = own.slides() || this == SLIDES;
        View view = View.of(Extent.FILE)
                .on(
                        slides ? View.Medium.SLIDES : medium,
                        slides
                                ? Extent.SLIDE
                                : medium == View.Medium.SHEET
                                        ? Extent.SHEET
                                        : medium == View.Medium.PAPER ? Extent.PAPER : Extent.FILE);
        return new Document(
                this == JSON ? List.of() : thing.page(view),
                new PageSetup(own.paper(), slides, own.fragment(), own.footer()),
                folder);
    }

    private void write(Printable thing, Document document, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        switch (this) {
            case TEXT -> out.write(TextPage.of(document.blocks()) + "\n");
            case JSON -> Json.write(thing.json().members(), out);
            case HTML -> out.write(HtmlFile.of(document));
            case PDF, SLIDES -> Pdf.write(document, stream);
            case LATEX -> out.write(Latex.of(document));
            case MARKDOWN -> out.write(Markdown.of(document));
            case XLSX -> Xlsx.write(Tab.of(document.blocks()), stream);
            case CSV -> Csv.write(Tab.of(document.blocks()), stream);
        }
        out.flush();
    }
}
