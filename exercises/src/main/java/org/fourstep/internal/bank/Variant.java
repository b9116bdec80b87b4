package org.fourstep.internal.bank;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fourstep.FourstepException;
import org.fourstep.data.Rounding;
import org.fourstep.data.Stop;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.Seeds;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marker;
import org.fourstep.internal.marking.Tolerance;
import org.fourstep.internal.problem.Problems;
import org.fourstep.internal.yaml.Node;
import org.fourstep.working.Solution;

/** An exercise with its numbers drawn and its problem solved. */
public final class Variant {
    private static final int MOST_DRAWS = 2000;

    private final ExerciseFile file;
    private final long seed;
    private final Node problem;
    private final Solution solution;
    private final Map<Key, Part> parts = new LinkedHashMap<>();
    private final Marker marker;

    private Variant(ExerciseFile file, long seed, Node problem) {
        this.file = file;
        this.seed = seed;
        this.problem = problem;
        this.solution = Problems.read(problem).solve();
        Map<Key, Tolerance> tolerances = new HashMap<>();
        this.marker = new Marker(solution.run(), key -> tolerances.getOrDefault(key, Tolerance.USUAL));
        for (Part part : file.parts()) {
            Key key = resolve(marker, part);
            tolerances.put(key, part.tolerance());
            if (parts.put(
                            key,
                            new Part(
                                    part.id(),
                                    part.ask()
                                            + (marker.shape(key)
                                                            .quantity()
                                                            .kind()
                                                            .isFraction()
                                                    ? " Give fractions, not percentages."
                                                    : ""),
                                    key,
                                    part.marks(),
                                    part.hints(),
                                    part.tolerance(),
                                    part.place()))
                    != null) {
                throw new FourstepException(part.place() + ": two parts ask for " + key + ". Keep one.");
            }
        }
    }

    /** The variant of a seed: the first draw that is solvable and tells right working from wrong. */
    public static Variant of(ExerciseFile file, long seed) {
        Map<String, Node> values = new LinkedHashMap<>(file.problem().values());
        if (seed == 0) {
            values.putAll(file.example());
        }
        Node.Mapping problem =
                new Node.Mapping(file.problem().place(), values, file.problem().keys());
        Random random = Seeds.generator(seed);
        if (!Draw.hasRanges(problem)) {
            return new Variant(file, seed, Draw.of(problem, random).orElseThrow());
        }
        String reason = "a value that has to match a total falls outside its range.";
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Optional<Node> drawn = Draw.of(problem, random);
            if (drawn.isPresent()) {
                try {
                    Variant variant = new Variant(file, seed, drawn.get());
                    Optional<String> flaw = variant.flaw();
                    if (flaw.isEmpty()) {
                        return variant;
                    }
                    reason = flaw.get();
                } catch (FourstepException e) {
                    reason = String.valueOf(e.getMessage());
                }
            }
        }
        throw problem.refuse("none of " + MOST_DRAWS
                + " draws from these ranges made a usable problem. Mend the last reason, or widen the ranges: "
                + reason);
    }

    public ExerciseFile file() {
        return file;
    }

    public long seed() {
        return seed;
    }

    public Solution solution() {
        return solution;
    }

    public Marker marker() {
        return marker;
    }

    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    /** The problem as text, by which two variants are told apart. */
    public String numbers() {
        return Json.text(frozen());
    }

    /** The problem with its numbers, {@link Frozen frozen}. */
    public Object frozen() {
        return Frozen.of(problem);
    }

    /** Whether another seed gives other numbers. */
    public boolean varies() {
        return Draw.hasRanges(file.problem());
    }

    /** Why these numbers would make an unfair exercise, if they would. */
    public Optional<String> flaw() {
        if (solution.run()
                .findings()
                .convergence()
                .filter(loop -> loop.stop() == Stop.STALLED || loop.stop() == Stop.LIMIT)
                .isPresent()) {
            return Optional.of("the method does not converge.");
        }

        if (solution.run().findings().isTied() && !marker.allowsForTies(parts.keySet())) {
            return Optional.of("routes tie, so there is more than one right answer.");
        }
        boolean ownRules = !solution.run().plan().rounding().equals(Rounding.none())
                || file.parts().stream().anyMatch(part -> !part.tolerance().equals(Tolerance.USUAL));
        if (!ownRules && !passes(marker.model(parts.keySet(), Rounding.Rule.careful()))) {
            return Optional.of("working that is rounded by hand would lose marks.");
        }
        return marker.mistaken(parts.keySet()).entrySet().stream()
                .filter(wrong -> passes(wrong.getValue()))
                .findFirst()
                .map(wrong -> "the mistake " + wrong.getKey().id() + " would pass as right.");
    }

    private boolean passes(Map<Key, Cells> answer) {
        return answer.size() == parts.size() && marker.isRight(answer);
    }

    private static Key resolve(Marker marker, Part part) {
        try {
            return marker.resolve(part.key());
        } catch (FourstepException e) {
            throw new FourstepException(part.place() + ", part " + Words.clip(part.id()) + ": " + e.getMessage(), e);
        }
    }
}
