package org.fourstep.internal.classroom;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;

/** Finds students by whatever a sheet or a file's name calls them. */
public final class Students {
    private final Map<String, Student> byId = new HashMap<>();
    private final Map<String, Set<Student>> byKey = new HashMap<>();
    private final Map<String, Set<Student>> byName = new HashMap<>();

    public Students(Collection<Student> all) {
        for (Student student : all) {
            byId.put(student.id().toLowerCase(Locale.ROOT), student);
            Stream.concat(
                            student.keys().stream(),
                            Stream.of(
                                    student.fileName().toLowerCase(Locale.ROOT),
                                    "handout:" + student.code().toLowerCase(Locale.ROOT)))
                    .forEach(key -> byKey.computeIfAbsent(key, k -> new LinkedHashSet<>())
                            .add(student));
            student.spellings()
                    .forEach(name -> byName.computeIfAbsent(name, k -> new LinkedHashSet<>())
                            .add(student));
        }
    }

    /** The one student with this id or alias. */
    public Optional<Student> known(String typed) {
        String key = typed.strip().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(byId.get(key)).or(() -> only(byKey.getOrDefault(key, Set.of())));
    }

    /** The student whose id a sheet has. A spreadsheet may have dropped its zeros, or we may have defused it. */
    public Student need(String id, String place) {
        return known(id)
                .or(() -> known(id.replaceFirst("^'", "")))
                .or(() -> only(byId.values().stream()
                        .filter(student -> student.id().replaceFirst("^0+", "").equals(id))
                        .toList()))
                .orElseThrow(() -> new FourstepException(place + ": no student has the id " + Words.quote(id) + ". "
                        + Words.suggest(id, new TreeSet<>(byId.keySet()))));
    }

    public Set<Student> named(String name) {
        return byName.getOrDefault(Student.letters(name), Set.of());
    }

    /** The one whom another sheet's row stands for, by an id or else by a name that no other has. */
    public Optional<Student> like(Student other) {
        return sameAs(other).or(() -> only(named(other.name())));
    }

    /** The one who shares most with another sheet's row. One system's number may be another's id, so that alone needs the name too. */
    public Optional<Student> sameAs(Student other) {
        String id = other.id().toLowerCase(Locale.ROOT);
        boolean isSystemsOwn =
                other.aliases().contains("canvas:" + id) || other.aliases().contains("moodle:" + id);
        return other.keys().stream()
                .flatMap(key -> byKey.getOrDefault(key, Set.of()).stream()
                        .filter(student -> !isSystemsOwn || !key.equals(id) || student.mayBeCalled(other.name()))
                        .filter(student -> key.contains(":")
                                || !student.aliases().contains("canvas:" + key)
                                || student.mayBeCalled(other.name())))
                .max(Comparator.comparingLong(student ->
                        other.keys().stream().filter(student.keys()::contains).count()
                                + (student.mayBeCalled(other.name()) ? 1 : 0)));
    }

    public static Optional<Student> only(Collection<Student> found) {
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }
}
