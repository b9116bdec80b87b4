package org.fourstep.internal.classroom;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;

/** What a handout holds of a question, packed so that it is out of the way and a stray keystroke is noticed. It has no answer. */
public record Ticket(String student, Disclosure feedback, Dealt question) {
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 20_000_000;

    public String packed() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(Json.text(new TreeMap<>(Map.of(
                            "version",
                            VERSION,
                            "student",
                            student,
                            "feedback",
                            feedback.id(),
                            "question",
                            question.json(question.wording().raw()))))
                    .getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    public static Ticket unpacked(String text) {
        JsonValue json;
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text.replaceAll("\\s", ""))))) {
            json = JsonValue.read(in.readNBytes(MOST_BYTES), name -> false);
        } catch (IOException | IllegalArgumentException e) {
            throw new FourstepException(
                    "The cell that holds your numbers has been changed. Undo that, or copy the cell from a fresh download of your handout.",
                    e);
        }
        if (json.get("version").number() != VERSION) {
            throw new FourstepException("This handout was made by a newer Fourstep. Upgrade yours, and open it again.");
        }
        return new Ticket(
                json.get("student").text(),
                Disclosure.named(json.get("feedback").text()),
                Dealt.read(json.get("question"), json.get("question").get("wording")));
    }
}
