package org.fourstep.internal.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fourstep.internal.bank.Bank;
import org.fourstep.internal.bank.ExerciseFile;
import org.fourstep.internal.bank.Part;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Node;
import org.fourstep.internal.yaml.Yaml;

/**
 * An assignment as its file gives it.
 *
 * @param seed what picks the numbers, with each student's id
 * @param exercises with their marks scaled as the file asks
 */
public record AssignmentFile(
        String title,
        String instructions,
        String deadline,
        Disclosure feedback,
        String seed,
        List<ExerciseFile> exercises) {
    private static final int VERSION = 1;

    public static AssignmentFile read(Path file) {
        Fields fields = Field.root("the assignment", Yaml.read(file))
                .fields()
                .upToVersion(VERSION)
                .only("title", "instructions", "deadline", "feedback", "seed", "exercises", "version");
        List<ExerciseFile> exercises = fields.get("exercises").items().stream()
                .map(AssignmentFile::exercise)
                .toList();
        if (exercises.isEmpty()) {
            throw fields.get("exercises").refuse("is empty. List at least one; fourstep exercises shows the bank.");
        }
        String title = fields.get("title").text();
        return new AssignmentFile(
                title,
                fields.find("instructions").map(Field::text).orElse(""),
                fields.find("deadline").map(Field::text).orElse(""),
                fields.find("feedback")
                        .map(field -> field.here(() -> Disclosure.named(field.text())))
                        .orElse(Disclosure.NONE),
                fields.find("seed").map(Field::text).orElse(title),
                exercises);
    }

    private static ExerciseFile exercise(Field item) {
        if (!(item.node() instanceof Node.Mapping)) {
            return open(item);
        }
        Fields fields = item.fields().named("an exercise").only("exercise", "marks");
        ExerciseFile file = open(fields.get("exercise"));
        return fields.find("marks").map(marks -> scaled(file, marks)).orElse(file);
    }

    private static ExerciseFile open(Field field) {
        String name = field.text().strip();
        if (!name.matches("(?i).*\\.ya?ml")) {
            return field.here(() -> Bank.open(name));
        }
        Path file = field.node().place().folder().resolve(SafeFiles.path(name.replace('\\', '/')));
        return ExerciseFile.read(String.valueOf(file.getFileName()), field.here(() -> Yaml.read(file)));
    }

    /** Shares the marks among the parts as before, in hundredths that add up. */
    private static ExerciseFile scaled(ExerciseFile file, Field marks) {
        List<Part> parts = new ArrayList<>();
        double before = 0;
        double given = 0;
        for (Part part : file.parts()) {
            before += part.marks();
            double own = Numbers.round(marks.number() * before / file.marks() - given, 2);
            if (own <= 0) {
                throw marks.refuse("is " + Numbers.plain(marks.number()) + ", which leaves part " + part.id()
                        + " nothing. Give more.");
            }
            given += own;
            parts.add(new Part(part.id(), part.ask(), part.key(), own, part.hints(), part.tolerance(), part.place()));
        }
        return new ExerciseFile(file.name(), file.title(), file.statement(), file.problem(), file.example(), parts);
    }
}
