package org.fourstep.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fourstep.Examples.assertCells;
import static org.fourstep.Examples.assertRefused;
import static org.fourstep.Examples.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fourstep.Networks;
import org.fourstep.assignment.AllOrNothing;
import org.fourstep.assignment.AssignmentSolution;
import org.fourstep.assignment.Equilibrium;
import org.fourstep.internal.graph.Layout;
import org.fourstep.internal.page.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkReadingTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double[] column(Network network, String name) {
        return network.table().doubleColumn(name).asDoubleArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,time\n01,NA,2.5\nNA,1,4",
                "01 NA 2.5\nNA 1 4",
                "Time (min);To node;From node\n2,5;NA;01\n4;1;NA",
                "| A | B | Travel time |\n|--|--|--|\n| 01 | NA | 2.5 |\n| NA | 1 | 4 |"
            })
    void everyFormGivesTheSameLinks(String text) {
        Network network = Network.parse(text);
        assertThat(network.linkLabels()).containsExactly("01-NA", "NA-1");
        assertThat(column(network, "time")).containsExactly(2.5, 4);
        assertThat(network.warnings()).isEmpty();
    }

    @Test
    void theReverseFollowsTheForwardAndCopiesAreNumbered() {
        assertThat(Network.parse("1 2 3\n1 2 4").twoWay().linkLabels())
                .containsExactly("1-2", "2-1", "1-2 (2)", "2-1 (2)");
        assertThat(Network.parse("a-b c 3\na b-c 4").linkLabels()).containsExactly("a-b-c", "a-b-c (2)");
    }

    @Test
    void whatNoLinkCanHaveIsRefusedAndWhatIsUnknownIsSaid() {
        assertRefused(() -> Network.parse("from,to,time\nA,B,-4"), "line 2", "from A to B is -4");
        assertRefused(() -> Network.parse("from,to,time\nA,B,1\nB,C,"), "line 3", "missing");
        assertRefused(() -> Network.parse("from,to,speed\nA,B,4"), "no column 'time'");
        assertThat(Network.parse("from,to,time,capcity\nA,B,4,9").warnings())
                .singleElement()
                .asString()
                .contains("capcity");
    }

    @Test
    void gmnsHasSpeedsLanesAndZonesOfItsOwn() throws IOException {
        write("config.csv", "dataset_name,long_length,speed\ntown,meter,kph");
        write("node.csv", "node_id,x_coord,y_coord,zone_id\n1,0,0,2\n2,5,0,\n3,9,1,1");
        Network network = Network.read(
                write(
                        "link.csv",
                        "link_id,from_node_id,to_node_id,directed,length,free_speed,lanes,capacity,geometry\n7,1,2,true,2000,60,2,900,\"LINESTRING (0 0, 5 0)\"\n8,2,3,false,500,30,1,600,"));
        assertThat(column(network, "time")).containsExactly(row(2, 1, 1), within(1e-12));
        assertThat(column(network, "capacity")).containsExactly(1800, 600, 600);
        assertThat(AllOrNothing.of(network).trips(2, 1, 50).solve().volumes().toArray())
                .containsExactly(50, 50, 0);
    }

    @Test
    void tntpIsReadWithItsQuirks() throws IOException {
        Network network = Network.read(write(
                "net.tntp",
                String.join(
                        "\r\n",
                        "<NUMBER OF ZONES>\t\t4\t",
                        "<NUMBER OF NODES> 9",
                        "<FIRST THRU NODE> 5",
                        "<ODD TAG> x",
                        "<DISTANCE FACTOR> 0.5",
                        "<END OF METADATA> more text",
                        "~ from to",
                        "\t1\t3000000000\t100\t2\t0\t0\t0\t0\t0\t1\t;",
                        "3000000000 2 1.0e+002 4 3 0.15 17 0 0 1;",
                        "\t1\t2\t100\t0\tinf\t0.15\t4\t0\t0\t1",
                        "\t1\t3\t100\t\t0.5\t0.15\t4\t0\t0\t1\t;",
                        "\t3\t2\t100\t0\t0.5\t0.15\t4\t\t0\t1\t;")));
        Matrix trips = Matrix.read(
                write(
                        "trips.tntp",
                        "<NUMBER OF ZONES> 4\n<TOTAL OD FLOW> 109\n<END OF METADATA>\nOrigin \t1\n1 : 9; 2 :1.0E+002\nOrigin 3\n"));
        assertCells(trips, 0, row(9, 100, 0, 0), row(0, 0, 0, 0), row(0, 0, 0, 0), row(0, 0, 0, 0));
        AssignmentSolution run = Equilibrium.of(network).trips(trips).solve();
        assertThat(run.volumes().toArray()).containsExactly(100, 100, 0, 0, 0);
        assertThat(run.totalTime()).isCloseTo(100 * (1 + 3.45 + 2), within(1e-9));
        assertThat(run.warnings()).isEmpty();
        assertThat(HtmlPage.output(run).replaceAll("base64,[^\"]*", "")).doesNotContain("NaN", "Infinity");
        assertThat(AllOrNothing.of(network)
                        .trips(trips)
                        .throughZones(true)
                        .solve()
                        .volumes()
                        .get("3-2"))
                .isEqualTo(100);
        assertThat(network.coordinates(
                                write("node.tntp", "1 0 0\n2 1 0 ;\n3 0 1;").toString())
                        .warnings())
                .singleElement()
                .asString()
                .contains("3000000000");
    }

    @Test
    void aDamagedTntpFileIsRefusedOrWarnedOf() throws IOException {
        Path cut = write("cut.tntp", "<NUMBER OF LINKS> 2\n1 2 100 1 1 0.15 4 0 0 1;\n2 1 100");
        assertRefused(() -> Network.read(cut), "line 3", "is whole");
        assertRefused(() -> Matrix.read(cut), "Origin");
        Path typo = write("typo.tntp", "Origin 1\n2 : 1O;");
        assertRefused(() -> Matrix.read(typo), "line 2", "'1O'");
        assertThat(Matrix.read(write("short.tntp", "<TOTAL OD FLOW> 90\nOrigin 1\n2 : 10;"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("90", "10");
    }

    @Test
    void aLayoutIsTheSameEachTimeAndKeepsNodesApart() {
        double[][] points = Layout.of(Networks.random(2, 12).streets().graph);
        assertThat(points).isDeepEqualTo(Layout.of(Networks.random(2, 12).streets().graph));
        IntStream.range(0, 144)
                .filter(k -> k / 12 < k % 12)
                .forEach(k -> assertThat(Math.hypot(
                                points[k / 12][0] - points[k % 12][0], points[k / 12][1] - points[k % 12][1]))
                        .isGreaterThan(0.3));
    }
}
