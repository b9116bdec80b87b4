package org.fourstep.internal.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Plan;
import org.fourstep.internal.record.Quantity;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.StepRecord;
import org.fourstep.internal.record.Values;
import org.jspecify.annotations.Nullable;

/**
 * Marks working by running the solver again with the student's values put in. It knows quantities, never a method.
 *
 * <p>A value is right if it agrees with the exact answer or with what follows from the student's earlier values.
 */
public final class Marker {
    private final Run run;
    private final Function<Key, Tolerance> tolerance;

    public Marker(Run run, Function<Key, Tolerance> tolerance) {
        this.run = run;
        this.tolerance = tolerance;
    }

    /** The key as the solver spells it. */
    public Key resolve(Key typed) {
        StepRecord step = run.step(typed.step());
        Quantity quantity = step.entry(typed.quantity()).quantity();
        if (quantity.is(Quantity.Trait.REMARK)) {
            throw new FourstepException(Words.quote(quantity.id())
                    + " is text that is only shown, and cannot be marked. Answer the numbers beside it.");
        }
        return new Key(step.id(), quantity.id());
    }

    /** A quantity's labels and kind. Its values may not all be held. */
    public Values shape(Key key) {
        return run.step(key.step()).entry(key.quantity()).values();
    }

    /** Marks values that fit their quantities, and returns them in the order of the working. */
    public List<Marked> mark(Map<Key, Cells> answer) {
        Attempt attempt = new Attempt(answer);
        return attempt.exact.seen().keySet().stream().map(attempt::mark).toList();
    }

    /** Whether values earn full marks. This spares the naming of mistakes. */
    public boolean isRight(Map<Key, Cells> answer) {
        Attempt attempt = new Attempt(answer);
        return answer.keySet().stream()
                .noneMatch(key -> attempt.judge(key).verdicts().contains(Verdict.WRONG));
    }

    /** A quantity as it follows from the rest of an answer. */
    public Entry followed(Key key, Map<Key, Cells> answer) {
        Set<Key> keys = new HashSet<>(answer.keySet());
        keys.add(key);
        Replay exact = replay(run.plan(), keys, Map.of(), Replay.NONE, null);
        Replay followed =
                replay(run.plan(), keys, Map.of(), new FollowThrough(answer, exact, tolerance)::everything, null);
        return Objects.requireNonNull(
                        followed.seen().getOrDefault(key, exact.seen().get(key)))
                .entry();
    }

    /** Whether a tie that is broken another way is allowed for in each of these quantities. */
    public boolean allowsForTies(Set<Key> keys) {
        Replay exact = replay(run.plan(), keys, Map.of(), Replay.NONE, null);
        return run.iterations() == 0
                && exact.seen().values().stream()
                        .allMatch(seen -> seen.routes().stream().anyMatch(route -> route.use() == Route.Use.NEAREST));
    }

    /** The solver's own values, under a rounding. */
    public Map<Key, Cells> model(Set<Key> keys, Rounding.Rule rounding) {
        return cells(replay(run.plan().rounded(rounding), keys, Map.of(), Replay.NONE, null));
    }

    /** For each mistake that bears on these quantities, the values that making it gives. */
    public Map<Mistake, Map<Key, Cells>> mistaken(Set<Key> keys) {
        Replay exact = replay(run.plan(), keys, Map.of(), Replay.NONE, null);
        Map<Mistake, Map<Key, Cells>> answers = new LinkedHashMap<>();
        for (Mistake mistake : exact.offered()) {
            Map<Key, Cells> answer = cells(replay(run.plan(), keys, Map.of(), Replay.NONE, mistake));
            boolean asked = exact.seen().values().stream()
                    .flatMap(seen -> seen.routes().stream())
                    .anyMatch(route -> mistake.equals(route.mistake()));
            if (asked
                    || answer.entrySet().stream()
                            .anyMatch(wrong -> differs(
                                    Objects.requireNonNull(exact.seen().get(wrong.getKey()))
                                            .values(),
                                    wrong.getValue()))) {
                answers.put(mistake, answer);
            }
        }
        return answers;
    }

    private static boolean differs(Values exact, Cells other) {
        return CellPlaces.of(exact)
                .anyMatch(k -> Math.abs(CellPlaces.get(exact, k) - CellPlaces.get(exact.with(other), k))
                        > 1e-9 * Math.abs(CellPlaces.get(exact, k)));
    }

    private static Map<Key, Cells> cells(Replay replay) {
        Map<Key, Cells> cells = new LinkedHashMap<>();
        replay.seen().forEach((key, seen) -> cells.put(key, seen.values().cells()));
        return cells;
    }

    private Replay replay(
            Plan plan,
            Set<Key> keys,
            Map<Key, Cells> answer,
            Replay.Substitution substitution,
            @Nullable Mistake mistake) {
        return Replay.of(plan, run, keys, answer, substitution, mistake);
    }

    /** The runs that one answer is held against. */
    private final class Attempt {
        private final Map<Key, Cells> answer;
        private final Replay exact;
        private final Replay unrounded;
        private final FollowThrough following;
        private final Replay followed;
        private final Replay slipsFollowed;
        private final Map<Mistake, Replay> mistaken = new HashMap<>();

        Attempt(Map<Key, Cells> answer) {
            Set<Key> keys = answer.keySet();
            Plan plan = run.plan();
            this.answer = answer;
            this.exact = replay(plan, keys, answer, Replay.NONE, null);
            this.unrounded = plan.rounding().equals(Rounding.none())
                    ? exact
                    : replay(plan.rounded(Rounding.none()), keys, answer, Replay.NONE, null);
            this.following = new FollowThrough(answer, exact, tolerance);
            this.followed = replay(plan, keys, answer, following::everything, null);
            this.slipsFollowed = replay(plan, keys, answer, following::slipsAlone, null);
        }

        Marked mark(Key key) {
            Replay.Seen truth = Objects.requireNonNull(exact.seen().get(key));
            Replay.Seen own = followed.seen().getOrDefault(key, truth);
            Values right = truth.values();
            Values given = right.with(Objects.requireNonNull(answer.get(key)));
            Judge judge = judge(key);
            List<Verdict> verdicts = judge.verdicts();
            Values expected = right.with(
                    (i, j) -> judge.expected(right.get(i, j), own.values().get(i, j)));
            List<Fault> faults = verdicts.contains(Verdict.WRONG)
                    ? new Diagnosis(given, expected, verdicts, tolerance.apply(key)).faults(candidates(key, own, truth))
                    : List.of();
            return new Marked(key, truth.entry().item(), given, expected, verdicts, faults);
        }

        Judge judge(Key key) {
            return new Judge(
                    shape(key).with(Objects.requireNonNull(answer.get(key))),
                    tolerance.apply(key),
                    accepted(Stream.of(exact, unrounded), key, Set.of(Route.Use.FIXED)),
                    accepted(Stream.of(followed, slipsFollowed), key, Set.of(Route.Use.FIXED, Route.Use.WITHIN)));
        }

        /** Each run's values, and those of the other ways to them that are as good. */
        private List<Cells> accepted(Stream<Replay> replays, Key key, Set<Route.Use> uses) {
            return replays.map(replay -> replay.seen().get(key))
                    .filter(Objects::nonNull)
                    .flatMap(seen -> Stream.concat(
                            Stream.of(seen.values().cells()),
                            seen.routes().stream()
                                    .filter(route -> route.mistake() == null && uses.contains(route.use()))
                                    .map(route -> route.fromAnswer().apply(answer.get(key)))))
                    .toList();
        }

        /** The mistakes made at this quantity, then those made on the way to it in working that was not shown. */
        private List<Route> candidates(Key key, Replay.Seen own, Replay.Seen truth) {
            List<Route> routes = new ArrayList<>();
            Stream.of(own, truth)
                    .flatMap(seen -> seen.routes().stream())
                    .filter(route -> route.mistake() != null)
                    .forEach(routes::add);
            for (Mistake mistake : exact.offered()) {
                mistaken.computeIfAbsent(
                                mistake,
                                made -> replay(run.plan(), answer.keySet(), answer, following::everything, made))
                        .cells(key)
                        .ifPresent(cells -> routes.add(new Route(mistake, cells)));
            }
            return routes;
        }
    }
}
