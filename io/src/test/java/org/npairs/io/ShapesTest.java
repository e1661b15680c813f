package org.npairs.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.npairs.io.Samples.read;
import static org.npairs.io.Samples.refusal;
import static org.npairs.io.Samples.stream;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Adjacency lists and matrices, SIF and LGL, as the usual programs write them. */
class ShapesTest {
    static Stream<Arguments> graphs() {
        return Stream.of(
                arguments("g.adjlist", "#-c\n# GMT Mon\n# \n1 2 3\n2\n3\n4\n", "1-2 1-3 4"),
                arguments("g.txt", "#a.py\n# GMT Mon\n# \na b\nb #c\n#c d\nd\n", "#c-b #c-d a-b"),
                arguments("g.txt", "1: 2, 3\n2: 1\n4:\n", "1-2 1-3 4"),
                arguments("g.csv", "a,b,c\nb,c\nc\nd,a,b,c\n", "a-b a-c a-d b-c b-d c-d"),
                arguments("g.adjlist", "a,b,c\nb\nc\nd\n", "a-b a-c d"),
                arguments("g.txt", "a 0\nb 2\nc {'weight': 2}\nd {'weight': 3, 'x': 'y z'}\n", "a b-c:2 b-d:3"),
                arguments("g.sif", "a pp b c\nd\nb pd c\n", "a-b a-c b-c d"),
                arguments("g.sif", "New York\tflies to\tOslo\t#x\n#x\tpp\tOslo\n", "#x-New York #x-Oslo New York-Oslo"),
                arguments("g.txt", "a pp b c\nb pp c\nc pp d\n", "a-b a-c b-c c-d"),
                arguments("g.txt", "a\tpp\tb\nb\tpp\tc\n", "a-b b-c"),
                arguments("g.sif", "from to weight\na b 2\n", "a-b:2"),
                arguments("g.csv", "from,to\nRio de Janeiro,b\nb,c\nc,d\n", "Rio de Janeiro-b b-c c-d"),
                arguments("g.csv", "Roads\n\n,a,b,c,\na,0,2,0,\nb,2,0,1.5,\nc,0,1.5,0,\n", "a-b:2 b-c:1.5"),
                arguments("g.lgl", "# a\nb\nc 2\n# d\n", "a-b a-c:2 d"),
                arguments("g.csv", ",a,b,c\na,0,2,0\nb,2,0,1.5\nc,0,1.5,0\n", "a-b:2 b-c:1.5"),
                arguments("g.csv", "city;a;b;c\nc;;1,5;\na;;2;\nb;2;;1,5\n", "a-b:2 b-c:1.5"),
                arguments("g.csv", ",a,b,c\na,0,2,inf\nb,2,0,NA\nc,inf,NA,0\n", "a-b:2 c"),
                arguments("g.csv", ",0,1,2\n0,0.0,2.0,0.0\n1,2.0,0.0,3.0\n2,0.0,3.0,0.0\n", "0-1:2 1-2:3"),
                arguments("g.csv", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,2,0\n\"2\",2,0,3\n\"3\",0,3,0\n", "1-2:2 2-3:3"),
                arguments("g.txt", "\"X7\" \"X8\" \"X9\"\n\"7\" 0 2 0\n\"8\" 2 0 3\n\"9\" 0 3 0\n", "7-8:2 8-9:3"),
                arguments("g.csv", "a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", "a-b b-c d"),
                arguments("g.csv", "a,0,2,0\nb,2,0,3\nc,0,3,0\n", "a-b:2 b-c:3"),
                arguments("g.csv", "0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", "0-1 1-2 3"),
                arguments("g.csv", ",0,1\n0,1,2\n1,2,3\n", "1-2 2-3"));
    }

    @ParameterizedTest
    @MethodSource
    void graphs(String name, String text, String edges) {
        assertThat(read(GraphFiles.reader(), stream(text), name).edges()).isEqualTo(edges);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("adjacency-matrix", ",a,b\na,0,1\n", "in:1: The file is cut short"),
                arguments(
                        "adjacency-matrix",
                        ",a,b\na,0,1\nx,1,0\n",
                        "in:3: The row 'x' is there twice, or has no column"),
                arguments("adjacency-matrix", ",a,a\na,0,1\na,1,0\n", "in:1: Two columns are called 'a'"),
                arguments("adjacency-matrix", ",a,b\na,0,-1\nb,1,0\n", "in:2: The weight -1 is negative"),
                arguments("adjacency-list", "a 2\nb {}\n", "in:1: The file is cut short"),
                arguments("adjacency-list", "1: (2,5) (3,4)\n", "in:1: Expected a vertex, a colon"),
                arguments("sif", "a pp b\nc d\n", "in:2: Expected a vertex alone"),
                arguments("lgl", "a 1\n", "in:1: Expected '# VERTEX'"),
                arguments("parquet", "a,b\n", "in: The file does not start like Parquet"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String format, String text, String message) {
        assertThat(refusal(GraphFiles.reader().format(GraphFormat.named(format)), text))
                .startsWith(message);
    }

    @Test
    void readsAMatrixThatIsLargerThanTheSample() {
        int n = 700;
        String text = Samples.lines(n, v -> ",s" + v).replace("\n", "") + "\n"
                + Samples.lines(
                        n,
                        u -> "s" + u
                                + Samples.lines(n, v -> Math.abs(u - v) == 1 ? ",2.5" : ",0")
                                        .replace("\n", ""));
        assertThat(read(text).edges())
                .isEqualTo(read(Samples.lines(n - 1, v -> "s" + v + ",s" + (v + 1) + ",2.5"))
                        .edges());
    }

    @Test
    void readsATransposedListThatIsWiderThanTheSample() {
        int m = 200_000;
        String text = Samples.lines(m, i -> i + " ").replace("\n", "") + "\n"
                + Samples.lines(m, i -> (i + 1) + " ").replace("\n", "");
        assertThat(read(text).edges())
                .isEqualTo(read(Samples.lines(m, i -> i + " " + (i + 1))).edges());
    }

    @Test
    void namesTheBadCellOfAMatrix() {
        assertThat(refusal(",a,b,c\na,0,2,0\nb,2,0,#REF!\nc,0,1,0\n"))
                .startsWith("in:3: The weight '#REF!' is not a number");
    }

    @Test
    void tellsParquetFromAGene() {
        assertThat(read("PAR1\tF2\n").edges()).isEqualTo("F2-PAR1");
        assertThat(refusal("PAR1\u0015\0")).contains("org.npairs:npairs-parquet");
    }
}
