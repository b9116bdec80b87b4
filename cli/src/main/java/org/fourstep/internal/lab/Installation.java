package org.fourstep.internal.lab;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.SafeFiles;

/** Fourstep's private Jupyter: a Python environment and a kernel, under one folder. */
public final class Installation {
    private final PythonEnvironment python;
    private final Kernel kernel;

    private Installation(PythonEnvironment python, Kernel kernel) {
        this.python = python;
        this.kernel = kernel;
    }

    /** The installation, with whatever it lacks set up. Once it is whole, this needs no network. */
    public static Installation ready(PrintWriter progress) {
        Path home = home();
        try {
            Files.createDirectories(home);
            // The system frees this lock if the process dies, so a set-up that was cut short never blocks the next.
            try (FileChannel lock =
                    FileChannel.open(home.resolve("setup.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    progress.println("Waiting for another Fourstep to finish setting up...");
                    lock.lock();
                }
                PythonEnvironment python = new PythonEnvironment(home, Platform.current());
                python.ensure(progress);
                Kernel kernel = new Kernel(home, python, KernelSpec.ownJar());
                kernel.ensure(progress);
                return new Installation(python, kernel);
            }
        } catch (IOException e) {
            throw new FourstepException(
                    "Could not set up in " + home + ": " + e
                            + ". Check that the disk has room, or set FOURSTEP_HOME to a folder that you can write to.",
                    e);
        }
    }

    static Path home() {
        String chosen = Objects.requireNonNullElse(System.getenv("FOURSTEP_HOME"), "");
        return (chosen.isBlank() ? userHome().resolve(".fourstep") : SafeFiles.path(chosen)).toAbsolutePath();
    }

    /** The home folder as the shell has it, which Java's own idea of it ignores on Unix. */
    public static Path userHome() {
        String home = Platform.current().windows() ? null : System.getenv("HOME");
        return Path.of(home == null || home.isBlank() ? System.getProperty("user.home") : home);
    }

    /** Runs JupyterLab until it is stopped. Its token and its loopback address are left at Jupyter's defaults. */
    public int lab(Path folder, String notebook, List<String> options) {
        List<String> arguments = new ArrayList<>(List.of(
                "-m",
                "jupyterlab",
                "--ServerApp.root_dir=" + folder,
                "--LabApp.default_url=/lab/tree/" + notebook,
                "--KernelSpecManager.allowed_kernelspecs=" + Kernel.NAME,
                "--MappingKernelManager.default_kernel_name=" + Kernel.NAME,
                // The default list includes the kernel's greeting, which leaves its status "Unknown" until a cell runs.
                "--MappingKernelManager.untracked_message_types=comm_info_request",
                // Nothing is to be fetched while a student works.
                "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
                "--LabApp.extension_manager=readonly"));
        if ("root".equals(System.getProperty("user.name"))) {
            // In a container there is often no other user.
            arguments.add("--allow-root");
        }
        arguments.addAll(options);
        return Processes.attached(python.command(arguments).directory(folder.toFile()));
    }

    /** Runs a notebook and writes it, with its outputs, as a notebook or as HTML. */
    public int run(Path notebook, Path out) {
        return Processes.attached(python.command(
                List.of(kernel.script("run_notebook.py").toString(), notebook.toString(), out.toString())));
    }
}
