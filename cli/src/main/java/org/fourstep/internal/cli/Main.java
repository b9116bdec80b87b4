package org.fourstep.internal.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    static CommandLine commands(OutputStream out, PrintWriter err, String... args) {
        List<Object> all = List.of(
                new LabCommand(err),
                new RunCommand(err),
                new SolveCommand(out, err),
                new CheckCommand(out, err),
                new ExercisesCommand(out, err),
                new ExamCommand(err),
                new AssignCommand(err),
                new GradeCommand(err),
                new ExportCommand(err),
                new InstallCommand(err),
                new InstallCommand.Uninstall(err),
                new CourseCommand(err),
                new DoctorCommand(out));
        // Reading every command's options slows the start, so a command that is named is read alone.
        List<Object> named = all.stream()
                .filter(command -> args.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? all : named).forEach(line::addSubcommand);
        return line;
    }

    static int run(String[] args, OutputStream out, OutputStream errors) {
        PrintWriter err = writer(errors);
        CommandLine line = commands(out, err, args)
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
