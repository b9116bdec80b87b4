package org.fourstep.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import org.fourstep.problem.ProblemFile;
import org.junit.jupiter.api.Test;

class ChainMarkingTest {
    @Test
    void aSlipInGenerationIsCarriedToAssignmentAndCostsOnce() {
        // Zone 1 should produce 800. From 880 it sends 320 to zone 2 and 560 to zone 3, of which 73.1% and 62.2% go by
        // car.
        Marking marking = Checker.check(ProblemFile.read("../notebooks/problems/forecast.yaml"), Answer.parse("""
                productions work / trips: {trips: [880, 400, 200]}
                balance work / balance: {attractions: [148, 296, 1036]}
                distribution work / iteration 1: {trips: [[0, 320, 560], [50, 0, 350], [40, 160, 0]]}
                split work / trips: {car: [[0, 234, 349], [37, 0, 256], [25, 117, 0]]}
                assignment / link volumes: {volumes: [233, 25, 242, 57, 0, 0]}
                """));
        assertThat(marking.errors()).map(Slip::toString).containsExactly("productions work / trips, trips at 1");
        assertThat(marking.toString()).contains("right, given your earlier value");
    }
}
