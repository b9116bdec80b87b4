package org.fourstep.internal.base;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a folder of files that ships inside the jar. */
public final class Bundled {
    private Bundled() {}

    /** The files under a folder of the jar, or the class folder, that holds {@code owner}, by relative name. */
    public static Map<String, byte[]> files(Class<?> owner, String folder) {
        Path source = location(owner);
        try {
            if (Files.isDirectory(source)) {
                return filesUnder(source.resolve(folder));
            }
            Map<String, byte[]> files = new TreeMap<>();
            try (ZipFile jar = new ZipFile(source.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (!entry.isDirectory() && entry.getName().startsWith(folder + "/")) {
                        files.put(
                                entry.getName().substring(folder.length() + 1),
                                jar.getInputStream(entry).readAllBytes());
                    }
                }
            }
            return files;
        } catch (IOException e) {
            throw SafeFiles.unreadable(source.toString(), e);
        }
    }

    /** The jar or the class folder that holds a class. */
    public static Path location(Class<?> owner) {
        try {
            return Path.of(
                    owner.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, byte[]> filesUnder(Path root) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
            }
        }
        return files;
    }
}
