package org.fourstep.internal.show;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.StepRecord;

/**
 * The steps that a lecturer chose. Numbers pick iterations and leave the rest of the page as it is; names pick those
 * parts alone. Where nothing iterates, numbers count the steps after the givens.
 */
final class StepChoice {
    static final String METHOD = "method";
    static final String RESULT = "result";

    private static final Pattern SPAN =
            Pattern.compile("(?:iterations? )?(\\d{1,9}|first|last)(?: ?(?:-|–|to|\\.\\.) ?(\\d{1,9}|last))?");
    private static final Pattern END = Pattern.compile("(first|last) (\\d{1,9})");

    private final Run run;
    private final int count;
    private final BitSet numbers = new BitSet();
    private final Set<String> names = new LinkedHashSet<>();

    StepChoice(Run run, List<String> chosen) {
        this.run = run;
        this.count = run.iterations() > 0 ? run.iterations() : run.steps().size() - 1;
        for (String text : chosen) {
            // A zone's name, and so a step's id, may hold a comma.
            (run.stepIds().contains(text)
                            ? Stream.of(text)
                            : Pattern.compile(",").splitAsStream(text))
                    .map(String::strip)
                    .forEach(this::add);
        }
    }

    private void add(String item) {
        String word = item.toLowerCase(Locale.ROOT);
        Matcher span = SPAN.matcher(word);
        Matcher end = END.matcher(word);
        if (word.equals("all")) {
            numbers.set(1, count + 1);
        } else if (end.matches()) {
            int many = Math.min(count, Integer.parseInt(end.group(2)));
            int from = end.group(1).equals("first") ? 1 : count - many + 1;
            numbers.set(from, from + many);
        } else if (span.matches()) {
            int from = number(span.group(1));
            int to = span.group(2) == null ? from : Math.min(count, number(span.group(2)));
            if (count > 0 && (from < 1 || from > count || to < from)) {
                throw new FourstepException("The steps " + Words.quote(item) + " are not in "
                        + Words.quote(run.plan().title())
                        + ", which has " + Words.count(count, run.iterations() > 0 ? "iteration" : "step")
                        + ". Count from 1, or say last.");
            }
            numbers.set(Math.min(from, to), to + 1);
        } else {
            names.add(
                    word.equals(METHOD)
                                    || (word.equals(RESULT) && !run.stepIds().contains(RESULT))
                            ? word
                            : run.step(item).id());
        }
    }

    private int number(String word) {
        return word.equals("first") ? 1 : word.equals("last") ? count : Integer.parseInt(word);
    }

    /** Whether parts were named, so that the page holds nothing else. */
    boolean isByName() {
        return !names.isEmpty();
    }

    boolean has(String part) {
        return names.isEmpty() || names.contains(part);
    }

    /** Whether the step at a place of the run is chosen. */
    boolean has(int place) {
        StepRecord step = run.steps().get(place);
        int number = run.iterations() > 0 ? step.iteration() : place;
        return names.contains(step.id()) || (number == 0 ? names.isEmpty() : numbers.get(number));
    }

    /** The chosen steps of the run's stages. */
    List<String> ofStages() {
        return names.stream().filter(name -> run.stageEnd(name) >= 0).toList();
    }
}
