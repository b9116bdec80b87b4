package org.fourstep.internal.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code fourstep} command. Bad input ends in status 2 and one plain message on standard error. */
@Command(
        name = "fourstep",
        description = "Urban transport planning, with the working shown and marked.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    static final int REFUSED = 2;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Progress.showOn(() -> new ProgressLine(writer(new FileOutputStream(FileDescriptor.err)), isTerminal()));
        System.exit(run(args, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
    }

    static CommandLine commands(OutputStream out, PrintWriter err) {
        return new CommandLine(new Main())
                .addSubcommand(new LabCommand(err))
                .addSubcommand(new RunCommand(err))
                .addSubcommand(new SolveCommand(out, err))
                .addSubcommand(new CheckCommand(out, err))
                .addSubcommand(new ExercisesCommand(out, err))
                .addSubcommand(new ExamCommand(err))
                .addSubcommand(new AssignCommand(err))
                .addSubcommand(new GradeCommand(err))
                .addSubcommand(new ExportCommand(err))
                .addSubcommand(new InstallCommand(err))
                .addSubcommand(new InstallCommand.Uninstall(err))
                .addSubcommand(new CourseCommand(err))
                .addSubcommand(new DoctorCommand(out));
    }

    static int run(String[] args, OutputStream out, OutputStream errors) {
        PrintWriter err = writer(errors);
        CommandLine line = commands(out, err)
                .setExpandAtFiles(false)
                .setOut(writer(out))
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof FourstepException)) {
                        throw failure;
                    }
                    err.println(failure.getMessage());
                    return REFUSED;
                });
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println(
                    "The problem needs more than the " + Runtime.getRuntime().maxMemory() / 1_000_000
                            + " MB that Java may use. Allow more by setting JAVA_TOOL_OPTIONS to, say, -Xmx4g.");
            return REFUSED;
        }
    }

    // From JDK 22 a console may exist with no terminal behind it, and only a newer method tells.
    private static boolean isTerminal() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console.get()));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Fourstep "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
