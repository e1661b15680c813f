package org.npairs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.io.Samples.edgesOf;
import static org.npairs.io.Samples.read;
import static org.npairs.io.Samples.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a", "u", "v", "7", "007", "1.0", " ", ",", ";", "\t", "|", "\"", "'", "#", "%", "//", "=", "-", "{'", "\n",
            "é", "東", "source", "target", "sep=", "---", "```", "p", "c", "*", "<");

    @Property(tries = 100, seed = "1")
    void everyFormatGivesTheSameGraph(@ForAll long seed) {
        try (Graph graph = Spellings.randomGraph(new Random(seed))) {
            for (GraphFormat format : EnumSet.range(GraphFormat.EDGE_LIST, GraphFormat.PAJEK)) {
                Samples.Result result = read(Spellings.of(graph, format));
                assertThat(result.description()).startsWith(format.toString());
                assertThat(result.edges()).as("%s", format).isEqualTo(edgesOf(graph));
            }
        }
    }

    @Property(tries = 100, seed = "4")
    void theFormatsThatResembleListsGiveItToo(@ForAll long seed) {
        try (Graph graph = Spellings.randomGraph(new Random(seed))) {
            Map<GraphFormat, String> names = Map.of(
                    GraphFormat.ADJACENCY_LIST,
                    "g",
                    GraphFormat.ADJACENCY_MATRIX,
                    "g.csv",
                    GraphFormat.SIF,
                    "g.sif",
                    GraphFormat.LGL,
                    "g.lgl");
            names.forEach((format, name) -> {
                GraphReader reader = format == GraphFormat.ADJACENCY_MATRIX
                        ? GraphFiles.reader().skipZeros(false)
                        : GraphFiles.reader();
                Samples.Result result = read(reader, stream(Spellings.of(graph, format)), name);
                assertThat(result.description()).startsWith(format.toString());
                assertThat(result.edges())
                        .as("%s", format)
                        .isEqualTo(edgesOf(graph).replaceAll(format == GraphFormat.SIF ? ":\\S+" : "^$", ""));
            });
        }
    }

    /** A blank at the end of a line keeps it from the quick way. */
    @Property(tries = 40, seed = "5")
    void theQuickWayReadsLikeTheSlow(@ForAll long seed) {
        Random random = new Random(seed);
        String delimiter = List.of(",", " ", "\t", ";").get(random.nextInt(4));
        String lineBreak = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        IntFunction<String> digits = most -> random.ints(1 + random.nextInt(most), 0, 10)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
        List<String> rows = new ArrayList<>(
                List.of("to,n,from,weight".replace(",", delimiter), "1,2,3,0.5".replace(",", delimiter)));
        for (int row = 0; row < 300; row++) {
            String weight = digits.apply(12) + (random.nextBoolean() ? "" : "." + digits.apply(9));
            rows.add(String.join(delimiter, digits.apply(18), digits.apply(3), "1" + digits.apply(2), weight));
        }
        assertThat(read(String.join(lineBreak, rows))).isEqualTo(read(String.join(" " + lineBreak, rows)));
    }

    @Property(tries = 200, seed = "2")
    void aWrittenGraphReadsBack(@ForAll long seed) throws IOException {
        try (Graph graph = Spellings.randomGraph(new Random(seed))) {
            assertThat(read(GraphFiles.reader().skipZeros(false), written(graph)))
                    .extracting("edges", "notices")
                    .containsExactly(edgesOf(graph), "");
        }
    }

    @Property(tries = 500, seed = "3")
    void awkwardNamesSurviveGraphsAndPairs(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Set<String> names = new LinkedHashSet<>(List.of("x"));
        while (names.size() < 5) {
            names.add(random.ints(1 + random.nextInt(3), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining())
                    .strip());
            // An exact spelling wins in a pair file, so '=a would hide the guarded form of =a.
            names.removeIf(name -> name.isEmpty() || name.startsWith("'"));
        }
        GraphBuilder builder = Graphs.builder().names(List.copyOf(names));
        try (Graph graph =
                builder.edge(1, 2).edge(2, 3, 1 + random.nextInt(2)).edge(4, 3).build()) {
            assertThat(read(written(graph)).edges()).isEqualTo(edgesOf(graph));

            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PairWriter writer = PairFiles.writer(graph.names(), out);
            for (int v = 1; v < 5; v++) {
                writer.write(v, 4 - v);
            }
            writer.finish();
            try (PairFile pairs = PairFiles.reader(graph.names()).open(stream(out.toString(UTF_8)), "pairs")) {
                PairBatch batch = pairs.next(9);
                assertThat(batch.sources()).as("%s", out).containsExactly(1, 2, 3, 4);
                assertThat(batch.targets()).containsExactly(3, 2, 1, 0);
            }
        }
    }

    private static String written(Graph graph) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphFiles.write(graph, out);
        return out.toString(UTF_8);
    }
}
