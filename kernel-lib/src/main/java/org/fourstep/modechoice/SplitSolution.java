package org.fourstep.modechoice;

import java.util.Map;
import java.util.Objects;
import org.fourstep.FourstepException;
import org.fourstep.data.Matrix;
import org.fourstep.data.Series;
import org.fourstep.internal.base.Labels;
import org.fourstep.internal.base.Words;
import org.fourstep.internal.record.Run;
import org.fourstep.working.Solution;

/** The worked solution of a problem that shares trips among modes. */
public final class SplitSolution extends Solution {
    SplitSolution(Run run) {
        super(run);
    }

    /** Each mode's share, as a fraction. Over whole matrices, it is the share of all the trips. */
    public Series shares() {
        return series(resultKeys().contains("overallShares") ? "overallShares" : "shares");
    }

    /** Each mode's trips, if there were any to share. */
    public Series trips() {
        return series(resultKeys().contains("totals") ? "totals" : "trips");
    }

    /** One mode's share of each pair of zones, in a problem over whole matrices. */
    public Matrix shares(String mode) {
        return byPair("shares", mode);
    }

    /** One mode's trips between each pair of zones, in a problem over whole matrices. */
    public Matrix trips(String mode) {
        return byPair("trips", mode);
    }

    private Matrix byPair(String key, String mode) {
        if (!(run().findings().results().get(key) instanceof Map<?, ?> modes)) {
            throw new FourstepException("This solution has no matrices of " + key + ". For one pair of zones, ask for "
                    + key + "().get(\"" + Words.clip(mode) + "\").");
        }
        Labels names = Labels.of(modes.keySet());
        return (Matrix) Objects.requireNonNull(modes.get(names.get(names.placeOf(mode, "mode"))));
    }
}
