package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.lab.SharedKernel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "install", description = "Add the Fourstep kernel to a Jupyter that you already have.")
final class InstallCommand implements Runnable {
    static final String PREFIX = "A Python environment's folder, as for a JupyterHub. By default, this user's Jupyter.";

    private final PrintWriter err;

    @Option(names = "--prefix", paramLabel = "FOLDER", description = PREFIX)
    private @Nullable Path prefix;

    @Option(
            names = "--max-heap",
            paramLabel = "SIZE",
            description = "The most that each kernel's data may take, such as 256m or 2g.")
    private @Nullable String heap;

    InstallCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void run() {
        if (heap != null && !heap.matches("(?i)(1[2-9]\\d|[2-9]\\d\\d|[1-9]\\d{3,5})m|[1-9]\\d{0,2}g")) {
            throw new FourstepException(
                    "--max-heap is " + Words.quote(heap) + ". Give a size of 128m or more, such as 256m or 2g.");
        }
        SharedKernel kernel = new SharedKernel(prefix);
        kernel.install(heap == null ? List.of() : List.of("-Xmx" + heap), err);
        err.println("Installed the Fourstep kernel in " + kernel.folder()
                + ". For the lessons, run fourstep course FOLDER.");
    }

    @Command(name = "uninstall", description = "Remove the kernel that install added, and nothing else.")
    static final class Uninstall implements Runnable {
        private final PrintWriter err;

        @Option(names = "--prefix", paramLabel = "FOLDER", description = PREFIX)
        private @Nullable Path prefix;

        Uninstall(PrintWriter err) {
            this.err = err;
        }

        @Override
        public void run() {
            SharedKernel kernel = new SharedKernel(prefix);
            err.println((kernel.uninstall() ? "Removed the Fourstep kernel from " : "There is no Fourstep kernel in ")
                    + kernel.folder());
        }
    }
}
