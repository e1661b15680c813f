package org.npairs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Graph;

/** Folders of part files. */
class FolderTest {
    @TempDir
    Path folder;

    private void put(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputFile out = OutputFile.create(file)) {
            out.stream().write(text.getBytes(UTF_8));
            out.commit();
        }
    }

    private String edges() throws IOException {
        try (GraphFile file = GraphFiles.reader().read(folder)) {
            return Samples.edgesOf(file.graph());
        }
    }

    @Test
    void readsWhatSparkLeaves() throws IOException {
        put("_SUCCESS", "");
        put(".part-00000-7f3a9c1e-c000.csv.crc", "\0\0");
        put("part-00000-7f3a9c1e-c000.csv", "");
        put("part-00001-7f3a9c1e-c000.csv", "src,dst,weight\n");
        put("part-00002-7f3a9c1e-c000.csv", "src,dst,weight\na,b,2\nb,\"say \\\"hi\\\"\",3");
        put("part-00003-0b44d2aa-c000.csv.gz", "\ufeffsrc,dst,weight\nb,d,4\n");
        assertThat(edges()).isEqualTo("a-b:2 b-d:4 b-say \"hi\":3");
    }

    @Test
    void readsPartsWhoseHeaderIsAComment() throws IOException {
        put("part-0.txt", "# FromNodeId\tToNodeId\n1\t2\n");
        put("part-1.txt", "# FromNodeId\tToNodeId\n2\t3\n");
        assertThat(edges()).contains("1-2", "2-3");
    }

    @Test
    void readsPartsWithoutAHeaderAndPairsInTheirOrder() throws IOException {
        for (int part = 1; part <= 11; part++) {
            put("data_" + part + ".csv", part + "," + (part + 1) + "\n");
        }
        try (GraphFile file = GraphFiles.reader().read(folder);
                PairFile pairs = PairFiles.reader(file.graph().names()).open(folder)) {
            assertThat(file.graph().edgeCount()).isEqualTo(11);
            assertThat(pairs.next(99).sources())
                    .isEqualTo(IntStream.range(0, 11).toArray());
        }
    }

    @Test
    void takesAColumnFromTheSubfolders() throws IOException {
        put("src=a%2Fb/part-0.csv", "dst,weight\nc,2\n");
        put("src=c/part-0.csv", "dst,weight\nd,3\n");
        assertThat(edges()).isEqualTo("a/b-c:2 c-d:3");
    }

    @Test
    void readsAListOfVertices() throws IOException {
        put("part-0.csv", "id\nb\n");
        put("part-1.csv", "id\na\nc\n");
        try (Graph graph = Samples.readGraph("a,b\nb,c\n")) {
            assertThat(PairFiles.reader(graph.names()).readVertices(folder)).containsExactly(1, 0, 2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "part-1.csv|src,dst,weight/1,2,-3|part-1.csv:2: The weight -3 is negative",
                "part-1.csv|dst,src/1,2|part-1.csv: This part has the columns 'dst', 'src'",
                "nodes.csv|id|are not named like parts of one table",
                "_temporary/0|x|has not finished",
                "_delta_log/0.json|x|rows that were deleted",
                "old/part-1.csv|x|'old' in it is not a part file"
            })
    void refusesWhatIsNotOneTable(String name, String text, String message) throws IOException {
        put("part-0.csv", "src,dst,weight\n1,2,3\n2,3,4\n3,4,5\n");
        put(name, text.replace('/', '\n'));
        assertThatThrownBy(this::edges).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
