package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;

/** Exact labels against the true distances. */
class ExactLabelsTest {
    enum Kind {
        PATH(() -> Shape.PATH.withVertices(400)),
        DEEP_TREE(() -> tree(400, 4)),
        BUSHY_TREE(() -> tree(300, 300)),
        STAR(() -> Shape.STAR.withVertices(200)),
        GRID(() -> Shape.GRID.withVertices(400)),
        CLIQUE(() -> Shape.CLIQUE.withVertices(70)),
        PATH_WITH_CLIQUE(() -> Shape.PATH_WITH_CLIQUE.withVertices(200)),
        ROADS(() -> RandomGraphs.roadLike(400, 1)),
        ISLANDS(() -> BuiltInHierarchyTest.reweighted(RandomGraphs.roadLike(400, 2), Weights.UNIT, 0.6)),
        SOCIAL(() -> RandomGraphs.powerLaw(250, 900, 1, 1));

        final Supplier<Graph> graph;

        Kind(Supplier<Graph> graph) {
            this.graph = graph;
        }
    }

    private static Graph tree(int vertices, int reach) {
        Random random = new Random(1);
        GraphBuilder builder = Graphs.builder();
        for (int v = 1; v < vertices; v++) {
            builder.edge(v, random.nextInt(Math.max(0, v - reach), v));
        }
        return builder.build();
    }

    private static OracleBuilder labels(Graph graph) {
        return Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS);
    }

    @Provide
    Arbitrary<Instance> instances() {
        return Instances.random(weights -> true);
    }

    @Property(seed = "1")
    void answerEveryQuestionExactly(@ForAll("instances") Instance instance) {
        try (Graph graph = instance.graph();
                DistanceOracle oracle = labels(graph).build()) {
            holdsToTheTruth(oracle, 1);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void areExactOnEveryShapeWithEveryFamilyOfWeights(Kind kind) {
        for (Weights weights : Weights.values()) {
            try (Graph graph = BuiltInHierarchyTest.reweighted(kind.graph.get(), weights, 1);
                    DistanceOracle oracle = labels(graph).build()) {
                holdsToTheTruth(oracle, 1999);
            }
        }
    }

    static void holdsToTheTruth(DistanceOracle oracle, int stride) {
        assertThat(oracle.guarantee()).hasToString("answer = d");
        StretchCheck check = StretchCheck.allPairs(oracle.graph());
        check.verify(oracle);
        try (DistanceReader reader = oracle.newReader()) {
            check.verify(reader::lowerBound, 1);
        }
        new Certificates(oracle.graph()).holdFor(oracle, stride);
    }

    /** Large enough for several axes, a trunk of many vertices and every level of the table of minima. */
    @ParameterizedTest
    @EnumSource(names = {"UNIT", "TIES_AND_ZEROS", "AROUND_16_BITS", "REAL"})
    void haveTheSameBytesOnAnyThreadsAndReopen(Weights weights, @TempDir Path folder) throws IOException {
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool five = new ForkJoinPool(5);
        try (Graph graph = BuiltInHierarchyTest.reweighted(Shape.GRID.withVertices(14_000), weights, 0.95);
                DistanceOracle alone = labels(graph).pool(one).build();
                DistanceOracle together = labels(graph).pool(five).build();
                DistanceReader reader = alone.newReader()) {
            assertThat(together.info().fingerprint()).isEqualTo(alone.info().fingerprint());
            together.save(folder.resolve("index"));
            try (DistanceOracle reopened = Oracles.open(folder.resolve("index"))) {
                StretchCheck.fromRandomSources(graph, 5, 1).verify(reopened);
                BuiltInHierarchyTest.batchesEqual(reader, reopened);
            }
        } finally {
            one.shutdown();
            five.shutdown();
        }
    }

    @Test
    void stayLogarithmicOnPathsAndTreesAndNearTheSideOnGrids() {
        assertThat(meanLabel(Shape.PATH.withVertices(1 << 15))).isLessThan(2 * 15);
        assertThat(meanLabel(tree(1 << 15, 4))).isLessThan(2 * 15);
        assertThat(meanLabel(Shape.STAR.withVertices(1 << 15))).isLessThan(3);
        assertThat(meanLabel(Shape.GRID.withVertices(100 * 100))).isLessThan(3 * 100);
    }

    private static double meanLabel(Graph graph) {
        try (graph;
                DistanceOracle oracle = labels(graph).build()) {
            return (double) oracle.info().bunchEntries() / graph.vertexCount();
        }
    }
}
