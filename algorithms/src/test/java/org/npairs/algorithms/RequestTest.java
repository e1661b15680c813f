package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.Answers;
import org.npairs.Graph;
import org.npairs.ProgressListener;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.answer.Method;
import org.npairs.algorithms.plan.Candidate;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/** Every kind of request, by every method, and how it is cut into blocks. */
class RequestTest {
    private static final Request NOTHING = Request.pairs(new int[0], new int[0]);

    private interface Check {
        void answer(Answers block, int i, int source, int target);
    }

    /** Answers with a code of the pair, and counts what it is asked. */
    private static final class Counting implements Method {
        final int blockSize;
        final List<Request> blocks = new ArrayList<>();

        Counting(int blockSize) {
            this.blockSize = blockSize;
        }

        @Override
        public int blockSize(Request request) {
            return blockSize;
        }

        @Override
        public void distances(Request block, double[] results) {
            blocks.add(block);
            Arrays.setAll(results, i -> 1000.0 * block.source(i) + block.target(i));
        }

        @Override
        public void routes(Request block, Route[] results) {
            throw new AssertionError("No route was asked for");
        }

        void check(Request request) {
            try (Graph graph = Samples.MESH.graph(100);
                    Lease lease = new Lease("test", () -> {})) {
                Driver driver = new Driver(LeasedGraph.of(graph).store(), this, lease);
                checkInOrder(
                        request,
                        sink -> driver.answer(request, sink),
                        (block, i, u, v) -> assertThat(block.distances()[i]).isEqualTo(1000.0 * u + v));
            }
        }
    }

    private static void checkInOrder(Request request, Consumer<Consumer<Answers>> call, Check check) {
        List<Answers> blocks = new ArrayList<>();
        call.accept(blocks::add);
        long next = 0;
        for (Answers block : blocks) {
            assertThat(block.first()).isEqualTo(next);
            for (int i = 0; i < block.count(); i++, next++) {
                check.answer(block, i, request.source(next), request.target(next));
            }
        }
        assertThat(next).isEqualTo(request.size());
    }

    private static void check(Plan plan, Request request, Check check) {
        checkInOrder(request, sink -> plan.answer(request, sink), check);
    }

    @ParameterizedTest
    @EnumSource(Samples.class)
    void everyMethodAnswersEveryQuestionInBothShapes(Samples sample) {
        try (Graph graph = sample.graph(300);
                ExactSearch truth = ExactSearch.on(graph)) {
            int[] sources = new Random(1).ints(30, 0, 20).map(v -> 15 * v).toArray();
            int[] targets = new Random(2).ints(30, 0, 40).map(v -> 7 * v).toArray();
            for (Candidate method : Candidate.values()) {
                try (Plan plan = Oracles.builder(graph).force(method, NOTHING)) {
                    checkQuestions(plan, Request.pairs(sources, targets), truth);
                    checkQuestions(plan, Request.matrix(sources, targets), truth);
                }
            }
        }
    }

    private static void checkQuestions(Plan plan, Request shape, ExactSearch truth) {
        double slack = 1 + 1e-9;
        for (Request request : List.of(shape, shape.withTolerance(1.1), shape.withTolerance(1))) {
            double stretch = Math.min(plan.stretch(), request.tolerance());
            Check bounded = (block, i, u, v) -> {
                double distance = truth.distance(u, v);
                assertThat(block.distances()[i]).isBetween(distance / slack, distance * stretch * slack);
                assertThat(block.lowerBounds()[i])
                        .isLessThanOrEqualTo(Math.min(distance * slack, block.distances()[i]));
            };
            check(plan, request.withLowerBounds(), bounded);
            check(plan, request.withLowerBounds().withRoutes(), (block, i, u, v) -> {
                bounded.answer(block, i, u, v);
                if (Double.isFinite(block.distances()[i])) {
                    assertThat(block.routes()[i].vertices()).startsWith(u).endsWith(v);
                } else {
                    assertThat(block.routes()[i]).isEqualTo(Route.NONE);
                }
            });
        }
        double limit = Math.min(1e9, truth.distance(0, 90)) + 1e-4;
        check(
                plan,
                shape.within(limit),
                (block, i, u, v) -> assertThat(block.within()[i]).isEqualTo(truth.distance(u, v) <= limit));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "EXACT_LABELS", "HEAVY_EDGE"})
    void aRouteInDecimalsIsAsLongAsItsDistance(Algorithm algorithm) {
        Request request = Request.pairs(new int[] {0}, new int[] {2})
                .withTolerance(1)
                .withRoutes()
                .withLowerBounds();
        try (Graph graph = Graphs.builder().edge(0, 1, 0.1).edge(1, 2, 0.2).build();
                Plan plan = Oracles.builder(graph).algorithm(algorithm).plan(request)) {
            check(plan, request, (block, i, u, v) -> {
                assertThat(block.distances()).containsExactly(0.3);
                assertThat(block.lowerBounds()).containsExactly(0.3);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 35, 100, Integer.MAX_VALUE})
    void aRepeatedVertexOfAMatrixIsComputedOnce(int blockSize) {
        Counting method = new Counting(blockSize);
        method.check(Request.matrix(
                new Random(1).ints(500, 0, 40).toArray(),
                new Random(2).ints(90, 0, 10).toArray()));

        assertThat(method.blocks.stream().mapToLong(Request::size).sum()).isEqualTo(40 * 10);
    }

    @Test
    void blocksAreAsLargeAsTheMethodWants() {
        int[] vertices = IntStream.range(0, 100).toArray();
        Counting whole = new Counting(Integer.MAX_VALUE);
        Counting rows = new Counting(6450);
        Counting parts = new Counting(60);
        whole.check(Request.pairs(vertices, vertices));
        rows.check(Request.matrix(vertices, vertices));
        parts.check(Request.matrix(new int[] {7, 8}, vertices));

        assertThat(whole.blocks).extracting(Request::size).containsExactly(100L);
        assertThat(rows.blocks).extracting(Request::size).containsExactly(6400L, 3600L);
        assertThat(parts.blocks).extracting(Request::size).containsExactly(60L, 40L, 60L, 40L);
    }

    @Test
    void theChoiceIsHeardBeforeTheBuildEnds() {
        List<String> heard = new ArrayList<>();
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onProgress(String stage, double fraction) {
                if (fraction > 0.5) {
                    heard.add(stage);
                }
            }

            @Override
            public void onChoice(String reason) {
                heard.add(reason);
            }
        };
        try (Graph graph = Samples.ROAD.graph(500);
                Plan plan = Oracles.builder(graph).progress(listener).plan()) {
            assertThat(heard).startsWith(plan.reason());
        }
    }

    @ParameterizedTest
    @EnumSource(Candidate.class)
    void aCancelledRequestStopsWithinItsBlockAndSparesTheNext(Candidate method) {
        try (Graph graph = Samples.MESH.graph(300)) {
            Request request = Request.pairs(Samples.vertices(graph, 50, 1), Samples.vertices(graph, 50, 2));
            List<Answers> blocks = new ArrayList<>();
            try (Plan plan = Oracles.builder(graph).force(method, request)) {
                assertThatThrownBy(
                                () -> plan.answer(request.cancelWhen(() -> true).withTolerance(1), blocks::add))
                        .isInstanceOf(CancellationException.class);
                assertThat(blocks).isEmpty();

                Oracles.builder(graph).build().close();
                plan.answer(request, blocks::add);
                assertThat(blocks).hasSize(1);
            }
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Request.pairs(new int[2], new int[3])).hasMessageContaining("2 sources but 3");
        assertThatThrownBy(() -> NOTHING.withRoutes().within(1)).hasMessageContaining("yes or no");
        assertThatThrownBy(() -> NOTHING.withTolerance(0.5)).hasMessageContaining("1 or more");
        try (Graph graph = Samples.MESH.graph(9);
                Plan plan = Oracles.builder(graph).plan(NOTHING)) {
            assertThatThrownBy(() -> plan.answer(Request.pairs(new int[1], new int[1]), Answers::routes))
                    .hasMessageContaining("withRoutes()");
            assertThatThrownBy(() -> plan.answer(Request.matrix(new int[] {9}, new int[1]), block -> {}))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
