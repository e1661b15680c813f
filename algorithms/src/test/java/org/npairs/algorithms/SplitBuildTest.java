package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.split.Groundwork;
import org.npairs.algorithms.split.JoinQuery;
import org.npairs.algorithms.split.Outline;
import org.npairs.algorithms.split.Piece;
import org.npairs.algorithms.split.RowLimits;
import org.npairs.algorithms.split.SplitBuild;
import org.npairs.algorithms.split.TableRows;

/** An index put together from pieces, with maps in place of a cluster's shuffles, is the single machine's index. */
class SplitBuildTest {
    private static final int PAIRS = 4000;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void answersAsTheWholeIndexDoes(Samples sample) throws IOException {
        try (Graph graph = sample.graph(3000)) {
            compare(graph, heavyEdge(graph), 7);
            int settledByTable = 0;
            for (Sweep sweep : Sweep.values()) {
                settledByTable += compare(
                        graph,
                        heavyEdge(graph)
                                .hierarchy(HierarchyKind.RANDOM)
                                .k(4)
                                .seed(5)
                                .sweep(sweep),
                        3);
            }
            // The islands are trees with few ways round, where a common hub is nearly always best.
            assertThat(settledByTable).isGreaterThanOrEqualTo(sample == Samples.ISLANDS ? 0 : 10);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesOnEveryKindOfWeight(Sweep sweep) throws IOException {
        for (double unit : new double[] {1, 0.01, 1 / 7.0, 1e13, 1e60}) {
            Random random = new Random(1);
            GraphBuilder builder = Graphs.builder().vertices(1610);
            for (int v = 0; v < 1560; v++) {
                builder.edge(v, v % 40 == 39 ? v : v + 1, unit * random.nextInt(90));
                builder.edge(v, v + 40, unit * random.nextInt(90));
            }
            try (Graph graph = builder.build()) {
                assertThat(compare(
                                graph,
                                heavyEdge(graph)
                                        .k(4)
                                        .hierarchy(HierarchyKind.RANDOM)
                                        .sweep(sweep),
                                5))
                        .isPositive();
                compare(graph, heavyEdge(graph).sweep(sweep), 1);
            }
        }
    }

    @Test
    void copesWithMoreBlocksThanVerticesAndWithOneLevel() throws IOException {
        try (Graph graph = Samples.ROAD.graph(12)) {
            compare(graph, heavyEdge(graph).k(1), 20);
            compare(graph, heavyEdge(graph).levels(0, 1, 0, 0, 3, 0, 0, 1, 0, 0, 0, 1), 20);
        }
    }

    @Test
    void clustersThatHoldMostOfTheGraphAreSharedOut() throws IOException {
        // The only landmark is on the rim, so the central hubs, which have the lowest ids, are in most bunches.
        int[] levels = new int[3000];
        Arrays.setAll(levels, v -> v == levels.length - 1 ? 2 : v % 10 == 0 ? 1 : 0);
        try (Graph graph = Samples.SOCIAL.graph(levels.length)) {
            Path file = folder.resolve("groundwork");
            heavyEdge(graph).levels(levels).splitBuild().layGroundwork(file, 8);
            try (Groundwork ground = Groundwork.open(file)) {
                assertBalanced(upTo(8).map(slice -> ground.clusters(slice, 8).map(Piece::bytes)));
                assertBalanced(shuffle(upTo(8).flatMap(slice -> ground.clusters(slice, 8))).values().stream()
                        .map(List::stream));
            }
        }
    }

    private static void assertBalanced(Stream<Stream<byte[]>> tasks) {
        LongSummaryStatistics bytes = tasks.mapToLong(
                        task -> task.mapToLong(piece -> piece.length).sum())
                .summaryStatistics();
        assertThat(bytes.getCount()).isEqualTo(8);
        assertThat(bytes.getMax()).isLessThan(bytes.getSum() / 4);
    }

    @Test
    void knowsWhatFitsAndWhatCannotBeSplit() {
        try (Graph graph = Samples.ROAD.graph(20_000);
                DistanceOracle whole = heavyEdge(graph).build()) {
            SplitBuild request = heavyEdge(graph).splitBuild();
            assertThat(request.fitsIn(whole.info().sizeInBytes() / 2)).isFalse();
            assertThat(request.fitsIn(whole.info().sizeInBytes() * 4)).isTrue();
            SplitBuild other =
                    Oracles.builder(graph).algorithm(Algorithm.MIDPOINT).splitBuild();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> other.layGroundwork(folder.resolve("other"), 1))
                    .withMessageContaining("can be partitioned");
        }
    }

    private static OracleBuilder heavyEdge(Graph graph) {
        return Oracles.builder(graph).algorithm(Algorithm.HEAVY_EDGE);
    }

    /** Compares near and far pairs, and returns how many owe their answer to H. */
    private int compare(Graph graph, OracleBuilder builder, int blocks) throws IOException {
        Outline outline = builder.splitBuild().layGroundwork(folder.resolve("groundwork"), blocks);
        Map<Integer, byte[]> rows = new HashMap<>();
        Map<String, byte[]> records = assemble(outline, rows);
        assertThat(records).hasSize(graph.vertexCount());
        int settledByTable = 0;
        try (DistanceOracle whole = builder.build();
                DistanceReader reader = whole.newReader()) {
            assertThat(outline.k()).isEqualTo(whole.info().k());
            assertThat(rows.values().stream()
                            .mapToLong(row -> TableRows.lengthsOf(row).getCount())
                            .sum())
                    .isEqualTo(whole.info().tableEntries());
            Random random = new Random(1);
            for (int pair = 0; pair < PAIRS; pair++) {
                int u = random.nextInt(graph.vertexCount());
                int v = (u + random.nextInt(1 << random.nextInt(13))) % graph.vertexCount();
                JoinQuery.Doubt doubt = JoinQuery.ask(
                        records.get(graph.names().nameOf(u)),
                        records.get(graph.names().nameOf(v)),
                        outline.sweep());
                double answer = doubt.probes().stream()
                        .mapToDouble(probes -> JoinQuery.probe(probes.bytes(), rows.get(probes.key())))
                        .reduce(doubt.bound(), Math::min);
                assertThat(answer).as("%d to %d", u, v).isEqualTo(reader.distance(u, v));
                settledByTable += answer < doubt.bound() ? 1 : 0;
            }
        }
        return settledByTable;
    }

    /** Fills in the rows of H, and returns the records by the name of their vertex. */
    private Map<String, byte[]> assemble(Outline outline, Map<Integer, byte[]> rows) throws IOException {
        try (Groundwork ground = Groundwork.open(folder.resolve("groundwork"))) {
            int blocks = outline.blockCount();
            int slices = blocks / 2 + 1;
            Map<Integer, List<byte[]>> clusters =
                    shuffle(upTo(slices).flatMap(slice -> ground.clusters(slice, slices)));
            Map<Integer, List<byte[]>> columns =
                    shuffle(upTo(outline.landmarkSlices()).flatMap(ground::landmarks));
            RowLimits limits = new RowLimits(outline.hubCount());
            shuffle(upTo(blocks)
                            .flatMap(block ->
                                    ground.tableParts(block, clusters.getOrDefault(block, List.of())).stream()))
                    .forEach((hub, parts) -> {
                        rows.put(hub, TableRows.merge(parts.iterator()));
                        DoubleSummaryStatistics lengths = TableRows.lengthsOf(rows.get(hub));
                        limits.add(hub, lengths.getMin(), lengths.getMax());
                    });
            Map<String, byte[]> records = new HashMap<>();
            for (int block = 0; block < blocks; block++) {
                ground.vertexRecords(block, clusters.getOrDefault(block, List.of()), columns.get(block), limits)
                        .forEach(piece -> records.put(ground.names().nameOf(piece.key()), piece.bytes()));
            }
            return records;
        }
    }

    private static Stream<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed();
    }

    /** Groups pieces by key, in no useful order. */
    private static Map<Integer, List<byte[]>> shuffle(Stream<Piece> pieces) {
        Map<Integer, List<byte[]>> groups = new HashMap<>();
        pieces.forEach(piece ->
                groups.computeIfAbsent(piece.key(), key -> new ArrayList<>()).add(piece.bytes()));
        groups.values().forEach(group -> Collections.shuffle(group, new Random(group.size())));
        return groups;
    }
}
