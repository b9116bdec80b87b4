package org.fourstep.internal.marking;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Mistake;
import org.fourstep.internal.record.Plan;
import org.fourstep.internal.record.Reviewer;
import org.fourstep.internal.record.Route;
import org.fourstep.internal.record.Run;
import org.fourstep.internal.record.Values;
import org.jspecify.annotations.Nullable;

/** One run of a solver in which chosen quantities are noted, and perhaps replaced or done wrongly. */
final class Replay implements Reviewer {
    /** What the solver had for a quantity before anything was put in its place. */
    record Seen(Entry entry, List<Route> routes) {
        Values values() {
            return entry.values();
        }
    }

    /** Decides what the solver goes on with after a quantity that was noted. */
    interface Substitution {
        Cells apply(Key key, Values computed);
    }

    static final Substitution NONE = (key, computed) -> computed.cells();

    private final Set<Key> wanted;
    private final Map<Key, Cells> answer;
    private final Substitution substitution;
    private final @Nullable Mistake mistake;
    private final Run run;
    private final Map<Key, Seen> seen = new LinkedHashMap<>();
    private final Set<Mistake> offered = new LinkedHashSet<>();

    private Replay(
            Set<Key> wanted, Map<Key, Cells> answer, Substitution substitution, @Nullable Mistake mistake, Run run) {
        this.wanted = wanted;
        this.answer = answer;
        this.substitution = substitution;
        this.mistake = mistake;
        this.run = run;
    }

    /** Ends a run that has passed every quantity that is wanted. */
    private static final class Done extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Done() {
            super(null, null, false, false);
        }
    }

    /** Runs the solver, making the mistake wherever the method says that it can be made. */
    static Replay of(
            Plan plan,
            Run run,
            Set<Key> wanted,
            Map<Key, Cells> answer,
            Substitution substitution,
            @Nullable Mistake mistake) {
        Replay replay = new Replay(wanted, answer, substitution, mistake, run);
        try {
            plan.review(replay);
        } catch (Done | FourstepException end) {
            // A student's values may make a problem that the solver refuses. Nothing follows from them, then.
        }
        return replay;
    }

    @Override
    public Cells review(String step, Entry entry, List<Route> routes) {
        if (seen.size() == wanted.size()) {
            throw new Done();
        }
        Key key = new Key(step, entry.quantity().id());
        // A student's values can change which rows there are, as they can the turns of a path.
        if (wanted.contains(key)
                && !run.step(step)
                        .entry(key.quantity())
                        .values()
                        .rows()
                        .names()
                        .equals(entry.values().rows().names())) {
            throw new Done();
        }
        Cells given = answer.get(key);
        Values values = entry.values();
        for (Route route : routes) {
            if (route.use() == Route.Use.NEAREST && given != null) {
                values = values.with(route.fromAnswer().apply(given));
            }
        }
        for (Route route : routes) {
            if (route.mistake() != null) {
                offered.add(route.mistake());
                values = route.mistake().equals(mistake) ? stored(values.with(route.values())) : values;
            }
        }
        if (!wanted.contains(key)) {
            return values.cells();
        }
        seen.put(key, new Seen(entry.with(values.cells()), routes));
        return entry.isGiven()
                ? values.cells()
                : stored(values.with(substitution.apply(key, values))).cells();
    }

    @Override
    public int iterations() {
        return run.iterations();
    }

    /** The quantities that were noted, in the order of the working. */
    Map<Key, Seen> seen() {
        return seen;
    }

    Optional<Cells> cells(Key key) {
        return Optional.ofNullable(seen.get(key)).map(found -> found.values().cells());
    }

    /** The mistakes that could have been made up to the last quantity that was noted. */
    Set<Mistake> offered() {
        return offered;
    }

    private static Values stored(Values values) {
        return values.with(values.grid());
    }

    @Override
    public Reviewer stage(String name) {
        return new Reviewer() {
            @Override
            public Cells review(String step, Entry entry, List<Route> routes) {
                return Replay.this.review(name + Run.WITHIN + step, entry, routes);
            }

            @Override
            public int iterations() {
                return run.stage(name).iterations();
            }

            @Override
            public Reviewer stage(String inner) {
                return Replay.this.stage(name + Run.WITHIN + inner);
            }
        };
    }
}
