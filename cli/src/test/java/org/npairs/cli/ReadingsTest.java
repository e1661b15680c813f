package org.npairs.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Further files of each doubtful kind. A slash stands for a line break, and the graph is a ring of 1 to 9 unless given. */
class ReadingsTest {
    private static final String RING = "from,to/1,2/2,3/3,4/4,5/5,6/6,7/7,8/8,9/9,1";
    private static final String REFUSED = "refused";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n")
                .toString();
    }

    /** An empty doubt means that nothing may be said. */
    private static void check(List<String> command, String answers, String doubt) {
        Run run = Run.npairs(command.toArray());
        if (answers.equals(REFUSED)) {
            run.failed(1, doubt);
        } else {
            assertThat(run.rows().stream().map(row -> String.join(",", row)).collect(Collectors.joining(" ")))
                    .as(run.err())
                    .isEqualTo(answers);
            assertThat(run.err()).contains(doubt);
            assertThat(run.err().isEmpty()).as(run.err()).isEqualTo(doubt.isEmpty());
        }
        Advice.assertWorks(command, run);
    }

    static Stream<Arguments> graphs() {
        return Stream.of(
                arguments("source,from,to/web,1,2/web,2,3", "1,3,2", ""),
                arguments("src,dest,source/1,2,web/2,3,web", "1,3,2", ""),
                arguments("origin,src,dst,weight/db,1,2,4/db,2,3,4", "1,3,8", ""),
                arguments("source,target,from,to/1,2,1,3/2,3,3,2", "1,3,2", "'from' and 'to'"),
                arguments("source,target,source_name,target_name/1,2,a,b/2,3,b,c", "1,3,2", ""),
                arguments("trip_id,pickup,dropoff/1,1,2/2,2,3/3,3,1/4,1,2", "1,3,1", "'trip_id' and 'pickup'"),
                arguments("line,stop,next,km/A,1,2,4/A,2,3,5", "1,3,9", ""),
                arguments("from,to,length,travel_time/1,2,4,1/2,3,5,1", "1,3,9", "--weight-column travel_time"),
                arguments("from,to,length,cost/1,2,4,4/2,3,5,5", "1,3,9", ""),
                arguments("from,to,weight_unit,km/1,2,kg,4/2,3,kg,5", "1,3,9", ""),
                arguments("1 2 4 7/2 3 5 7/1 2 6 7", REFUSED, "The 4 columns have no header"),
                arguments("column0,column1,column2/1,2,4/2,3,5/2,1,4", "1,3,9", "'column2'"),
                arguments("_c0,_c1,_c2/0,3,2/1,1,2/2,4,3/3,1,4/4,2,4", "1,3,2", "'_c1' and '_c2'"),
                arguments("Unnamed: 0,0,1,2/0,1,2,4/1,2,3,5/2,2,1,4", "1,3,9", "by their position"),
                arguments("0,1,2/1,2,4/2,3,5/1,2,4", "1,3,9", "counts from 0"),
                arguments("0,1/1,2/2,3", "1,3,2", ""),
                arguments("1 2 3 4 5/2 3 4 5 6", "1,3,2", "may be transposed"),
                arguments("source,1,2/target,2,3/weight,4,5", "1,3,9", "may be transposed"),
                arguments("1,2/2,3/1,NULL/NULL,3/3,4", "1,3,2", "'NULL' may mark a missing value"),
                arguments("1,x/x,3/1,NA/NA,3", "1,3,2", "'NA' may mark a missing value"),
                arguments("\"1\",\"NA\"/\"NA\",\"3\"/\"x\",\"y\"/\"y\",\"z\"/\"z\",\"w\"", "1,3,2", "'NA' may mark"),
                arguments("child,parent/1,-1/3,-1/2,1", "1,3,2", "'-1' may mark a missing value"),
                arguments(
                        "Var1,Var2,value/1,1,0/2,1,4/3,1,0/1,2,4/2,2,0/3,2,5/1,3,0/2,3,5/3,3,0",
                        "1,3,0",
                        "--zeros skip"),
                arguments("1 2 0/2 3 1/3 4 1/4 5 0/5 1 1/2 5 1/3 6 1", "1,3,1", "like types of relation"),
                arguments("1,Rome/rome,3/1,3", "1,3,1", "differ only in letter case"),
                arguments("from,to/1,2/#1,3/2,3", "1,3,2", "skipped as a comment"),
                arguments("from,to/1,%x/%x,3/a,b/b,c", "1,3,2", "starts like a comment"),
                arguments("x1,y1,x2,y2/0,0,1,1/1,1,2,3", REFUSED, "hold coordinates"),
                arguments("50.1 7.2 50.3 7.4/50.3 7.4 50.5 7.1/50.5 7.1 50.1 7.2", REFUSED, "hold coordinates"),
                arguments("1 2 4/2 1 3/3 2 4/4 3 1", "1,3,7", "--format adjacency-list"),
                arguments("# 1/2 4/# 2/3 5/# 3/1 3", "1,3,1", "--format lgl"));
    }

    @ParameterizedTest
    @MethodSource
    void graphs(String graph, String answers, String doubt) throws IOException {
        check(List.of("solve", "-q", file("g", graph), file("p", "1,3")), answers, doubt);
    }

    static Stream<Arguments> pairs() {
        return Stream.of(
                arguments("trip_id,a,b/1,5,8/2,7,1", "5,8,3 7,1,3", "'trip_id' and 'a'"),
                arguments("VendorID,passengers,PULocationID,DOLocationID/1,2,5,8/2,1,7,1", "5,8,3 7,1,3", "'VendorID'"),
                arguments("from_name,to_name,from_id,to_id/a,b,5,8", "5,8,3", ""),
                arguments("from_id,to_id,from_stop,to_stop/500,800,5,8", "5,8,3", ""),
                arguments("T1,5,8/T2,7,1", "5,8,3 7,1,3", "column 1 and column 2"),
                arguments(
                        "8,5,8/9,7,1/10,1,3/11,2,4/12,2,5/13,1,2/14,1,1/15,3,2",
                        "5,8,3 7,1,3 1,3,2 2,4,2 2,5,3 1,2,1 1,1,0 3,2,1",
                        "row numbers"),
                arguments("1,5,4/2,7,4/3,4,1", "1,5,4 2,7,4 3,4,1", "row numbers"),
                arguments("5,8,3/7,1,3/2,3,1", "5,8,3 7,1,3 2,3,1", ""),
                arguments("7,99,3", REFUSED, "column 1 and column 3"),
                arguments(",0,1/0,5,8/1,7,1", "5,8,3 7,1,3", ""),
                arguments("0,1/5,8/7,1", "5,8,3 7,1,3", "counts from 0"),
                arguments("_c0,_c1/5,8", "5,8,3", ""),
                arguments("5 8 3/7 1 3", "5,8,3 7,1,3", "may be transposed"),
                arguments(",0,1,2/source,5,7,1/target,8,1,2", "5,8,3 7,1,3 1,2,1", "may be transposed"),
                arguments("5,8/,/7,1", "5,8,3 7,1,3", "Rows of empty cells are skipped"),
                arguments("from,to", "", "The list has no pairs"),
                arguments("x1,y1,x2,y2/1,2,3,4", REFUSED, "hold coordinates"),
                arguments("from,to/POINT (7.1 50.2),POINT (7.3 50.1)", REFUSED, "hold coordinates"));
    }

    @ParameterizedTest
    @MethodSource
    void pairs(String pairs, String answers, String doubt) throws IOException {
        check(List.of("solve", "-q", file("g", RING), file("p", pairs)), answers, doubt);
    }

    static Stream<Arguments> vertexLists() {
        return Stream.of(
                arguments(",0/0,5/1,8", "1,5,4 1,8,2", "row numbers"),
                arguments("\"x\"/\"1\" 5/\"2\" 8", "1,5,4 1,8,2", "row numbers"),
                arguments("0/5/8", "1,5,4 1,8,2", "pandas"),
                arguments("name,node/a,5/b,8", "1,5,4 1,8,2", ""),
                arguments("depot,stop/a,5/b,8", "1,5,4 1,8,2", ""),
                arguments("5,2/8,2", "1,5,4 1,8,2", ""),
                arguments("5,8,2", "1,5,4 1,8,2 1,2,1", "one line of 3 cells"),
                arguments("vertex", "", "The list has no vertices"),
                arguments("lat,lon/50.1,7.2", REFUSED, "hold coordinates"));
    }

    @ParameterizedTest
    @MethodSource
    void vertexLists(String targets, String answers, String doubt) throws IOException {
        check(List.of("matrix", "-q", file("g", RING), file("s", "1"), file("t", targets)), answers, doubt);
    }

    @Test
    void writesASquareTableThatReadsBackAsAGraph() throws IOException {
        String graph = file("g", RING);
        String list = file("s", "1/3/7");
        Run square = Run.npairs("matrix", graph, list, "--square").succeeded();
        assertThat(square.out()).isEqualTo(",1,3,7\n1,0,2,3\n3,2,0,4\n7,3,4,0\n");
        assertThat(Run.piping(square.out(), "solve", "-", file("p", "3,7")).column(2))
                .containsExactly(4);

        Path array = folder.resolve("m.npy");
        Run.npairs("matrix", graph, list, "--within", 2, "-o", array).succeeded();
        assertThat(Files.readString(array, ISO_8859_1))
                .contains("'|b1'", "(3, 3)")
                .endsWith("\n\1\1\0\1\1\0\0\0\1");
        Run.npairs("matrix", graph, list, "--paths", "-o", array).failed(2, "Leave out --bounds and --paths");
        Run.npairs("generate", "road", "-n", 9, "-o", array).failed(1, "Only answers");
    }

    @Test
    void suggestsTheNameThatWasMeant() throws IOException {
        String graph = file("g", "from,to/São Paulo,Lisbon/Lisbon,stop 1");
        Map.of("sao paulo", "São Paulo", "LISBON", "Lisbon", "Libson", "Lisbon").forEach((given, meant) -> {
            Run.piping(given + ",Lisbon\n", "solve", graph, "-").failed(1, "Did you mean '" + meant + "'?");
            assertThat(Run.piping(given + ",Lisbon\n", "solve", graph, "-", "-q", "--on-unknown", "blank")
                            .succeeded()
                            .err())
                    .contains("Did you mean '" + meant + "'?");
        });
        assertThat(Run.piping("stop 2,Lisbon\n", "solve", graph, "-")
                        .failed(1, "no vertex")
                        .err())
                .doesNotContain("Did you mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,,1", "1,3,", "1,3,NA", "1,3,NaN"})
    void offersToLeaveOutARowWithAMissingCell(String row) throws IOException {
        List<String> command = List.of("solve", file("g", "from,to,cost/1,2,4/" + row + "/2,3,5"), file("p", "1,3"));
        Run.npairs(command.toArray()).failed(1, "g:3: ", "--missing skip");
        assertThat(Advice.follow(command, "--missing skip").column(2)).containsExactly(9);
    }
}
