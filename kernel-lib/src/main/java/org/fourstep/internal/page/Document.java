package org.fourstep.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.fourstep.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** A page on its way into a file. It gathers the pictures that go beside the file, and what could not be printed. */
public final class Document {
    private final List<Block> blocks;
    private final PageSetup setup;
    private final @Nullable String folder;
    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private final Set<Integer> lacking = new TreeSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** {@code folder} is where pictures go, from the file's own; with none, there is no file to put them beside. */
    public Document(List<Block> blocks, PageSetup setup, @Nullable String folder) {
        this.blocks = blocks;
        this.setup = setup;
        this.folder = folder;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public PageSetup setup() {
        return setup;
    }

    public String title() {
        return !blocks.isEmpty() && blocks.get(0) instanceof Block.Heading heading
                ? heading.text().asText()
                : "Fourstep";
    }

    public String footer() {
        return setup.footer().isEmpty() ? title() : setup.footer();
    }

    /** A figure's picture, unless this Java cannot draw. */
    public Optional<Picture> picture(Block.Figure figure) {
        if (Png.canDraw()) {
            return Optional.of(figure.picture().get());
        }
        warnings.add(Png.NO_FONTS);
        return Optional.empty();
    }

    /** Keeps a picture to go beside the file, and returns its path. Its content names it, so it overwrites no other. */
    public Optional<String> attach(byte[] picture, String ending) {
        if (folder == null) {
            warnings.add("The pictures are left out, since they go beside a file. Write to one with --out.");
            return Optional.empty();
        }
        String path = folder + "/" + UUID.nameUUIDFromBytes(picture).toString().substring(0, 8) + "." + ending;
        pictures.put(path, picture);
        return Optional.of(path);
    }

    public Map<String, byte[]> pictures() {
        return pictures;
    }

    /** Notes a character that the fonts lack, and returns what stands in for it. */
    public String lacks(int character) {
        lacking.add(character);
        return code(character);
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!lacking.isEmpty()) {
            all.add("The fonts lack "
                    + Words.list(lacking.stream()
                            .map(character -> Character.toString(character) + " " + code(character))
                            .toList())
                    + ", so each is printed as its code. Respell the names, or save as .html and print that.");
        }
        return all;
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, "[U+%04X]", character);
    }
}
