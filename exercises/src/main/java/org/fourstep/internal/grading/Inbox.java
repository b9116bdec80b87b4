package org.fourstep.internal.grading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.Batches;

/** Reads what was handed in, from a folder or a zip. Nothing is ever unpacked to the disk. */
final class Inbox {
    static final int MOST_MEGABYTES = 20;

    private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;
    private static final int MOST_ZIP_MEGABYTES = 4000;
    private static final int MOST_FILES = 100_000;
    private static final int MOST_FILES_IN_OWN_ZIP = 200;
    // What a zip's names are in when it does not say.
    private static final Charset DOS = Charset.forName("IBM437");
    private static final Pattern IGNORED = Pattern.compile(
            "(?is)(.*/)?(\\.ipynb_checkpoints/.*|__MACOSX/.*|\\.git/.*|\\.[^/]*|thumbs\\.db|desktop\\.ini|[^/]*-checkpoint\\.ipynb)");
    private static final Pattern ESCAPING = Pattern.compile("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?");

    private interface Opener {
        InputStream open() throws IOException;
    }

    private record Item(String path, long size, Opener opener) {}

    private Inbox() {}

    /** {@code skipped} is a folder that is not looked into. */
    static List<Submission> read(Path source, Path skipped) {
        try {
            if (Files.isDirectory(source)) {
                return read(source, files(source.toRealPath(), skipped));
            }
            if (SafeFiles.ending(source).equals("ipynb") && Files.exists(source)) {
                return read(
                        source,
                        List.of(new Item(
                                String.valueOf(source.getFileName()),
                                Files.size(source),
                                () -> Files.newInputStream(source))));
            }
            SafeFiles.checkReadable(source, MOST_ZIP_MEGABYTES);
            try (ZipFile zip = open(source)) {
                return read(
                        source,
                        zip.stream()
                                .filter(entry -> !entry.isDirectory())
                                .limit(MOST_FILES + 1)
                                .map(entry -> new Item(
                                        entry.getName().replace('\\', '/'),
                                        entry.getSize(),
                                        () -> zip.getInputStream(entry)))
                                .toList());
            }
        } catch (ZipException e) {
            throw new FourstepException(
                    source + " is not a zip that can be read (" + e.getMessage()
                            + "). Download it again, or give a folder.",
                    e);
        } catch (IOException e) {
            throw SafeFiles.unreadable(source.toString(), e);
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException | IllegalArgumentException notUtf8) {
            return new ZipFile(file.toFile(), DOS);
        }
    }

    private static List<Item> files(Path folder, Path skipped) throws IOException {
        List<Item> items = new ArrayList<>();
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) throws IOException {
                return !inner.equals(folder) && Files.exists(skipped) && Files.isSameFile(inner, skipped)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                return add(file, attributes.size(), () -> {
                    if (!attributes.isRegularFile()) {
                        throw new IOException("it is a link or a device, and no file");
                    }
                    return Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
                });
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return add(file, 0, () -> {
                    throw failure;
                });
            }

            private FileVisitResult add(Path file, long size, Opener opener) {
                items.add(new Item(folder.relativize(file).toString().replace('\\', '/'), size, opener));
                return items.size() > MOST_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }
        });
        return items;
    }

    private static List<Submission> read(Path source, List<Item> items) {
        if (items.size() > MOST_FILES) {
            throw new FourstepException(
                    source + " holds more than 100,000 files, which is the limit. Check that it is the right one.");
        }
        return Batches.map(
                        "Reading",
                        items.stream().sorted(Comparator.comparing(Item::path)).toList(),
                        true,
                        item -> read(item, true))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Submission> read(Item item, boolean mayBeZip) {
        String name = item.path().toLowerCase(Locale.ROOT);
        boolean zip = mayBeZip && name.endsWith(".zip");
        if (ESCAPING.matcher(name).matches()) {
            return List.of(Submission.refused(item.path(), "its path leads out of the folder"));
        }
        if (IGNORED.matcher(name).matches()) {
            return List.of();
        }
        if (!zip && !name.matches("(?s).*\\.(ipynb(\\.txt)?|json)")) {
            return List.of(Submission.refused(item.path(), Submission.NO_NOTEBOOK));
        }
        if (item.size() > MOST_BYTES) {
            return tooLarge(item.path());
        }
        // A zip may lie about a size, so the reading is bounded too.
        try (InputStream in = item.opener().open()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            return bytes.length > MOST_BYTES
                    ? tooLarge(item.path())
                    : zip ? ownZip(item.path(), bytes) : List.of(Submission.read(item.path(), bytes));
        } catch (IOException | IllegalArgumentException e) {
            return List.of(Submission.refused(
                    item.path(), "it could not be opened (" + Words.clip(String.valueOf(e.getMessage())) + ")"));
        }
    }

    /** A zip that a student made of their work. */
    private static List<Submission> ownZip(String path, byte[] bytes) throws IOException {
        List<Submission> found = new ArrayList<>();
        int room = MOST_BYTES;
        int files = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), DOS)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    return tooLarge(path);
                }
                if (++files > MOST_FILES_IN_OWN_ZIP) {
                    return List.of(Submission.refused(
                            path,
                            "it holds more than the limit of " + MOST_FILES_IN_OWN_ZIP + " files; unpack it first"));
                }
                if (!entry.isDirectory()) {
                    found.addAll(read(
                            new Item(
                                    path + "/" + entry.getName().replace('\\', '/'),
                                    content.length,
                                    () -> new ByteArrayInputStream(content)),
                            false));
                }
            }
        }
        return found.isEmpty() ? List.of(Submission.refused(path, "it is empty or damaged")) : found;
    }

    private static List<Submission> tooLarge(String path) {
        return List.of(Submission.refused(path, "it is larger than the limit of " + MOST_MEGABYTES + " MB"));
    }
}
