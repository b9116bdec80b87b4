package org.fourstep.internal.lab;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.page.Png;
import org.jspecify.annotations.Nullable;

/** Looks for what keeps notebooks from working. It changes nothing, and needs no network. */
public final class Doctor {
    private final Platform platform = Platform.current();
    private final PythonEnvironment python = new PythonEnvironment(Installation.home(), platform);
    private final List<Finding> findings = new ArrayList<>();

    public record Finding(boolean isWell, String text) {}

    private Doctor() {}

    public static List<Finding> examine(@Nullable Path prefix) {
        Doctor doctor = new Doctor();
        doctor.java();
        doctor.python();
        doctor.kernels(prefix);
        return doctor.findings;
    }

    private void java() {
        say(
                KernelSpec.hasJShell(),
                "Java " + Runtime.version().feature() + " with JShell, in " + System.getProperty("java.home") + ".",
                KernelSpec.NO_JSHELL);
        say(canDraw(), "Fonts, for charts.", Png.NO_FONTS);
        if (System.getProperty("sun.jnu.encoding", "").equals("ANSI_X3.4-1968")) {
            findings.add(new Finding(
                    true, "In this locale Java opens only plain ASCII paths. For others, set LC_ALL to C.UTF-8."));
        }
    }

    private static boolean canDraw() {
        return ModuleLayer.boot().findModule("java.desktop").isPresent() && Png.canDraw();
    }

    private void python() {
        try {
            if (python.isWhole()) {
                findings.add(new Finding(true, "JupyterLab is set up in " + Installation.home() + "."));
                return;
            }
            List<String> command = new ArrayList<>(python.findPython());
            String name = String.join(" ", command);
            command.addAll(List.of("-c", "import venv, ensurepip"));
            say(
                    Processes.succeeds(new ProcessBuilder(command), line -> {}),
                    "Python, as " + name + ". The next fourstep lab will set JupyterLab up with it.",
                    name
                            + " cannot make an environment, which fourstep lab needs. On Debian or Ubuntu, install python3-venv.");
        } catch (FourstepException e) {
            findings.add(new Finding(false, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            findings.add(new Finding(
                    false, "Could not read " + Installation.home() + ". Set FOURSTEP_HOME to a folder of your own."));
        }
    }

    private void kernels(@Nullable Path prefix) {
        kernel(python.data().resolve("kernels").resolve(Kernel.NAME), "Run fourstep lab, which mends it.");
        platform.allData(Installation.userHome().toString()).stream()
                .map(data -> SafeFiles.path(data).resolve("kernels").resolve(Kernel.NAME))
                .forEach(folder -> kernel(folder, "Run fourstep install again, with the same --prefix if it had one."));
        if (prefix != null) {
            Path folder = new SharedKernel(prefix).folder();
            String remedy = "Run fourstep install --prefix " + prefix + ".";
            if (!Files.exists(folder)) {
                findings.add(new Finding(false, "There is no kernel in " + folder + ". " + remedy));
            }
            kernel(folder, remedy);
        }
    }

    private void kernel(Path folder, String remedy) {
        if (Files.exists(folder)) {
            List<String> files = KernelSpec.files(KernelSpec.read(folder), platform);
            Optional<String> gone = files.stream()
                    .filter(file -> file.matches(".*[/\\\\].*") && !new File(file).exists())
                    .findFirst();
            say(
                    !files.isEmpty() && gone.isEmpty(),
                    "The kernel in " + folder + ".",
                    "The kernel in " + folder
                            + gone.map(file -> " points at " + file + ", which has moved or gone. ")
                                    .orElse(" has no kernel.json that can be read. ")
                            + remedy);
        }
    }

    private void say(boolean isWell, String well, String ill) {
        findings.add(new Finding(isWell, isWell ? well : ill));
    }
}
