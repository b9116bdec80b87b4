package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.fourstep.internal.lab.Course;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "course", description = "Copy the lessons to a folder, never over your changes.")
final class CourseCommand implements Runnable {
    private final PrintWriter err;

    @Parameters(paramLabel = "FOLDER", description = "Where they go.")
    private Path folder = Path.of("");

    CourseCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void run() {
        Course.bundled().copyTo(folder).forEach(err::println);
        err.println("Your notebooks are in " + folder.toAbsolutePath().normalize());
    }
}
