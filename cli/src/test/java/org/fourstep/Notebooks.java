package org.fourstep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fourstep.internal.classroom.NotebookWriter;

/** Writes cells as a notebook, and reads what they showed. */
final class Notebooks {
    private Notebooks() {}

    static Path of(Path file, List<String> sources) throws IOException {
        NotebookWriter notebook = new NotebookWriter();
        sources.forEach(source -> notebook.code(source, Map.of()));
        return Files.write(file, notebook.bytes());
    }

    /** The plain text of each cell's outputs. */
    static List<String> shown(Path file) throws IOException {
        List<String> shown = new ArrayList<>();
        for (JsonNode cell : new ObjectMapper().readTree(file.toFile()).get("cells")) {
            StringBuilder text = new StringBuilder();
            cell.findValues("text/plain").forEach(lines -> lines.forEach(line -> text.append(line.asText())));
            shown.add(text.toString());
        }
        return shown;
    }
}
