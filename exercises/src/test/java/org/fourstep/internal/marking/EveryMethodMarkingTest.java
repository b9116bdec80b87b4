package org.fourstep.internal.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Kind;
import org.fourstep.internal.problem.Problems;
import org.fourstep.internal.record.Run;
import org.fourstep.problem.ProblemFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryMethodMarkingTest {
    static Stream<String> methods() {
        return Problems.methods().stream();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itsOwnWorkingEarnsFullMarksAndWildWorkingBreaksNothing(String method) {
        Run run = ProblemFile.read("../notebooks/problems/" + method + ".yaml")
                .solve()
                .run();
        Marker marker = new Marker(run, key -> Tolerance.USUAL);
        Map<Key, Cells> exact = new LinkedHashMap<>();
        run.steps()
                .forEach(step -> step.entries().stream()
                        .filter(entry -> !entry.isGiven())
                        .forEach(entry -> exact.put(
                                new Key(step.id(), entry.quantity().id()),
                                entry.values().cells())));
        assertThat(marker.mark(exact))
                .hasSameSizeAs(exact.keySet())
                .allSatisfy(marked ->
                        assertThat(marked.faults()).as("%s", marked.key()).isEmpty());
        Random random = new Random(1);
        for (int attempt = 0; attempt < 4; attempt++) {
            Map<Key, Cells> wild = new LinkedHashMap<>(exact);
            wild.replaceAll((key, cells) -> {
                boolean words = marker.shape(key).quantity().kind() == Kind.CHOICE;
                double by =
                        random.nextInt(4) == 0 ? List.of(0.0, -1.0, 3.0, 1e9).get(random.nextInt(4)) : 1;
                return (i, j) -> by == 1 || i > 0 ? cells.get(i, j) : words ? 1 : by * cells.get(i, j);
            });
            assertThat(marker.mark(wild)).hasSameSizeAs(exact.keySet());
        }
    }
}
