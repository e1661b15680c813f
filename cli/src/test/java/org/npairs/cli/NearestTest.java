package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows and the refusals of 'nearest'. */
class NearestTest {
    private static final String STREETS = "from,to,minutes\na,b,0.1\nb,c,0.2\nc,a,5\nc,d,1\n";
    private static final String DEPOTS = "name,node,vans\nNorth,c,4\nHire,c,0.5\nRiver,b,7\n";

    @TempDir
    Path folder;

    private Path streets = Path.of("");
    private Path depots = Path.of("");

    @BeforeEach
    void writeFiles() throws IOException {
        streets = Files.writeString(folder.resolve("streets.csv"), STREETS);
        depots = Files.writeString(folder.resolve("depots.csv"), DEPOTS);
    }

    @Test
    void ranksTargetsWithTheirColumnsAndKeepsEmptyRows() {
        Run run = piping(
                "node,who\nd,Di\nzz,Zoe\na,Al\n",
                "nearest",
                streets,
                "-",
                depots,
                "--directed",
                "--count=2",
                "--radius=0.3",
                "--keep-empty",
                "--keep-columns",
                "--on-unknown=blank");

        assertThat(run.succeeded().out()).isEqualTo("""
                source,target,distance,source_who,target_name,target_vans
                d,,,Di,,
                zz,,,Zoe,,
                a,b,0.1,Al,River,7
                a,c,0.3,Al,North,4
                """);
        assertThat(run.err()).contains("1 with nothing in reach", "1 source is not in the graph");
    }

    @Test
    void reverseMeasuresFromTheTarget() {
        Run run = npairs("nearest", streets, "all", depots, "--directed", "--reverse", "--count", 1);

        assertThat(run.rows().stream().map(row -> row[0] + row[3] + row[2]))
                .containsExactly("aNorth5", "bRiver0", "cNorth0", "dNorth1");
    }

    @Test
    void totalsCountOrAddForEachRadius() {
        assertThat(npairs("nearest", streets, "all", depots, "--directed", "--radius=0.3,0.1", "--total", "vans")
                        .succeeded()
                        .out())
                .isEqualTo("source,vans_within_0.3,vans_within_0.1\na,11.5,7\nb,11.5,7\nc,4.5,4.5\nd,0,0\n");
        assertThat(npairs("nearest", streets, "--directed", "--total")
                        .succeeded()
                        .out())
                .isEqualTo("source,count\na,4\nb,4\nc,4\nd,1\n");
    }

    @Test
    void anUnknownTargetIsNeverInReach() {
        String list = "node,jobs\nzz,100\nb,2\n";

        assertThat(piping(list, "nearest", streets, "all", "-", "--on-unknown=blank", "--total=jobs")
                        .column(1))
                .containsExactly(2, 2, 2, 2);
        assertThat(piping(list, "nearest", streets, "all", "-", "--on-unknown=blank", "--count=5")
                        .column(3))
                .containsExactly(2, 2, 2, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact-labels", "heavy-edge"})
    void anyIndexGivesTheSortedExactMatrix(String algorithm) {
        Path graph = folder.resolve("roads.csv");
        Path index = folder.resolve("roads.npairs");
        npairs("generate", "road", "--vertices", 150, "-o", graph).succeeded();
        npairs("build", graph, "--algorithm", algorithm, "-o", index).succeeded();
        List<String[]> cells = npairs("matrix", index, "--exact").rows();
        int n = (int) Math.sqrt(cells.size());

        assertThat(n).isGreaterThan(100);
        assertThat(npairs("nearest", index, "--count", 4).rows())
                .containsExactlyElementsOf(IntStream.range(0, n)
                        .boxed()
                        .flatMap(row -> cells.subList(row * n, row * n + n).stream()
                                .filter(cell -> !cell[2].equals("inf"))
                                .sorted(Comparator.comparingDouble(cell -> Double.parseDouble(cell[2])))
                                .limit(4))
                        .toList());
    }

    @Test
    void aMatrixTakesAllVerticesOnEitherSide() {
        assertThat(piping("a\n", "matrix", streets, "-", "all").column(2)).containsExactly(0, 0.1, 0.3, 1.3);
        assertThat(piping("a\n", "matrix", streets, "all", "-").column(2)).containsExactly(0, 0.1, 0.3, 1.3);
    }

    @Test
    void aZoneStandsOnceAndIsNotPassed() throws IOException {
        Path net = Files.writeString(folder.resolve("net.tntp"), """
                <NUMBER OF NODES> 3
                <FIRST THRU NODE> 2
                <NUMBER OF LINKS> 3
                <END OF METADATA>
                ~ init_node term_node length ;
                2 1 1 ;
                1 3 2 ;
                2 3 9 ;
                """);

        assertThat(npairs("nearest", net, "--directed", "--closed=skip", "--count=9")
                        .rows())
                .map(row -> String.join(" ", row))
                .containsExactly("1 1 0", "1 3 2", "2 2 0", "2 1 1", "2 3 9", "3 3 0");
        assertThat(npairs("nearest", net, "--directed", "--closed=skip", "--count=9", "--reverse")
                        .rows())
                .map(row -> String.join(" ", row))
                .containsExactly("1 1 0", "1 2 1", "2 2 0", "3 3 0", "3 1 2", "3 2 9");
    }

    @Test
    void parquetHoldsTheSameRows() {
        Path table = folder.resolve("nearest.parquet");
        npairs("nearest", streets, "all", depots, "--count=1", "-o", table).succeeded();

        assertThat(npairs("solve", streets, table).column(2)).containsExactly(0.1, 0, 0, 1);
        assertThat(npairs("nearest", streets, "all", table, "--targets-column=target", "--total=distance")
                        .column(1))
                .containsOnly(1.1);
    }

    @Test
    void refusesWhatHasNoMeaning() {
        npairs("nearest", streets).failed(2, "--count", "--radius");
        npairs("nearest", streets, "--count=0").failed(2, "--count");
        npairs("nearest", streets, "--radius=-1").failed(2, "--radius");
        npairs("nearest", streets, "--radius=1,5").failed(2, "Only --total");
        npairs("nearest", streets, "--total=vans").failed(2, "no file");
        npairs("nearest", streets, "--count=1", "-o", folder.resolve("x.npy")).failed(2, "CSV or Parquet");
        npairs("nearest", streets, "all", depots, "--total=jobs").failed(1, "jobs", "vans");
        npairs("nearest", streets, "all", depots, "--total=name").failed(1, "depots.csv:2", "not a number");
        piping("node,jobs\na,1\nb,\n", "nearest", streets, "all", "-", "--total=jobs")
                .failed(1, ":3", "empty");
    }
}
