package org.npairs.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.npairs.io.Samples.read;
import static org.npairs.io.Samples.refusal;
import static org.npairs.io.Samples.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.MemoryLimitException;
import org.npairs.memory.region.MemoryScope;

class FormatsTest {
    private static final String GRAPHML = "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n%s\n</graphml>\n";
    private static final String MATRIX = "%%MatrixMarket matrix ";
    private static final String TNTP = "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";

    static Stream<Arguments> graphs() {
        return Stream.of(
                arguments("dimacs", "c x\np sp 4 2\nc y\na 1 2 5\na 3 2 0\n", "1-2:5 2-3:0 4"),
                arguments("dimacs", "p edge 3 1\ne 1 2\n", "1-2 3"),
                arguments("dimacs", "p tw 3 1\n1 3\n", "1-3 2"),
                arguments("metis", "% x\n4 2\n2\n1 4\n\n% y\n2\n\n", "1-2 2-4 3"),
                arguments("metis", "3 2 1\n2 5\n1 5 3 0.5\n2 0.5", "1-2:5 2-3:0.5"),
                arguments("metis", "3 1 10\n9 2\n9 1\n9\n", "1-2 3"),
                arguments("metis", "2 1 011 2\n9 9 2 5\n9 9 1 5\n", "1-2:5"),
                arguments("metis", "3 1 100\n3 2\n3 1\n3\n", "1-2 3"),
                arguments("metis", "2 1 101\n7 2 5\n7 1 5\n", "1-2:5"),
                arguments("metis", "2 1 110 2\n7 8 9 2\n7 8 9 1\n", "1-2"),
                arguments("metis", "2 1 111\n7 8 2 5\n7 8 1 5\n", "1-2:5"),
                arguments("metis", "3 5 100\n1 2 3\n1\n1\n", "1-2 1-3"),
                arguments("metis", "4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4"),
                arguments(
                        "matrix-market",
                        MATRIX + "coordinate real general\n%\n3 3 2\n1 2 .5\n3 1 0\n",
                        "1-2:0.5 1-3:0"),
                arguments("matrix-market", "%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", "1-2 3"),
                arguments("matrix-market", MATRIX + "array real symmetric\n3 3\n0\n2\n0\n0\n4\n0\n", "1-2:2 2-3:4"),
                arguments("matrix-market", MATRIX + "array integer general\n2 2\n0\n3\n2\n0\n", "1-2:2"),
                arguments("tntp", TNTP + "~ links\n\t1\t2\t900\t6\t7\t;\n2 1 900 6;\n", "1-2:6 3"),
                arguments(
                        "pajek",
                        "% x\n*Network n\n*Vertices 4\n*Arcs\n1 2 5 c Red\n*Edges\n2 3 c Red\n",
                        "1-2:5 2-3 4"),
                arguments("pajek", "*vertices 3\n1 \"a b\" 0.1 0.2\n*edgeslist\n1 2 3\n", "1-2 1-3"),
                arguments("pajek", "*Vertices 2\n*Matrix\n0 2.5\n2.5 0\n", "1-2:2.5"),
                arguments("pajek", "*Vertices 3 1\n*Matrix\n0 4\n", "1-3:4 2"),
                arguments("pajek", "*vertices 2\n1 70 0.0 0.0\n2 1 0.0 0.0\n*edges\n1 2 3\n", "1-70:3"),
                arguments(
                        "gml",
                        "# x\nCreator \"graph [\"\ngraph[node[id 5 graphics[w 9]]node[id 6]node[id 7 label \"a\n]\"]\n"
                                + "edge[source 5 target 6 value 2.5 graphics[width 3]]]",
                        "5-6:2.5 7"),
                arguments(
                        "graphml",
                        GRAPHML.formatted("<key id='k' for='edge' attr.name='Weight'><default>4</default></key><graph>"
                                + "<edge source='a&amp;' target='b'/><node id='a&amp;'/><node id='b'><graph>"
                                + "<node id='c'/><node id='d'/></graph></node><edge source='b' target='c'>"
                                + "<data key='k'> <![CDATA[2]]> </data></edge></graph>"),
                        "a&-b:4 b-c:2 d"));
    }

    @ParameterizedTest
    @MethodSource
    void graphs(String format, String text, String edges) {
        assertThat(read(text).description()).startsWith(format);
        assertThat(read(text).edges()).isEqualTo(edges);
        assertThat(read(GraphFiles.reader().format(GraphFormat.named(format)), text)
                        .edges())
                .isEqualTo(edges);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("a.gr", "p sp 3 3\na 1 2 5\na 2 3 5\n", "a.gr:1: The file is cut short: it declares 3 arcs"),
                arguments("a.gr", "p sp 3 2\na 1 2 5\na 2 3", "a.gr:3: Expected an arc"),
                arguments("a.gr", "p sp 3 1\na 1 4 5\n", "a.gr:2: Vertex 4 is outside the declared range of 1 to 3"),
                arguments("a.gr", "p sp 3 1\na 0 1 5\n", "a.gr:2: Vertex 0 is outside"),
                arguments("a.gr", "p sp 3 1\na 1 2 -5\n", "a.gr:2: The weight -5 is negative"),
                arguments("a.gr", "a 1 2 5\n", "a.gr:1: Expected the problem line"),
                arguments("a.gr", "p max 2 1\na 1 2 5\n", "a.gr:1: The arcs of a flow problem have capacities"),
                arguments(
                        "a.gr", "p sp 2000000000 0\n", "a.gr:1: The file declares 2000000000 vertices, and the limit"),
                arguments("a.graph", "4 3\n2\n1 3\n", "a.graph:1: The file is cut short: it declares 4 vertices"),
                arguments("a.graph", "2 1\n2\n\n1\n", "a.graph:4: The file has more lines than its 2 vertices"),
                arguments("a.graph", "2 1 1\n2 5\n1\n", "a.graph:3: Expected a weight after each neighbour"),
                arguments("a", MATRIX + "coordinate real general\n2 3 1\n1 2 1\n", "a:2: The matrix has 2 rows and 3"),
                arguments("a", MATRIX + "coordinate real general\n2 2 2\n1 2 1\n", "a:2: The file is cut short"),
                arguments("a", MATRIX + "coordinate real general\n2 2 1\n1 2\n", "a:3: Expected an entry"),
                arguments("a", MATRIX + "coordinate complex general\n2 2 1\n1 2 1 1\n", "a:1: A complex or skew"),
                arguments("a", MATRIX + "array real general\n2 2\n0\n1\n", "a:2: The file is cut short"),
                arguments("a", TNTP + "1 2 900 6 ;\n", "a:2: The file is cut short"),
                arguments("a", "<NUMBER OF ZONES> 2\nOrigin 1\n", "a: The file has no <NUMBER OF LINKS>"),
                arguments("a", "*Vertices 3\n1 \"a\"\n", "a:2: The network ends without an *Edges"),
                arguments("a", "*Vertices 2\n*Edges\n1 2 NaN\n", "a:3: The weight 'NaN'"),
                arguments("a", "*Vertices 2\n*Matrix\n0 1\n", "a:2: The file is cut short"),
                arguments("a", "graph [\nnode [ id 1 ]\n", "a:2: The file is cut short"),
                arguments("a", "graph [\nedge [ source 1 ]\n]", "a:2: This edge's target is missing"),
                arguments("a", "graph [ ]\ngraph [ ]", "a:2: The file holds a second graph"),
                arguments("a", "graph [" + " a [".repeat(10_000), "a:1: Lists are nested more than 64 deep"),
                arguments("a", "<graphml><graph>\n<node id='a'/>\n", "a:3: The XML is malformed or cut short"),
                arguments("a", "<graphml>" + "<a>".repeat(10_000), "a:1: Elements are nested more than 64 deep"),
                arguments("a", GRAPHML.formatted("<graph><hyperedge/></graph>"), "a:2: Hyperedges are not read"),
                arguments("a", "<?xml version='1.0'?><svg/>", "a:1: This XML file is not GraphML"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void refusals(String name, String text, String message) {
        assertThat(refusal(GraphFiles.reader(), stream(text), name)).startsWith(message);
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                arguments("p sp 2 1\na 1 2 5\na 2 1 5\n", "in:1: The file declares 1 arcs but has 2"),
                arguments(
                        "p sp 4 6\na 1 2 5\na 2 1 4\na 2 3 1\na 3 4 2\na 4 3 2\na 4 3 9\n",
                        "Of 3 edges, 1 are one-way and 1 differ in weight"),
                arguments("graph [ node [id 1] node [id 2] edge [source 1 target 2] directed 1 ]", "1 are one-way"),
                arguments("graph [ node [id 1] edge [source 1 target 2] ]", "nodes that are not declared (1 in all)"),
                arguments("*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", "Only the first network"),
                arguments("<FIRST THRU NODE> 2\n" + TNTP + "1 2 9 6 ;\n2 1 9 6 ;\n", "bars through traffic"));
    }

    @ParameterizedTest
    @MethodSource
    void warnings(String text, String warning) {
        assertThat(read(text).notices()).startsWith("warning: ").contains(warning);
    }

    @Test
    void usesTheLighterOfTwoDirections() {
        assertThat(read("p sp 2 2\na 1 2 5\na 2 1 4\n").edges()).isEqualTo("1-2:4");
    }

    @Test
    void goesByTheNameWhereTheContentLeavesADoubt() {
        assertThat(read(GraphFiles.reader(), stream("3 3 1\n1 2 7\n"), "a.mtx.gz")
                        .edges())
                .isEqualTo("1-2:7 3");
        assertThat(read(GraphFiles.reader(), stream("5 6\n1 2\n2 3\n3 4\n"), "a.graph")
                        .description())
                .startsWith("edges");
    }

    @Test
    void choosesAttributesAndLabels() {
        String gml = "graph [ node [id 0 label \"Zo&#235;\"] node [id 1 label \"&quot;B&quot;\"]"
                + " edge [source 0 target 1 weight 2 fare 3] ]";
        assertThat(read(gml).edges()).isEqualTo("0-1:2");
        assertThat(read(GraphFiles.reader().labels(true).weightColumn("Fare"), gml)
                        .edges())
                .isEqualTo("\"B\"-Zoë:3");
        assertThat(refusal(GraphFiles.reader().weightColumn("km"), gml)).contains("Choose from 'weight', 'fare'");
        assertThat(refusal(GraphFiles.reader().labels(true), "*Vertices 2\n1 a\n2 a\n*Edges\n"))
                .contains("Several vertices have the label 'a'");
        assertThat(read(GraphFiles.reader().weightColumn("free flow time"), TNTP + "1 2 9 6 7;\n2 1 9 6 7;\n")
                        .edges())
                .isEqualTo("1-2:7 3");
        assertThat(refusal(GraphFiles.reader().weightColumn("km"), "p sp 1 0\n"))
                .contains("no use for --weight-column");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p sp 1000000000 0\n",
                "1000000000 0\n",
                "*Vertices 1000000000",
                "<NUMBER OF NODES> 1000000000",
                "%MatrixMarket\n1000000000 1000000000 0"
            })
    void refusesADeclaredSizeBeyondTheMemoryLimit(String text) {
        assertThat(refusal(GraphFiles.reader().maxMemory(1 << 26), stream(text), "a.graph"))
                .contains("declares 1000000000 vertices", "limit of 64.0 MiB", "--max-memory");
    }

    @Test
    void freesItsMemoryWhenTheGraphOutgrowsTheLimit() {
        long before = MemoryScope.liveBytes();
        String text = Samples.lines(10_000, i -> i + " " + (i + 1));
        assertThatThrownBy(() -> read(GraphFiles.reader().maxMemory(50_000), text))
                .isInstanceOf(MemoryLimitException.class);
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(before);
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path weight = Files.writeString(folder.resolve("weight.txt"), "42");
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "not a DTD");
        String body = GRAPHML.formatted("<graph><node id='a'/><node id='b'/>"
                + "<edge source='a' target='b'><data key='weight'>%s</data></edge></graph>");
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY w SYSTEM '" + weight.toUri() + "'>]>" + body.formatted("&w;")))
                .containsIgnoringCase("entit");
        assertThat(read("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + body.formatted("7"))
                        .edges())
                .isEqualTo("a-b:7");
    }

    @Test
    void readsAnyNumberOfEscapesInXml() {
        String text = GRAPHML.formatted("<graph><desc>" + "&amp;".repeat(200_000) + "</desc><node id='a'/></graph>");
        assertThat(read(text).edges()).isEqualTo("a");
    }
}
