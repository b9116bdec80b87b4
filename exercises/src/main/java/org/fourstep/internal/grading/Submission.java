package org.fourstep.internal.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.classroom.HandoutPages;
import org.fourstep.internal.classroom.JavaText;
import org.fourstep.internal.classroom.Receipt;

/**
 * What the grader needs of one file. It takes no score and no given from it.
 *
 * @param refusal why it could not be read, or empty
 * @param handout the code of the student that its first cell names, or empty
 * @param doubts the parts whose cells differ from what was run
 */
record Submission(String path, String refusal, String handout, List<Receipt> receipts, List<Doubt> doubts) {
    static final String NO_NOTEBOOK = "it is not a notebook";

    private static final int MOST_RECEIPTS = 5000;
    private static final Pattern HANDOUT = Pattern.compile(Pattern.quote(HandoutPages.MARKER) + "([A-Z]+)");
    private static final Pattern CALL = Pattern.compile("q(\\d{1,4})\\.answer\\(\"([^\"]{1,60})\"([^)]{0,5000})");

    record Doubt(int question, String part, String what) {}

    static Submission refused(String path, String why) {
        return new Submission(path, why, "", List.of(), List.of());
    }

    static Submission read(String path, byte[] bytes) {
        JsonValue notebook;
        try {
            notebook = JsonValue.read(
                    bytes,
                    name -> name.startsWith("text/")
                            || name.startsWith("image/")
                            || name.equals("attachments")
                            || name.equals("metadata"));
        } catch (IOException e) {
            return refused(path, JsonValue.trouble(e));
        }
        if (!(notebook.get("cells").raw() instanceof List)) {
            return refused(path, bytes.length == 0 ? "it is empty" : NO_NOTEBOOK);
        }
        String handout = "";
        List<Receipt> receipts = new ArrayList<>();
        Set<Doubt> doubts = new LinkedHashSet<>();
        for (JsonValue cell : notebook.get("cells").items()) {
            String source = cell.get("source").text();
            Matcher code = HANDOUT.matcher(source);
            handout = handout.isEmpty() && code.find() ? code.group(1) : handout;
            List<Receipt> own = new ArrayList<>();
            for (JsonValue output : cell.get("outputs").items()) {
                JsonValue data = output.get("data");
                if (data.get(Receipt.TYPE).raw() != null) {
                    own.add(Receipt.read(data.get(Receipt.TYPE)));
                } else if (data.names().stream().anyMatch(type -> type.startsWith("application/vnd.fourstep.answer"))) {
                    return refused(path, "its answers come from a newer Fourstep; upgrade this one");
                }
            }
            if (receipts.size() + own.size() > MOST_RECEIPTS) {
                return refused(path, "it holds more than the limit of 5,000 answers");
            }
            doubts.addAll(doubts(cell, JavaText.bare(source), own));
            own.forEach(receipt -> receipts.add(receipt.light()));
        }
        return new Submission(path, "", handout, receipts, List.copyOf(doubts));
    }

    private static List<Doubt> doubts(JsonValue cell, String code, List<Receipt> receipts) {
        List<Doubt> doubts = new ArrayList<>();
        receipts.stream()
                .filter(receipt -> !receipt.comesOf(code))
                .forEach(receipt -> doubts.add(new Doubt(
                        receipt.question(), receipt.part(), "was edited after its last run, and that run counts")));
        boolean failed = cell.get("outputs").items().stream()
                .anyMatch(output -> output.get("output_type").text().equals("error"));
        String why = !cell.get("cell_type").text().equals("code")
                ? "is typed in a Markdown or raw cell, which does not run"
                : failed
                        ? "is in a cell that ended in an error"
                        : "is typed in a cell with no output: it was not run, or was cleared";
        for (Matcher call = CALL.matcher(code); call.find() && doubts.size() < MOST_RECEIPTS; ) {
            int question = Integer.parseInt(call.group(1));
            String part = call.group(2);
            boolean typed = !call.group(3).replaceAll("_{3}|[\",]", "").isEmpty();
            if (typed
                    && receipts.stream()
                            .noneMatch(receipt -> receipt.question() == question
                                    && receipt.part().equalsIgnoreCase(part))) {
                doubts.add(new Doubt(question, part, why));
            }
        }
        return doubts;
    }

    long lastRun() {
        return receipts.stream()
                .filter(Receipt::isAnswer)
                .mapToLong(Receipt::time)
                .max()
                .orElse(-1);
    }

    /** The file's own name. */
    String name() {
        return Words.quote(path.substring(path.lastIndexOf('/') + 1));
    }
}
