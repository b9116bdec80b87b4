package org.fourstep.internal.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fourstep.internal.base.Bundled;
import org.fourstep.internal.base.SafeFiles;
import org.fourstep.internal.classroom.KeptFiles;

/** The course's files, and the copying of them to a student's folder. */
public final class Course {
    private static final String RECORD = ".fourstep-course";

    private final Map<String, byte[]> files;

    Course(Map<String, byte[]> files) {
        this.files = new TreeMap<>(files);
    }

    public static Course bundled() {
        return new Course(Bundled.files(Course.class, "org/fourstep/course"));
    }

    public String firstLesson() {
        return files.keySet().stream()
                .filter(name -> name.endsWith(".ipynb"))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Adds what is missing, and updates what the student has not touched. A file that they have changed is never written to: a newer version of it is put beside it, once.
     *
     * @return what to tell the student
     */
    public List<String> copyTo(Path folder) {
        List<String> news = new ArrayList<>();
        try {
            Map<String, String> copied = readRecord(folder.resolve(RECORD));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                String shipped = Disk.hash(file.getValue());
                String last = copied.put(file.getKey(), shipped);
                String present = Files.exists(target) ? Disk.hash(Files.readAllBytes(target)) : null;
                if (present == null || (present.equals(last) && !present.equals(shipped))) {
                    Disk.write(target, file.getValue());
                } else if (!present.equals(shipped) && !shipped.equals(last)) {
                    Path beside = KeptFiles.beside(target, "new");
                    Disk.write(beside, file.getValue());
                    news.add("Kept your " + file.getKey() + ". The course's newer version is beside it, as "
                            + beside.getFileName() + ".");
                }
            }
            Disk.write(
                    folder.resolve(RECORD),
                    copied.entrySet().stream()
                            .map(entry -> entry.getValue() + " " + entry.getKey() + "\n")
                            .collect(Collectors.joining()));
        } catch (IOException e) {
            throw SafeFiles.unreadable(folder.toString(), e);
        }
        return news;
    }

    /** The fingerprint of each file as it was last shipped. A damaged line only makes its file count as changed. */
    private static Map<String, String> readRecord(Path record) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        if (Files.exists(record)) {
            new String(Files.readAllBytes(record), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> hashes.put(parts[1], parts[0]));
        }
        return hashes;
    }
}
