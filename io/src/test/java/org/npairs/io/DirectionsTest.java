package org.npairs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.io.spi.Zones;

/** What each format says about direction, when the reader is told to follow it. */
class DirectionsTest {
    private static final String MIXED = "1>2:3 2>3:4 3>2:4";
    private static final String UNEVEN = "1>2:3 2>3:4 3>2:5";
    private static final String NODES = "node [id 1] node [id 2] node [id 3] ";
    private static final String MATRIX = "%%MatrixMarket matrix ";

    private final List<Notice> notices = new ArrayList<>();

    private String arcs(GraphReader reader, String text) throws IOException {
        try (GraphFile file =
                reader.directed().onNotice(notices::add).read(new ByteArrayInputStream(text.getBytes(UTF_8)), "g")) {
            Graph graph = file.graph();
            List<String> arcs = new ArrayList<>();
            graph.forEachEdge((u, v, weight) ->
                    arcs.add(graph.names().nameOf(u) + ">" + graph.names().nameOf(v) + ":" + (int) weight));
            assertThat(graph.isDirected()).isTrue();
            return arcs.stream().sorted().collect(Collectors.joining(" "));
        }
    }

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("from,to,weight\n1,2,3\n2,3,4\n3,2,5\n3,2,6\n", UNEVEN),
                arguments("% asym posweighted\n1 2 3\n2 3 4\n3 2 5\n", UNEVEN),
                arguments("1 2 {'weight': 3}\n2 3 {'weight': 4}\n3 2 {'weight': 5}\n", UNEVEN),
                arguments("p sp 3 3\na 1 2 3\na 2 3 4\na 3 2 5\n", UNEVEN),
                arguments("p sp 3 2\na 1 2 3\ne 2 3 4\n", MIXED),
                arguments("<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 3\n1 2 9 3 ;\n2 3 9 4 ;\n3 2 9 5 ;\n", UNEVEN),
                arguments(MATRIX + "coordinate integer general\n3 3 3\n1 2 3\n2 3 4\n3 2 5\n", UNEVEN),
                arguments(MATRIX + "array integer general\n3 3\n0\n0\n0\n3\n0\n5\n0\n4\n0\n", UNEVEN),
                arguments(",a,b,c\na,0,3,0\nb,0,0,4\nc,0,5,0\n", "a>b:3 b>c:4 c>b:5"),
                arguments("*Vertices 3\n*Arcs\n1 2 3\n*Edges\n3 2 4\n", MIXED),
                arguments("*Vertices 3\n*Matrix\n0 3 0\n0 0 4\n0 5 0\n", UNEVEN),
                arguments("graph [ " + NODES + "edge [source 2 target 1 weight 3] directed 1 ]", "2>1:3"),
                arguments(
                        "graph [ " + NODES
                                + "edge [source 1 target 2 weight 3 directed 1] edge [source 3 target 2 weight 4] ]",
                        MIXED),
                arguments(
                        "graph [ directed 1 " + NODES
                                + "edge [source 1 target 2 weight 3] edge [source 3 target 2 weight 4 directed 0] ]",
                        MIXED),
                arguments(
                        "<graphml><graph edgedefault='directed'><node id='1'/><node id='2'/><node id='3'/>"
                                + "<edge source='1' target='2'/><edge source='3' target='2' directed='false'/></graph></graphml>",
                        "1>2:1 2>3:1 3>2:1"),
                arguments("Source,Target,Type,Weight\n1,2,Directed,3\n3,2,Undirected,4\n", MIXED),
                arguments(
                        "Source,Target,Type,Weight\n" + "3,2,Undirected,4\n".repeat(20_000) + "1,2,Directed,3\n",
                        MIXED),
                arguments("u,v,key,oneway,length\n1,2,0,True,3\n2,3,0,False,4\n3,2,0,False,5\n", UNEVEN),
                arguments("u,v,oneway,length,highway\n2,1,-1,3,a\n2,3,,4,a\n", MIXED),
                arguments("from,to,oneway,length\n1,2,yes,3\n2,3,no,4\n3,2,yes,9\n", MIXED),
                arguments("id,source,target,cost,reverse_cost\n7,2,1,-1,3\n8,2,3,4,5\n9,1,3,-1,-1\n", UNEVEN));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void followsTheFile(String text, String expected) throws IOException {
        assertThat(arcs(GraphFiles.reader(), text)).isEqualTo(expected);
        assertThat(notices).noneMatch(notice -> notice.toString().contains("direct"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MATRIX + "coordinate pattern symmetric\n2 2 1\n2 1\n",
                "# Undirected graph\n1 2\n",
                "% sym unweighted\n1 2\n",
                "*Vertices 2\n*Edges\n1 2\n",
                "graph [ node [id 1] node [id 2] edge [source 1 target 2] ]"
            })
    void aFileThatDeclaresItselfUndirectedLeadsBothWaysAndSaysSo(String text) throws IOException {
        assertThat(arcs(GraphFiles.reader(), text)).isEqualTo("1>2:1 2>1:1");
        assertThat(notices).anyMatch(notice -> notice.toString().contains("declares its edges undirected"));
    }

    @Test
    void pgRoutingTakesAnyPairOfCostsAndIsOneWayWithoutASecond() throws IOException {
        String ways =
                "source,target,length_m,cost,reverse_cost,cost_s,reverse_cost_s\n1,2,7,1,-1,3,-3\n2,3,8,1,1,4,5\n";
        assertThat(arcs(GraphFiles.reader().weightColumn("cost_s"), ways)).isEqualTo(UNEVEN);
        assertThat(arcs(GraphFiles.reader().weightColumn("length_m"), ways)).isEqualTo("1>2:7 2>3:8 3>2:8");
        assertThat(arcs(GraphFiles.reader().format(GraphFormat.PGROUTING), "source,target,cost\n1,2,3\n2,3,-1\n"))
                .isEqualTo("1>2:3");
    }

    /** Each table has a slash for a line break. The words are those of a warning, and without them there is none. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            u,v,oneway/1,2,F/2,3,B/4,3,T                     ; 1>2:1 2>3:1 3>2:1 3>4:1 ;
            u,v,oneway/1,2,t/2,3,f                           ; 1>2:1 2>3:1 3>2:1       ;
            u,v,oneway/1,2,T/2,3,F                           ; 1>2:1 2>3:1 3>2:1       ; 'F' as two-way
            u,v,oneway/1,2,Y/2,3,N                           ; 1>2:1 2>3:1 3>2:1       ;
            u,v,oneway/1,2,F/2,3,N/4,3,T                     ; 1>2:1 3>4:1             ; 'N' in 'oneway'
            u,v,oneway/1,2,yes/2,3,                          ; 1>2:1 2>3:1 3>2:1       ; an empty cell
            u,v,oneway/1,2,yes/2,3,reversible                ; 1>2:1 2>3:1 3>2:1       ; reversible road
            u,v,Bidirectional/1,2,0/2,3,1                    ; 1>2:1 2>3:1 3>2:1       ;
            u,v,DIR_TRAVEL/1,2,F/2,3,B                       ; 1>2:1 2>3:1 3>2:1       ;
            u,v,direction/2,1,backward/2,3,Both Ways         ; 1>2:1 2>3:1 3>2:1       ;
            u,v,direction/1,2,H/2,3,G                        ; 1>2:1 2>3:1             ; 'direction' is 'H'
            u,v,direction/1,2,N/2,3,SW                       ; 1>2:1 2>3:1             ;
            u,v,directed,dir_flag/1,2,true,1/2,3,true,0      ; 1>2:1 2>3:1             ; what 'directed' says
            u,v,oneway,cost,reverse_cost/1,2,yes,3,4         ; 1>2:3 2>1:4             ; the costs in 'reverse_cost'
            u,v,BA_cost,AB_cost/1,2,,3/2,3,5,4               ; 1>2:3 2>3:4 3>2:5       ; without a value in 'BA_cost'
            u,v,cost,rcost/1,2,3,-1/2,3,4,5                  ; 1>2:3 2>3:4 3>2:5       ;
            u,v,length,speed_fwd,speed_bwd/1,2,3,50,0        ; 1>2:3                   ; 'speed_bwd' may hold
            u,v,length,out_of_service/1,2,3,no/2,3,4,yes     ; 1>2:3                   ; 'out_of_service'
            u,v,length,status/1,2,3,open/2,3,4,Closed        ; 1>2:3 2>3:4             ; 'status' is 'Closed'
            u,v,length,in_service/1,2,3,1/2,3,4,1            ; 1>2:3 2>3:4             ;
            u,v,traffic/1,2,one-way/2,3,two-way              ; 1>2:1 2>3:1             ; 'traffic' is 'two-way'
            u,v,highway/1,2,primary/2,3,construction         ; 1>2:1 2>3:1             ; 'construction'
            u,v,oneway,in_service/1,2,no,0/2,1,no,1          ; 2>1:1                   ; 'in_service'
            u,v,length/1,2,3/2,3,999999/3,1,1e6              ; 1>2:3 2>3:999999 3>1:1000000 ; (2 in all)
            u,v,length/1,2,3/2,3,2147483647                  ; 1>2:3 2>3:2147483647    ; weight 2147483647
            u,v,length/1,2,3/2,3,2147483                     ; 1>2:3 2>3:2147483       ;
            """)
    void aColumnIsObeyedOrNamed(String table, String expected, String words) throws IOException {
        assertThat(arcs(GraphFiles.reader(), table.replace('/', '\n'))).isEqualTo(expected);
        List<String> warnings = notices.stream()
                .filter(Notice::isWarning)
                .map(Notice::message)
                .filter(text -> !text.contains("weights"))
                .toList();
        if (words == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(words);
        }
    }

    @Test
    void theUserHasTheLastWord() throws IOException {
        String table = "u,v,way,length,t2,status\n1,2,H,3,-1,on\n3,2,X,4,5,on\n1,3,H,1,-1,closed\n3,4,H,999999,-1,on\n";
        assertThat(arcs(
                        GraphFiles.reader()
                                .directionColumn("way")
                                .directionCodes("H=forward,X=both")
                                .skipClosed(true),
                        table))
                .isEqualTo(MIXED);
        assertThat(arcs(GraphFiles.reader().reverseColumn("t2").skipClosed(true), table))
                .isEqualTo("1>2:3 2>3:5 3>2:4");
        assertThat(arcs(GraphFiles.reader().directionColumn("none"), "u,v,oneway\n1,2,no\n"))
                .isEqualTo("1>2:1");
        assertThat(notices).noneMatch(Notice::isWarning);
        assertThatThrownBy(() -> GraphFiles.reader().directionCodes("H=up")).hasMessageContaining("'H=up'");
    }

    @Test
    void aLateCodeMayNarrowTheSetButNotChangeARowThatIsRead() throws IOException {
        assertThat(arcs(GraphFiles.reader(), "u,v,oneway\n" + "2,3,\n".repeat(600) + "2,1,TF\n3,4,N\n"))
                .isEqualTo("1>2:1 2>3:1 3>2:1");
        assertThatThrownBy(() -> arcs(GraphFiles.reader(), "u,v,oneway\n" + "1,2,F\n".repeat(600) + "2,3,B\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("602", "'B'", "--direction-codes");
        assertThatThrownBy(() -> arcs(GraphFiles.reader(), "Source,Target,Type\n1,2,Gerichtet\n2,3,Undirected\n"))
                .hasMessageContaining("'Gerichtet' is not a known one");
    }

    @Test
    void tntpZonesAreSplitOrAnnounced() throws IOException {
        String network = "<NUMBER OF LINKS> 1\n<FIRST THRU NODE> 2\n2 1 9 3 ;\n";
        assertThat(arcs(GraphFiles.reader(), network)).isEqualTo("2>1:3");
        assertThat(notices).anyMatch(notice -> notice.toString().contains("may pass through any node"));
        long arrival = Zones.ARRIVAL + 1;
        assertThat(arcs(GraphFiles.reader().splitZones(), network))
                .isEqualTo("1>" + arrival + ":0 2>" + arrival + ":3");
    }

    @Test
    void aDirectedGraphReadsBackAsItWasWritten() throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        byte[] text = "p sp 3 3\na 1 2 3\na 2 3 4\na 3 2 5\n".getBytes(UTF_8);
        try (GraphFile file = GraphFiles.reader().directed().read(new ByteArrayInputStream(text), "g")) {
            GraphFiles.write(file.graph(), written);
        }
        assertThat(arcs(GraphFiles.reader(), written.toString(UTF_8))).isEqualTo(UNEVEN);
    }
}
