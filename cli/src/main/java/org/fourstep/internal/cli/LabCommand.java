package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fourstep.internal.lab.Course;
import org.fourstep.internal.lab.Installation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lab", description = "Open the course in JupyterLab, setting it up the first time.")
final class LabCommand implements Callable<Integer> {
    private final PrintWriter err;

    @Option(
            names = "--dir",
            paramLabel = "FOLDER",
            description = "The working folder. By default, fourstep-course in your home folder.")
    private Path folder = Installation.userHome().resolve("fourstep-course");

    @Option(names = "--no-browser", description = "Print the address and open no browser.")
    private boolean noBrowser;

    @Option(names = "--port", paramLabel = "PORT", description = "The port to try first.")
    private @Nullable Integer port;

    @Option(names = "--setup-only", description = "Set up and copy the course, but do not start JupyterLab.")
    private boolean setupOnly;

    @Parameters(paramLabel = "JUPYTER-OPTION", description = "After --, further options for JupyterLab.")
    private List<String> others = new ArrayList<>();

    LabCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public Integer call() {
        Installation installation = Installation.ready(err);
        Course course = Course.bundled();
        course.copyTo(folder).forEach(err::println);
        err.println("Your notebooks are in " + folder.toAbsolutePath().normalize());
        if (setupOnly) {
            return 0;
        }
        List<String> options = new ArrayList<>(others);
        if (noBrowser) {
            options.add("--no-browser");
        }
        if (port != null) {
            options.add("--port=" + port);
        }
        err.println("Starting JupyterLab. Keep this window open while you work; Ctrl+C here stops it.");
        return installation.lab(folder.toAbsolutePath(), course.firstLesson(), options);
    }
}
