package org.fourstep.internal.lab;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.SafeFiles;
import org.jspecify.annotations.Nullable;

/** The kernel in a Jupyter that someone already has. Its folder holds its own jars, so ours may move or go. */
public final class SharedKernel {
    private static final List<String> FILES = List.of("fourstep.jar", "jjava.jar", "kernel.json");

    private final Path folder;

    /** Under a prefix, or with none for this user. */
    public SharedKernel(@Nullable Path prefix) {
        Path data = prefix == null
                ? SafeFiles.path(
                        Platform.current().userData(Installation.userHome().toString()))
                : prefix.resolve("share").resolve("jupyter");
        this.folder =
                data.resolve("kernels").resolve(Kernel.NAME).toAbsolutePath().normalize();
    }

    public Path folder() {
        return folder;
    }

    public void install(List<String> options, PrintWriter progress) {
        KernelSpec.needJShell();
        checkOurs();
        Path jar = KernelSpec.ownJar();
        String spec = KernelSpec.json(
                Platform.current(),
                System.getProperty("java.home"),
                options,
                folder.resolve("jjava.jar").toString(),
                folder.resolve("fourstep.jar").toString());
        try {
            Path scratch = Files.createTempDirectory("fourstep");
            try {
                Path jjava =
                        new PythonEnvironment(Installation.home(), Platform.current()).fetchJJava(scratch, progress);
                SafeFiles.write(folder.resolve("jjava.jar"), out -> Files.copy(jjava, out));
                SafeFiles.write(folder.resolve("fourstep.jar"), out -> Files.copy(jar, out));
                // Last, so that Jupyter never offers a kernel that is half there.
                Disk.write(folder.resolve("kernel.json"), spec);
            } finally {
                Disk.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw new FourstepException(
                    "Could not install in " + folder + ": " + e + ". Check that the disk has room.", e);
        }
    }

    /** Removes the files that install wrote, and says whether there were any. */
    public boolean uninstall() {
        checkOurs();
        boolean found = false;
        try {
            for (String name : FILES) {
                found |= Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException e) {
            throw new FourstepException(
                    "Could not remove " + e.getMessage()
                            + ". Shut down the notebooks that use the kernel, and try again.",
                    e);
        }
        // This fails, as it should, if someone has put a file of their own there.
        folder.toFile().delete();
        return found;
    }

    private void checkOurs() {
        JsonValue spec = KernelSpec.read(folder);
        if (spec.raw() != null && !KernelSpec.isOurs(spec)) {
            throw new FourstepException(
                    folder
                            + " holds a kernel that fourstep install did not make, so it is left alone. Rename or remove it yourself.");
        }
    }
}
