package org.fourstep.internal.bank;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Bundled;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.yaml.Yaml;

/** The exercises that ship with Fourstep. */
public final class Bank {
    private static final String ENDING = ".yaml";
    private static final Map<String, byte[]> FILES = Bundled.files(Bank.class, "org/fourstep/bank");

    private Bank() {}

    public static List<String> names() {
        return FILES.keySet().stream()
                .map(file -> file.substring(0, file.length() - ENDING.length()))
                .toList();
    }

    /** An exercise of the bank by its name, or anyone's by the path of its file. */
    public static ExerciseFile open(String name) {
        byte[] bytes = FILES.get(name + ENDING);
        if (bytes != null) {
            return ExerciseFile.read(
                    name, Yaml.parse(name + ENDING, Path.of(""), new String(bytes, StandardCharsets.UTF_8)));
        }
        if (name.matches("(?i).*\\.ya?ml\"?")) {
            return ExerciseFile.read(name, Yaml.read(SafeFiles.path(name)));
        }
        throw new FourstepException("There is no exercise " + Words.quote(name) + ". " + Words.suggest(name, names())
                + " Exercise.list() shows them all.");
    }
}
