package org.fourstep.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.lab.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a notebook without a browser. The status is 1 if a cell fails.")
final class RunCommand implements Callable<Integer> {
    private static final int MOST_MEGABYTES = 200;

    private final PrintWriter err;

    @Parameters(paramLabel = "NOTEBOOK", description = "The notebook, which is left as it is.")
    private Path notebook = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .ipynb or .html file to write.")
    private Path file = Path.of("");

    RunCommand(PrintWriter err) {
        this.err = err;
    }

    @Override
    public Integer call() {
        SafeFiles.checkReadable(notebook, MOST_MEGABYTES);
        if (!List.of("ipynb", "html").contains(SafeFiles.ending(file))) {
            throw new FourstepException("--out is " + file + ". End the name in .ipynb or .html.");
        }
        Destination.checkNotAmong(List.of(notebook), file);
        return Installation.ready(err).run(notebook, file);
    }
}
