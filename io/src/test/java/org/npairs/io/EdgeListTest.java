package org.npairs.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.npairs.io.Samples.read;
import static org.npairs.io.Samples.readGraph;
import static org.npairs.io.Samples.refusal;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 1.5\n2 3 1000\n",
                "1\t2\t1.5\r\n2\t3\t1e3",
                "1,2,1.5\r2,3,1E+3\r",
                "  1   2  1.5 \n\n\t2 3\t1000\n\n\u001a",
                "1\t2\t1.5\n2 3\t1000\n",
                "1\t\t2\t1.5\n2\t\t3\t1000\n",
                "# roads\n% more\n// and more\n1 2 1.5 # short\n# between\n2 3 1000\n",
                "1;2;1,5\n2;3;1000\n",
                "1 2 1,5\n2 3 1000\n",
                "1|2|1.5\n2|3|1000\n",
                "1 , 2 , 1.5,\n2 , 3 , 1000,\n,,,\n",
                "\"1\",\"2\",\"1.5\"\n \"2\", \"3\" ,1000\n",
                "1.0,2.0,1.5\n2,3.00,1000\n",
                "1.000000000000000000e+00 2.000000000000000000e+00 1.5e+00\n2e+00 3e+00 1e+03\n",
                "sep=;\nsource;target;weight\n1;2;1,5\n2;3;1.000,0\n",
                "source,target,weight\n1,2,1.5\n2,3,\"1,000.0\"\n",
                "source;target;weight\n1;2;1,5\n2;3;1\u00a0000\n",
                "WEIGHT,To,From\n1.5,2,1\n1000,3,2\n",
                "id,Start Node,End Node,Length (km)\n7,1,2,1.5\n8,2,3,1000\n",
                "start,end,node_1,node_2,cost\n5,6,1,2,1.5\n7,8,2,3,1000\n",
                "origin_id\tdestination_id\tnote\tdistance\n1\t2\t\t1.5\n2\t3\t\"a\"\t1000\n",
                "u,v,key,length,name\n1,2,0,1.5,\"High\nSt, \"\"old\"\"\"\n2,3,0,1000\n",
                "s,t,dist\n1,2,1.5\n2,3,1000\n",
                ",source,target,weight\n0,1,2,1.5\n1,2,3,1000\n",
                "Von;Nach;km\n1;2;1,5\n2;3;1000\n",
                "from_station,from_station_id,to_station,to_station_id,km\na,1,b,2,1.5\nb,2,a,3,1000\n",
                "EdgeID,Left,Right,Cost,Timestamp\n9,1,2,1.5,5\n4,2,3,1000,6\n",
                "# weight source target\n1.5 1 2\n1000 2 3\n",
                "source,target,weight\n1,2,1.5\nsource,target,weight\n2,3,1000\n",
                " source | target | cost\n--------+--------+-----\n 1 | 2 | 1.5\n 2 | 3 | 1000\n(2 rows)\n",
                "```csv\n1,2,1.5\n2,3,1000\n```\n",
                "1 2 {'weight': 1.5}\n2 3 {'name': 'a, b: {c', 'via': [1, 2], 'weight': np.float64(1000.0)}\n",
                "1,2,{'weight': 1.5, 'x': 1}\n2,3,{'weight': 1000}\n",
                "% sym posweighted\n% 2 3 3\n1 2 1.5 1200000000\n2 3 1000 1200000050\n",
                "1 2 1.5\n1 2 4\n2 2 0\n2 3 1000\n",
            })
    void readsTheSameGraphWithoutANotice(String text) {
        Samples.Result result = read(text);
        assertThat(result.edges()).isEqualTo("1-2:1.5 2-3:1000");
        assertThat(result.notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Roads of the north, 2024\n\nsource;target;weight\n1;2;1,5\n2;3;1000\n",
                "Road export,,\nExported,2024-03-01,\nsource,target,weight\n1,2,1.5\n2,3,1000\n",
                "Road network\n1 2 1.5\n2 3 1000\n",
                "Road network of 2024\nfrom to length\n1 2 1.5\n2 3 1000\n",
            })
    void skipsATitleWithANote(String text) {
        assertThat(read(text).edges()).isEqualTo("1-2:1.5 2-3:1000");
        assertThat(read(text).notices()).startsWith("note: in:1: Skipped 'Road");
    }

    static Stream<Arguments> graphs() {
        return Stream.of(
                arguments("007,7\n7,8\n", "007-7 7-8"),
                arguments("\"Korea, Rep.\",NA\nNA,ZA\n", "Korea, Rep.-NA NA-ZA"),
                arguments("1.0,v\n1,v\n1.10,1.1\n", "1-v 1.0-v 1.1-1.10"),
                arguments("-5 9223372036854775807\n-5 12050427898\n", "-5-12050427898 -5-9223372036854775807"),
                arguments("1 99999999999999999999\n", "1-99999999999999999999"),
                arguments(
                        "\"Doe, J\",\"Roe \"\"R\"\"\",2\nNew York, Roe\u00a0,3\n", "Doe, J-Roe \"R\":2 New York-Roe:3"),
                arguments("\"New York\" \"O \"\"x\"\" y\" 2\n", "New York-O \"x\" y:2"),
                arguments("Doe, J\tRoe, R\nRoe, R\tPoe\n", "Doe, J-Roe, R Poe-Roe, R"),
                arguments("u v\nv w\n", "u-v v-w"),
                arguments("s u 3\nu v 2\n", "s-u:3 u-v:2"),
                arguments("u,v\na,b\nb,c\n", "a-b b-c"),
                arguments("node1,node2\nnode3,node4\n", "node1-node2 node3-node4"),
                arguments("city1,city2\nOslo,Bergen\n", "Bergen-Oslo"),
                arguments("source,target,weight\nsource,a,2\na,target,3\n", "a-source:2 a-target:3"),
                arguments("source,target,timestamp\n1,2,1600000000\n", "1-2"),
                arguments("source,target,key,id\n1,2,0,7\n", "1-2"),
                arguments("# SRC DST UNIXTS\n1 2 1600000000\n", "1-2"),
                arguments("1 2 5 1600000000\n1 3 6 1600000007\n", "1-2:5 1-3:6"),
                arguments("0 5 6 0.5\n1 5 7 0.25\n", "5-6:0.5 5-7:0.25"),
                arguments("1 2 1000000000\n2 3 2000000000\n", "1-2:1.0E9 2-3:2.0E9"),
                arguments("\"from\" \"to\"\n\"1\" 5 6\n\"2\" 5 7\n", "5-6 5-7"),
                arguments("% sym positive\n1 2 4\n2 3 9\n", "1-2 2-3"),
                arguments("% bip unweighted\n1 1\n1 2\n", "L1-R1 L1-R2"),
                arguments("1 2 {}\n2 3 {}\n", "1-2 2-3"),
                arguments("4 2\n2 3\n1 3\n", "1-3 2-3 2-4"),
                arguments("a;b;1,234\nb;c;2\n", "a-b:1.234 b-c:2"),
                arguments("a\tb\t1,234\nb\tc\t0,5\n", "a-b:1.234 b-c:0.5"),
                arguments(
                        "id,source,target,cost,reverse_cost\n1,1,2,3,-1\n2,2,3,-1,4\n3,3,4,-1,-1\n", "1-2:3 2-3:4 4"));
    }

    @ParameterizedTest
    @MethodSource
    void graphs(String text, String edges) {
        assertThat(read(text).edges()).isEqualTo(edges);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("1 2 3\n2 3 -4\n", "in:2: The weight -4 is negative"),
                arguments("1 2 3\n2 3 NaN\n", "in:2: The weight 'NaN' is not a finite"),
                arguments("1 2 -Infinity\n", "in:1: The weight '-Infinity' is not a finite"),
                arguments("1 2 0.5\n1 3 1e999\n", "in:2: The weight '1e999' is not a finite"),
                arguments("1 2 0.5\n1 3 1e300\n", "in:2: The weight 1.0E300 is above"),
                arguments("1 2 0.5\n2 3 1d\n", "in:2: The weight '1d' is not a number"),
                arguments("1 2 abc\n2 3 4\n", "in:1: The weight 'abc' is not a number"),
                arguments("a,b,weight\n1,2,\n2,3,\n", "in:2: The weight is missing or empty"),
                arguments("3,2,\n1,2,5\n2,3,5\n", "in:1: The weight is missing or empty"),
                arguments("1 2 3\n2 3\n3 4 5\n", "in:2: The weight is missing or empty"),
                arguments("1 2\n2 3 5\n3 4 5\n", "in:1: The row '1 2' lacks a weight"),
                arguments("1 2\n2 3\n3 4 5\n", "in:3: The row has 3 cells, but 2 are expected"),
                arguments("1 2\n2 3\n3\n", "in:3: The row has 1 cell"),
                arguments("1,2\n2,3\n3 4\n4,5\n", "in:3: The row has 1 cell"),
                arguments("source,target,weight\n1,2,1,5\n", "in:2: The row has 4 cells, but the header has 3"),
                arguments("source,target\n1,2\n,3\n", "in:3: A vertex is missing"),
                arguments("source,target\n1,2\n#N/A,3\n", "in:3: The id #N/A is a spreadsheet's error"),
                arguments("1.20504E+11,5\n", "in:1: The id '1.20504E+11' has been rounded"),
                arguments("a,b\n\"c,d\ne,f\n", "in:2: A quote opens in this row and is never closed"),
                arguments("a,b\n\"c\"x,d\n", "in:2: The row is not valid CSV"),
                arguments("a\tb\t1,234\n", "in:1: The comma in the weight '1,234' may mark decimals or thousands"),
                arguments("a;b;1.234\nb;c;987\n", "in:1: The point in the weight '1.234' may mark"),
                arguments("a;b;1,5\nb;c;2.5\n", "in:2: The point in the weight '2.5' does not fit"),
                arguments("1 2 1600000123\n1 3 1600000456\n", "in:1: The values in column 3 look like timestamps"),
                arguments("0 5 6 7\n1 5 7 9\n", "in: The 4 columns have no header"),
                arguments("5 6 7 8\n9 5 7 9\n", "in: The 4 columns have no header"),
                arguments("source,target,weight,weight\n1,2,3,4\n", "in: Two columns are called 'weight'"),
                arguments("source,target,cost\n1,2,-1\n", "in:2: The cost -1 is negative"),
                arguments("1 2 {'length': 3}\n2 3 {}\n", "in:2: This edge has no 'length'"),
                arguments("1 2 {'weight': 3}\n2 3 {'weight': 4", "in:2: Expected two vertices and a dictionary"),
                arguments("# Nodes: 4 Edges: 3\n1 2\n2 3", "in:1: The file is cut short"),
                arguments("% asym dynamic\n1 2 +1 5\n", "in:1: This KONECT file logs edges"),
                arguments("source,target\n", "in: The file has no edges"),
                arguments(" \n", "in: The file is empty"),
                arguments("{\"nodes\": [1, 2]}", "in: This is JSON"),
                arguments("graph G {\n a -- b\n}\n", "in: This is Graphviz DOT"),
                arguments("version https://git-lfs.example/spec/v1\nsize 12\n", "in: This is a Git LFS pointer"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String text, String message) {
        assertThat(refusal(text)).startsWith(message);
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                arguments("source,target,capacity\n1,2,9\n", "To take 'capacity', use --weight-column"),
                arguments("1 2\n2 3\n3 4\n4 1O\n", "in:4: Most ids are numbers, but 1 of 5 are text, such as '1O'"),
                arguments("source,target,time\n1,2,9\n", "To take 'time', use --weight-column"),
                arguments("V1,V2,V3\n1,2,9\n", "The values in 'V3' are taken for weights"),
                arguments("1 2 5\n2 1 4\n", "lists edges both ways at different weights"),
                arguments("parent,child\na,b\n", "'parent' and 'child' may be vertices or column names"),
                arguments("(1, 2)\n(1, 3)\n", "Ids such as '(1' are not plain whole numbers"),
                arguments("0.5 1.25\n1.25 3.5\n", "Ids such as '0.5' are not plain whole numbers"),
                arguments("a,b\n#tag,b\n", "in:2: This line is skipped as a comment"),
                arguments("1 2 {'weight': 3}\n2 3 {}\n", "in:2: This edge has no 'weight'"),
                arguments("# Nodes: 3 Edges: 5\n1 2\n2 3\n", "in:1: The file declares 5 edges but has 2"),
                arguments("3 9\n1 2 5\n2 3 5\n", "in:1: The file declares 9 edges but has 2"),
                arguments("# Directed graph\n1 2\n2 1\n2 3\n", "Of 2 edges, 1 are one-way and 0 differ"),
                arguments("u,v,oneway,length\n1,2,False,3\n2,1,False,4\n2,3,True,1\n", "1 are one-way and 1 differ"),
                arguments("Source,Target,Type\na,b,Directed\nb,c,Undirected\n", "Of 2 edges, 1 are one-way"),
                arguments(Samples.lines(30, i -> i + " " + i % 7 + " " + i % 5), "counts up like row numbers"),
                arguments(Samples.lines(30, i -> i % 7 + " " + i % 5 + " " + i), "count up like edge ids"),
                arguments("31 99\n" + Samples.lines(30, i -> i + " " + (i + 1)), "'31 99', is read as an edge"));
    }

    @ParameterizedTest
    @MethodSource
    void warnings(String text, String warning) {
        assertThat(read(text).notices()).startsWith("warning: ").contains(warning);
    }

    @Test
    void takesAFirstLineThatMatchesTheCountsForAHeader() {
        String text = "4 2\n1 2\n2 4\n";
        assertThat(read(text).edges()).isEqualTo("1-2 2-4 3");
        assertThat(read(text).notices()).startsWith("note: in:1: The first line, '4 2', matches");
        assertThat(read(GraphFiles.reader().header(false), "3 2\n1 2\n1 3\n").edges())
                .isEqualTo("1-2 1-3 2-3");
        assertThat(read("4 3\n1 2\n2 4\n").edges()).isEqualTo("1-2 2-4 3-4");
        assertThat(read("3 2\n0 1 5\n1 2 6\n").edges()).isEqualTo("0-1:5 1-2:6");
    }

    @Test
    void obeysTheOptions() {
        String text = "a,b,c,d\n1,2,3,-4\n5,2,6,7\n";
        Samples.Result named =
                read(GraphFiles.reader().sourceColumn("B").targetColumn("3").weightColumn("a"), text);
        assertThat(named.edges()).isEqualTo("2-3 2-6:5");
        assertThat(named.description()).isEqualTo("edges; source = b, target = c, weight = a");
        assertThat(read(GraphFiles.reader().unweighted(), "1 2 -3\n2 3 x\n").edges())
                .isEqualTo("1-2 2-3");
        assertThat(read(GraphFiles.reader().header(true), "who,whom\na,b\n").edges())
                .isEqualTo("a-b");
        assertThat(read(GraphFiles.reader().delimiter(':'), "a,x:b:2\n").edges())
                .isEqualTo("a,x-b:2");
        assertThat(read(GraphFiles.reader().decimalMark(','), "a;b;1.234\n").edges())
                .isEqualTo("a-b:1234");
        assertThat(read(GraphFiles.reader().weightColumn("3"), "1 2 1600000123\n")
                        .edges())
                .isEqualTo("1-2:1.600000123E9");
        assertThat(read(GraphFiles.reader().format(GraphFormat.named("pgRouting")), "source,target,cost\n1,2,-1\n")
                        .edges())
                .isEqualTo("1 2");
        assertThat(refusal(GraphFiles.reader().weightColumn("km"), "source,target\n1,2\n"))
                .isEqualTo("in: There is no column 'km'. Give one of 'source', 'target', or a number from 1 to 2.");
    }

    @Test
    void numbersVerticesByRisingIdOrByFirstAppearance() throws IOException {
        for (long far : new long[] {90, 5_000_000, 1L << 40}) {
            try (Graph graph = readGraph(far + " 7\n3 " + far + "\n")) {
                assertThat(IntStream.range(0, 3).mapToLong(graph.names()::idOf)).containsExactly(3L, 7L, far);
            }
        }
        try (Graph graph = readGraph("z 7\nb z\n")) {
            assertThat(IntStream.range(0, 3).mapToObj(graph.names()::nameOf)).containsExactly("z", "7", "b");
        }
    }

    @Test
    void keepsOneVertexForAnIdThatTheArrayGrowsToReach() throws IOException {
        int late = 1_100_000;
        String text = late + " 0\n" + Samples.lines(20_000, i -> i + " " + (i + 1)) + (late + 1) + " " + late + "\n";
        try (Graph graph = readGraph(text)) {
            assertThat(graph.vertexCount()).isEqualTo(20_003);
            assertThat(graph.degree(graph.names().vertexOf(late))).isEqualTo(2);
        }
    }
}
