package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.Oracles;

/** Exact searches on graphs that are large enough for landmarks on the rim, or for a thinned core. */
class AidedSearchTest {
    enum Kind {
        CLOUD(() -> RandomGraphs.nearestNeighbours(6000, 5, 8, 1)),
        SOLID(() -> RandomGraphs.nearestNeighbours(6000, 3, 8, 1)),
        SOCIAL(() -> RandomGraphs.powerLaw(8000, 24_000, 1, 1));

        @SuppressWarnings("ImmutableEnumChecker") // The suppliers keep no state.
        final Supplier<Graph> graph;

        Kind(Supplier<Graph> graph) {
            this.graph = graph;
        }

        /** With no weights named, it keeps its own. */
        Graph with(Weights weights) {
            return weights == null ? graph.get() : BuiltInHierarchyTest.reweighted(graph.get(), weights, 0.9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CLOUD,",
        "CLOUD, AROUND_32_BITS",
        "CLOUD, SEVENTHS",
        "SOLID,",
        "SOLID, UNIT",
        "SOLID, TIES_AND_ZEROS",
        "SOLID, HUGE",
        "SOLID, TENTHS",
        "SOCIAL, AROUND_8_BITS",
        "SOCIAL, TIES_AND_ZEROS",
        "SOCIAL, SEVENTHS",
        "SOCIAL, TENTHS",
        "SOCIAL, REAL_OF_ANY_SIZE"
    })
    void aSavedIndexKeepsEveryPromise(Kind kind, Weights weights, @TempDir Path folder) throws IOException {
        try (Graph graph = kind.with(weights);
                DistanceOracle built = Oracles.builder(graph).build()) {
            built.save(folder.resolve("index"));
            try (DistanceOracle oracle = Oracles.open(folder.resolve("index"))) {
                Certificates.holdFor(oracle, PairSample.random(graph, 10, 10, 1));
                Certificates.holdFor(oracle, PairSample.near(graph, 10, 10, 1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CLOUD,", "SOLID, UNIT", "SOCIAL, AROUND_8_BITS"})
    void aidsSpareWorkAndTakeLittleRoom(Kind kind, Weights weights) {
        try (Graph graph = kind.with(weights);
                KernelParts parts = new KernelParts(graph)) {
            PairSample pairs = PairSample.random(graph, 20, 10, 1);
            KernelParts.Searches plain = parts.searches(pairs, 1, false);
            KernelParts.Searches aided = parts.searches(pairs, 1, true);

            assertThat(aided.nanos()).isLessThan(plain.nanos() / 1.5);
            assertThat((double) aided.indexBytes()).isLessThan(1.15 * (double) plain.indexBytes());
        }
    }
}
