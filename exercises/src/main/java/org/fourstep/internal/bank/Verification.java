package org.fourstep.internal.bank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Rounding;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marker;

/**
 * What many variants of an exercise showed.
 *
 * @param different how many sets of numbers they had
 * @param mistakes the known mistakes that were tried
 * @param failures each kind of failure, with the first variant that had it
 */
public record Verification(String name, int variants, int different, Set<String> mistakes, Map<String, Long> failures) {

    public static Verification of(ExerciseFile file, int count) {
        Set<String> numbers = new HashSet<>();
        Set<String> mistakes = new TreeSet<>();
        Map<String, Long> failures = new LinkedHashMap<>();
        int tried = 0;
        for (boolean more = true; more && tried < count; tried++) {
            long seed = tried;
            try {
                Variant variant = Variant.of(file, seed);
                numbers.add(variant.numbers());
                check(variant, mistakes).forEach(failure -> failures.putIfAbsent(failure, seed));
                more = variant.varies();
            } catch (FourstepException e) {
                failures.put(String.valueOf(e.getMessage()), seed);
                more = false;
            }
        }
        return new Verification(file.name(), tried, numbers.size(), mistakes, failures);
    }

    private static List<String> check(Variant variant, Set<String> mistakes) {
        Set<Key> keys = variant.parts().stream().map(Part::key).collect(Collectors.toSet());
        Marker marker = variant.marker();
        Rounding.Rule own = variant.solution().run().plan().rounding();
        List<String> failures = new ArrayList<>();
        if (variant.solution()
                .run()
                .findings()
                .convergence()
                .filter(loop -> loop.stop() == Stop.STALLED || loop.stop() == Stop.LIMIT)
                .isPresent()) {
            failures.add("The method does not converge. Change the numbers, or ask for a count of iterations.");
        }
        if (variant.solution().run().findings().isTied() && !marker.allowsForTies(keys)) {
            failures.add("Routes tie, so there is more than one right answer. Change a time.");
        }
        if (!isFull(marker, marker.model(keys, Rounding.none()), keys)) {
            failures.add("The exact answer loses marks. Ask for steps that every variant has.");
        }
        if (!isFull(marker, marker.model(keys, own.equals(Rounding.none()) ? Rounding.Rule.careful() : own), keys)) {
            failures.add(
                    "Working that is rounded by hand loses marks. Widen the tolerance, or state a rounding in the problem.");
        }
        marker.mistaken(keys).forEach((mistake, answer) -> {
            mistakes.add(mistake.id());
            if (isFull(marker, answer, keys)) {
                failures.add("The mistake " + mistake.id()
                        + " earns full marks. Spread the numbers, or narrow the tolerance.");
            }
        });
        for (Part part : variant.parts()) {
            if (marker.isRight(Map.of(part.key(), (i, j) -> Double.NaN))) {
                failures.add("A blank earns the marks of part " + part.id()
                        + ", whose answer is 0 or too near it. Change the numbers.");
            }
        }
        return failures;
    }

    private static boolean isFull(Marker marker, Map<Key, Cells> answer, Set<Key> keys) {
        return answer.size() == keys.size() && marker.isRight(answer);
    }

    public List<String> lines() {
        if (!failures.isEmpty()) {
            return Stream.concat(
                            Stream.of("FAILED " + name),
                            failures.entrySet().stream()
                                    .map(failure -> "  Variant " + failure.getValue() + ": " + failure.getKey()))
                    .toList();
        }
        return List.of("ok " + name + ": " + Words.count(variants, "variant") + " with " + Words.count(different, "set")
                + " of numbers" + (mistakes.isEmpty() ? "" : "; catches " + Words.list(mistakes)));
    }
}
