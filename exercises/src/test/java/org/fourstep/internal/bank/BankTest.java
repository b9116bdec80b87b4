package org.fourstep.internal.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fourstep.data.Matrix;
import org.fourstep.data.Rounding;
import org.fourstep.internal.base.Cells;
import org.fourstep.internal.base.Seeds;
import org.fourstep.internal.marking.Fault;
import org.fourstep.internal.marking.Key;
import org.fourstep.internal.marking.Marker;
import org.fourstep.internal.page.Extent;
import org.fourstep.internal.page.TextPage;
import org.fourstep.internal.yaml.Field;
import org.fourstep.internal.yaml.Fields;
import org.fourstep.internal.yaml.Node;
import org.fourstep.internal.yaml.Tables;
import org.fourstep.internal.yaml.Yaml;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BankTest {
    private static final int VARIANTS = 12;

    @TestFactory
    Stream<DynamicTest> everyVariantTellsRightFromWrong() {
        return Bank.names().stream()
                .map(name -> dynamicTest(name, () -> {
                    assertThat(Verification.of(Bank.open(name), VARIANTS).failures())
                            .isEmpty();
                    Set<String> statements = new HashSet<>();
                    for (int seed = 0; seed < VARIANTS; seed++) {
                        Variant variant = Variant.of(Bank.open(name), seed);
                        Set<Key> keys = variant.parts().stream().map(Part::key).collect(Collectors.toSet());
                        Marker marker = variant.marker();
                        assertThat(variant.flaw()).isEmpty();
                        assertThat(variant.solution().warnings()).isEmpty();
                        assertThat(faults(marker, marker.model(keys, Rounding.none())))
                                .isEmpty();
                        marker.mistaken(keys)
                                .forEach((mistake, answer) -> assertThat(faults(marker, answer))
                                        .as(mistake.id())
                                        .isNotEmpty());
                        assertThat(marker.mark(keys.stream().collect(Collectors.toMap(key -> key, key -> (i, j) -> 0))))
                                .allMatch(marked -> marked.right() == 0);
                        assertThat(variant.parts())
                                .allMatch(part -> !part.hints().isEmpty());
                        statements.add(TextPage.of(Statement.page(variant, Extent.SCREEN))
                                .replaceAll("variant \\d+", ""));
                    }
                    assertThat(statements).hasSizeGreaterThan(VARIANTS - 3);
                }));
    }

    @Test
    void theManualListsEveryExercise() throws IOException {
        assertThat(Files.readString(Path.of("..", "docs", "methods.md"))).contains(Bank.names());
    }

    private static List<Fault> faults(Marker marker, Map<Key, Cells> answer) {
        return marker.mark(answer).stream()
                .flatMap(marked -> marked.faults().stream())
                .toList();
    }

    @Test
    void aVariantDependsOnItsSeedAlone() {
        // The mix leaves 0 as it is, and the specification fixes that new Random(0).nextInt(100) gives 60, then 48.
        Node.Mapping problem = (Node.Mapping)
                Yaml.parse("test", Path.of(""), "a: [0..99, 1.00..1.99]\nb: same as a\nc: [10, 0..99 to match a]");
        Fields drawn = Field.root("test", Draw.of(problem, Seeds.generator(0)).orElseThrow())
                .fields();
        assertThat(Tables.series(drawn.get("b")).toArray()).containsExactly(60, 1.48);
        assertThat(Tables.series(drawn.get("c")).toArray()).containsExactly(10, 51.48);
    }

    @Test
    void mirroredCellsMakeASymmetricMatrix() {
        Matrix base = Variant.of(Bank.open("fratar-four-zones"), 5)
                .solution()
                .step("givens")
                .matrix("base");
        base.rowLabels().forEach(zone -> assertThat(base.row(zone)).isEqualTo(base.column(zone)));
    }
}
