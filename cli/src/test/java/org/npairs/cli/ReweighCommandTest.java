package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New weights for a directed triangle with a tail. */
class ReweighCommandTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String PAIRS = "from,to\na,b\nb,a\na,d\n";

    @TempDir
    Path folder;

    private Path index;
    private Path next;

    @BeforeEach
    void build() throws IOException {
        index = folder.resolve("old.npairs");
        next = folder.resolve("new.npairs");
        npairs("build", file("old.csv", "a,b,5;b,a,5;a,c,4;c,b,4;c,d,1"), "--directed", "-o", index)
                .succeeded();
    }

    private Path file(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), "from,to,weight\n" + rows.replace(';', '\n') + "\n");
    }

    @Test
    void closesOnlyTheDirectionNamedAndLeavesTheOldIndex() throws IOException {
        byte[] before = Files.readAllBytes(index);
        Run run = npairs("reweigh", index, "--changes", file("changes.csv", "a,b,inf;c,d,0.25;d,c,Inf"), "-o", next);

        assertThat(run.succeeded().err())
                .contains("3 rows, 2 closed", "on the old hierarchy", "1 row closes an edge that");
        assertThat(piping(PAIRS, "query", next, "-").column(2)).containsExactly(8, 5, 4.25);
        assertThat(npairs("reweigh", index, "--changes", folder.resolve("changes.csv"), "-o", index)
                        .err())
                .contains("is an input");
        assertThat(index).hasBinaryContent(before);
    }

    @Test
    void closesWhatTheWholeGraphLeavesOutOrMarks() throws IOException {
        npairs("reweigh", index, file("now.csv", "c,b,1;a,c,1;b,a,inf"), "-o", next)
                .succeeded();

        assertThat(piping(PAIRS, "query", next, "-").column(2)).containsExactly(2, INFINITY, INFINITY);
    }

    @Test
    void saysWhenItBuildsAgain() throws IOException {
        Path estimates = folder.resolve("estimates.npairs");
        npairs("build", folder.resolve("old.csv"), "-k", 2, "-o", estimates).succeeded();

        assertThat(npairs("reweigh", estimates, "--changes", file("changes.csv", "d,c,inf"), "-o", next)
                        .succeeded()
                        .err())
                .contains("built again", "heavy-edge, k = 2");
        assertThat(piping(PAIRS, "query", next, "-", "--exact").column(2)).containsExactly(5, 5, INFINITY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--changes | a,b,1;a,z,2 | bad.csv:3 | 'z'",
                "--quick-check | a,b,1;a,z,2 | bad.csv:3 | 'z'",
                "--changes | a,b,1;a,c,-2 | bad.csv:3 | negative",
                "--changes | a,b,1;a,c, | bad.csv:3 | missing"
            })
    void namesTheLineOfABadRowAndWritesNothing(String option, String rows, String place, String cause)
            throws IOException {
        assertThat(npairs("reweigh", index, option, file("bad.csv", rows), "-o", next)
                        .err())
                .contains(place, cause);
        assertThat(next).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g.txt | 1 2 inf~2 3 1",
                "g.gr | p sp 3 4~a 1 2 inf~a 2 1 inf~a 2 3 1~a 3 2 1",
                "g.mtx | %%MatrixMarket matrix coordinate real symmetric~3 3 2~2 1 Inf~3 2 1",
                "g.net | *Vertices 3~*Edges~1 2 inf~2 3 1",
                "g.gml | graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight +INF ] edge [ source 2 target 3 weight 1 ] ]",
                "g.graphml | <graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph edgedefault='undirected'><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'><data key='w'>Infinity</data></edge><edge source='2' target='3'><data key='w'>1</data></edge></graph></graphml>"
            })
    void infClosesAnEdgeInEveryFormat(String name, String lines) throws IOException {
        Path graph = Files.writeString(folder.resolve(name), lines.replace('~', '\n') + "\n");

        assertThat(piping("from,to\n1,2\n2,3\n", "solve", graph, "-").column(2)).containsExactly(INFINITY, 1);
    }
}
