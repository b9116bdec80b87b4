package org.fourstep.internal.marking;

import java.util.List;
import org.fourstep.internal.record.Values;

/**
 * One quantity of an answer, marked.
 *
 * @param item what one of its labels names, such as a zone
 * @param expected what the student should have had, given their own earlier values
 * @param verdicts one for each value, row by row
 */
public record Marked(Key key, String item, Values given, Values expected, List<Verdict> verdicts, List<Fault> faults) {

    /** How many values carry marks. If every one is rightly empty, they all do. */
    public long counted() {
        return count(Verdict.EMPTY) == verdicts.size() ? verdicts.size() : verdicts.size() - count(Verdict.EMPTY);
    }

    public long right() {
        return counted() - count(Verdict.WRONG);
    }

    public long count(Verdict verdict) {
        return verdicts.stream().filter(verdict::equals).count();
    }

    public int row(int cell) {
        return cell / given.columns().size();
    }

    public int column(int cell) {
        return cell % given.columns().size();
    }

    /** The labels of a fault: none if it is the whole quantity. */
    public List<String> labels(Fault fault) {
        return fault.isWhole() ? List.of() : given.labelsOf(row(fault.cell()), column(fault.cell()));
    }
}
