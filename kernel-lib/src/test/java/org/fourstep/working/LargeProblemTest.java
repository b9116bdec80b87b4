package org.fourstep.working;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Random;
import org.fourstep.Examples;
import org.fourstep.data.Matrix;
import org.fourstep.distribution.Furness;
import org.fourstep.distribution.GrowthMethod;
import org.fourstep.distribution.GrowthSolution;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.record.Detail;
import org.fourstep.internal.record.Entry;
import org.fourstep.internal.record.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeProblemTest {
    private static final int ZONES = 1100;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aStepThatWasNotKeptIsRebuiltAsItWas(int method) {
        GrowthMethod<?> problem = Examples.randomGrowth(Examples.GROWTH_METHODS.get(method), 8, ZONES, ZONES);
        GrowthSolution run = problem.iterations(3).solve();
        Matrix result = Matrix.of(run.trips().toArray());
        Step step = run.iteration(2).steps().get(method == 4 ? 1 : 0);
        assertThat(run.run().step(step.id()).detail()).isEqualTo(Detail.CORNER);

        assertThat(step.matrix("trips")).isEqualTo(problem.iterations(2).solve().trips());
        assertThat(run.trips()).as("rebuilding leaves the result alone").isEqualTo(result);
        assertThat(run.step("givens").matrix("base").toArray())
                .isDeepEqualTo(Examples.random(new Random(8), ZONES, ZONES));
        // The corner was derived before its matrix was overwritten, and the rebuilt step afterwards.
        for (Entry held : run.run().step(step.id()).entries()) {
            int j = held.quantity().shape() == Shape.MATRIX ? 3 : 0;
            int i = held.quantity().shape() == Shape.SINGLE ? 0 : 2;
            assertThat(held.explain(i, j, held.decimals()).asText())
                    .isEqualTo(step.why(
                                    held.quantity().id(),
                                    held.values().labelsOf(i, j).toArray())
                            .toString());
        }
    }

    @Test
    void jsonSaysWhatItLeavesOut() throws IOException {
        GrowthSolution run = Examples.randomGrowth(Furness::of, 9, ZONES, ZONES)
                .iterations(1)
                .solve();
        JsonNode json = new ObjectMapper().readTree(Json.text(run.json().members()));
        assertThat(json.at("/result/trips").size()).isEqualTo(ZONES);
        assertThat(json.at("/steps/1/quantities/factors").size()).isEqualTo(ZONES);
        assertThat(json.at("/steps/1/omitted/0").asText()).isEqualTo("trips");
    }

    @Test
    void anyStepOfAVeryLongRunCanBeOpened() {
        GrowthSolution run =
                Examples.randomGrowth(Furness::of, 10, 30, 30).iterations(3000).solve();
        assertThat(run.run().step("iteration 2500 rows").detail().isShowable()).isFalse();
        assertThat(run.step("iteration 2500 rows").toString()).contains("Iteration 2500: scale the rows", "Total");
        assertThat(run.toString()).contains("Iteration 3000: scale the columns", "left out here for length");
    }
}
