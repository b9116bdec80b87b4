package org.fourstep.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fourstep.internal.lab.Doctor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        description = "Name what keeps notebooks from working, and how to mend it. The status is 1 if anything does.")
final class DoctorCommand implements Callable<Integer> {
    private final OutputStream out;

    @Option(names = "--prefix", paramLabel = "FOLDER", description = "Also look at the kernel under this prefix.")
    private @Nullable Path prefix;

    DoctorCommand(OutputStream out) {
        this.out = out;
    }

    @Override
    public Integer call() {
        PrintWriter lines = Main.writer(out);
        List<Doctor.Finding> findings = Doctor.examine(prefix);
        findings.forEach(finding -> lines.println((finding.isWell() ? "ok       " : "PROBLEM  ") + finding.text()));
        return findings.stream().allMatch(Doctor.Finding::isWell) ? 0 : 1;
    }
}
