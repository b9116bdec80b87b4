package org.fourstep.internal.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import org.fourstep.exercises.Exercise;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.ExamPaper;
import org.fourstep.internal.bank.Variant;
import org.fourstep.internal.bank.Verification;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.page.Paper;
import org.fourstep.working.Handout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "exercises", description = "List the bank of exercises, or show or verify one.")
final class ExercisesCommand implements Runnable {
    private static final int FAILED = 1;

    private final OutputStream out;
    private final PrintWriter err;

    ExercisesCommand(OutputStream out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public void run() {
        list(new Destination());
    }

    @Command(description = "List the bank.")
    void list(@Mixin Destination destination) {
        destination.write(() -> Handout.of(Exercise.list()), List.of(), out, err);
    }

    @Command(aliases = "preview", description = "Show an exercise as it is set, or its marking scheme.")
    void show(
            @Parameters(paramLabel = "EXERCISE", description = "A name in the bank, or a .yaml file.") String name,
            @Option(names = "--variant", paramLabel = "N", description = "Which numbers. By default 0.") long number,
            @Option(names = "--solution", description = "Show the answers, their ranges and the working.")
                    boolean solution,
            @Mixin Destination destination) {
        destination.write(
                () -> solution
                        ? new ExamPaper("Preview", 1, List.of(Variant.of(Bank.open(name), number)), Paper.A4, true)
                        : Exercise.open(name, number),
                List.of(SafeFiles.path(name)),
                out,
                err);
    }

    @Command(description = "Try many variants of each exercise, or of the whole bank. The status is 1 if one fails.")
    int verify(
            @Parameters(paramLabel = "EXERCISE", description = "A name in the bank, or a .yaml file.") @Nullable
                    List<String> names,
            @Option(
                            names = "--variants",
                            paramLabel = "N",
                            defaultValue = "50",
                            description = "How many. By default 50.")
                    int count) {
        ExportCommand.checkVariants(count);
        PrintWriter lines = Main.writer(out);
        boolean failed = false;
        for (String name : names == null ? Bank.names() : names) {
            Verification verification = Verification.of(Bank.open(name), count);
            verification.lines().forEach(lines::println);
            failed |= !verification.failures().isEmpty();
        }
        return failed ? FAILED : 0;
    }
}
