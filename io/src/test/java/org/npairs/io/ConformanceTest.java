package org.npairs.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.VertexNames;
import org.npairs.algorithms.Oracles;
import org.npairs.io.spi.RowOutput;

/**
 * Reads a folder of real files, named by the property {@code npairs.data} or the variable {@code NPAIRS_DATA}, and
 * holds each to its row in the folder's {@code SOURCES.tsv}: file, vertices, edges, weights, credit and notes.
 */
class ConformanceTest {
    private static Path folder() {
        String folder = System.getProperty("npairs.data", System.getenv("NPAIRS_DATA"));
        assumeTrue(folder != null && !folder.isEmpty(), "Neither npairs.data nor NPAIRS_DATA is set");
        return Path.of(folder);
    }

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsCountsOrItsRefusal() throws IOException {
        Path folder = folder();
        return Files.readAllLines(folder.resolve("SOURCES.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> DynamicTest.dynamicTest(cells[0], () -> check(folder.resolve(cells[0]), cells)));
    }

    @Test
    void exactAnswersReproduceAPublishedMatrix() throws IOException {
        Path formats = folder().resolve("formats");
        List<String> matrix = Files.readAllLines(formats.resolve("us.out.txt"));
        try (GraphFile file = GraphFiles.reader().read(formats.resolve("us.gr.txt"));
                DistanceOracle oracle = Oracles.builder(file.graph())
                        .hierarchy(HierarchyKind.RANDOM)
                        .build();
                DistanceReader reader = oracle.newReader()) {
            VertexNames names = file.graph().names();
            for (int u = 1; u <= file.graph().vertexCount(); u++) {
                int source = names.vertexOf(u);
                assertThat(IntStream.rangeClosed(1, file.graph().vertexCount())
                                .mapToObj(v -> RowOutput.spell(reader.distance(source, names.vertexOf(v), 1))))
                        .containsExactly(matrix.get(u - 1).strip().split(" +"));
            }
        }
    }

    private static void check(Path file, String[] cells) throws IOException {
        String notes = cells[5];
        List<String> notices = new ArrayList<>();
        GraphReader reader = GraphFiles.reader().onNotice(notice -> notices.add(notice.message()));
        boolean negative = notes.contains("NEGATIVE");
        if (negative || notes.startsWith("not a graph")) {
            assertThatThrownBy(() -> reader.read(file).close())
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(negative ? ".*:\\d+: The weight -.* is negative.*" : ".*columns.*");
            if (!negative) {
                return;
            }
            reader.unweighted();
        }
        try (GraphFile read = reader.read(file)) {
            Graph graph = read.graph();
            assertThat(graph.vertexCount()).isEqualTo(Integer.parseInt(cells[1]));
            assertThat(graph.edgeCount()).isEqualTo(Long.parseLong(cells[2]));
            assertThat(graph.componentCount()).isEqualTo(number(notes, "(\\d+) components", 1));
            assertThat(graph.isWeighted()).isEqualTo(!negative && !cells[3].equals("no") && !notes.contains("w 1..1;"));
        }
        // A networkx list does not say whether its graph is directed.
        int oneWay = notes.contains("dicts") ? 0 : number(notes, "(\\d+) one-way pairs", 0);
        // The two lengths of a street in OSMnx differ only in their last digits.
        int uneven = cells[4].contains("OSMnx") ? 0 : number(notes, "(\\d+) pairs with asymmetric", 0);
        if (oneWay + uneven > 0) {
            assertThat(notices).anyMatch(text -> text.contains(oneWay + " are one-way and " + uneven + " differ"));
        }
    }

    private static int number(String notes, String pattern, int otherwise) {
        Matcher matcher = Pattern.compile(pattern).matcher(notes);
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : otherwise;
    }
}
