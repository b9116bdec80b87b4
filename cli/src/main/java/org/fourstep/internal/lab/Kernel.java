package org.fourstep.internal.lab;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fourstep.internal.base.Bundled;
import org.fourstep.internal.base.SafeFiles;

/**
 * The Fourstep kernel: JJava with our jar on its class path and our packages imported.
 *
 * <p>It runs from a copy of the jar, so that a rebuild cannot pull classes from under an open notebook, and starts its JVM directly with a class-data archive, which about pays for the extra classes.
 */
final class Kernel {
    static final String NAME = "fourstep";

    private static final Duration KEPT = Duration.ofDays(7);

    private final PythonEnvironment python;
    private final Path source;
    private final Path folder;

    Kernel(Path home, PythonEnvironment python, Path source) throws IOException {
        this.python = python;
        this.source = source;
        // An archive serves only the very jars and JVM that made it.
        String identity = String.join(
                "\n",
                Disk.hash(Files.readAllBytes(source)),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                Files.getLastModifiedTime(python.jjava()).toString(),
                home.toString());
        this.folder = home.resolve("kernel-" + Disk.hash(identity.getBytes(StandardCharsets.UTF_8)));
    }

    Path script(String name) {
        return folder.resolve(name);
    }

    void ensure(PrintWriter progress) throws IOException {
        KernelSpec.needJShell();
        Path stamp = folder.resolve("ready");
        if (!Files.exists(stamp) || !Files.exists(jar())) {
            progress.println("Preparing the Fourstep kernel (up to a minute)...");
            deleteOldKernels();
            SafeFiles.write(jar(), out -> Files.copy(source, out));
            Bundled.files(Kernel.class, "org/fourstep/python")
                    .forEach((name, bytes) -> Disk.write(script(name), bytes));
            makeArchive(progress);
        }
        Disk.write(stamp, "");
        Disk.write(
                python.data().resolve("kernels").resolve(NAME).resolve("kernel.json"),
                spec(Files.exists(archive()) ? List.of("-XX:SharedArchiveFile=" + archive()) : List.of()));
    }

    private void makeArchive(PrintWriter progress) throws IOException {
        Path draft = folder.resolve("classes.draft");
        Path spec = folder.resolve("warm-up").resolve("kernel.json");
        Files.deleteIfExists(draft);
        Disk.write(spec, spec(List.of("-XX:ArchiveClassesAtExit=" + draft)));
        List<String> lines = new ArrayList<>();
        if (Processes.succeeds(python.command(List.of(script("warm_up.py").toString(), folder.toString())), lines::add)
                && Files.exists(draft)) {
            Files.move(draft, archive(), StandardCopyOption.ATOMIC_MOVE);
        } else {
            Disk.write(folder.resolve("warm-up.log"), String.join("\n", lines));
            progress.println("The kernel's start-up cache could not be made, so notebooks may start more slowly. See "
                    + folder.resolve("warm-up.log"));
        }
    }

    private String spec(List<String> options) {
        return KernelSpec.json(
                Platform.current(),
                System.getProperty("java.home"),
                options,
                python.jjava().toString(),
                jar().toString());
    }

    /** Frees the room of kernels that have not been started from for a while. A recent one may still be running. */
    private void deleteOldKernels() throws IOException {
        try (var kernels =
                Files.newDirectoryStream(Objects.requireNonNull(folder.getParent()), "kernel-????????????????")) {
            for (Path old : kernels) {
                if (System.currentTimeMillis() - old.toFile().lastModified() > KEPT.toMillis()) {
                    try {
                        Disk.deleteTree(old);
                    } catch (FileSystemException inUse) {
                        // Windows keeps a running kernel's files. They go next time.
                    }
                }
            }
        }
    }

    private Path jar() {
        return folder.resolve("fourstep.jar");
    }

    private Path archive() {
        return folder.resolve("classes.jsa");
    }
}
