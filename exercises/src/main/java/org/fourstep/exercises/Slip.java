package org.fourstep.exercises;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Fault;
import org.fourstep.internal.marking.Marked;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Values;
import org.fourstep.internal.show.RunJson;
import org.jspecify.annotations.Nullable;

/** One of a student's own errors: a single value, or a whole quantity if one mistake explains it. */
public final class Slip {
    private final Marked marked;
    private final Fault fault;

    private Slip(Marked marked, Fault fault) {
        this.marked = marked;
        this.fault = fault;
    }

    static List<Slip> of(Marked marked) {
        return marked.faults().stream().map(fault -> new Slip(marked, fault)).toList();
    }

    /** The id of the step. */
    public String step() {
        return marked.key().step();
    }

    /** The name of the quantity. */
    public String quantity() {
        return marked.key().quantity();
    }

    /** The labels of the value. Empty for a single number or a whole quantity. */
    public List<String> at() {
        return marked.labels(fault);
    }

    /** The name of the mistake, such as {@code inverted-ratio}, if making it reproduces the student's numbers. */
    public Optional<String> mistake() {
        return fault.mistake().map(Mistake::id);
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("step", step());
        json.put("quantity", quantity());
        json.put("at", at());
        json.put(
                "given",
                json(marked.given()
                        .with((i, j) -> Double.isNaN(marked.given().get(i, j))
                                ? 0
                                : marked.given().get(i, j))));
        json.put("expected", json(marked.expected()));
        json.put("mistake", mistake().orElse(null));
        return json;
    }

    private Object json(Values values) {
        if (fault.isWhole()) {
            return RunJson.of(values);
        }
        double value = values.get(marked.row(fault.cell()), marked.column(fault.cell()));
        return values.quantity().kind() == Kind.CHOICE ? values.quantity().format(value) : (Object) value;
    }

    @Override
    public String toString() {
        return marked.key()
                + (at().isEmpty() ? "" : " at " + Words.list(at()))
                + mistake().map(name -> ": " + name).orElse("");
    }
}
