package org.npairs.bench.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.IndexInfo;
import org.npairs.Request;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;
import org.npairs.algorithms.Reweigher;
import org.npairs.algorithms.plan.Candidate;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Pairs;
import org.npairs.bench.measuring.Units;
import org.npairs.bench.measuring.WrongAnswerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hierarchy",
        description = "Times the exact index at several sizes, its new weights, and its batches without labels.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class HierarchyCommand extends RaceCommand {
    private static final int ROWS = 100;
    private static final int EDGES = 101;
    private static final int QUERIES_PER_CLOCK_READING = 256;

    private record Size(
            double bytesPerVertex,
            IndexInfo.Exact layers,
            double buildSeconds,
            double querySeconds,
            double allWeightsSeconds,
            double oneEdgeSeconds,
            double closureSeconds) {}

    @Parameters(paramLabel = "GRAPH", description = GRAPHS + " Its ids must be numbers.")
    private String graphSpec;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "BYTES",
            description = "For each vertex, graph aside. Default: 64,2000.")
    private List<Long> sizes = List.of(64L, 2000L);

    @Override
    void run() {
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool all = new ForkJoinPool(rules().threads());
        try (Graph graph = source(graphSpec).open()) {
            Pairs pairs = Pairs.random(
                    graph.vertexCount(), graph.vertexCount(), source(graphSpec).seed());
            double[] truth = new double[pairs.size()];
            double together = fastest(() -> stream(graph, pairs, all, truth));
            double alone = fastest(() -> stream(graph, pairs, one, truth));
            out().printf(
                            "The streamed job takes %s on one thread and %s on %d (%s). %d sources to all vertices take %s on one.%n%n",
                            Units.time(alone),
                            Units.time(together),
                            rules().threads(),
                            Units.times(alone / together),
                            ROWS,
                            Units.time(sweep(graph, pairs, one)));
            List<Size> rows = new ArrayList<>();
            sizes.forEach(size -> rows.add(measure(graph, size, all, pairs, truth)));
            out().println(new MarkdownTable<Size>()
                    .column("Bytes a vertex", size -> Units.number(size.bytesPerVertex))
                    .column("Labels", size -> Units.count(size.layers.labelledVertices()))
                    .column("Build", size -> Units.time(size.buildSeconds))
                    .column("Mean query", size -> Units.time(size.querySeconds))
                    .column(
                            "Predicted",
                            size -> Units.time(size.layers.queryNanos().orElseThrow() / 1e9))
                    .column("All weights", size -> share(size.allWeightsSeconds, size))
                    .column("One edge", size -> share(size.oneEdgeSeconds, size))
                    .column("One closure", size -> share(size.closureSeconds, size))
                    .render(rows));
        } finally {
            one.shutdown();
            all.shutdown();
        }
    }

    private double fastest(Runnable work) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rules().builds(); i++) {
            long start = System.nanoTime();
            work.run();
            least = Math.min(least, (System.nanoTime() - start) / 1e9);
        }
        return least;
    }

    private static void stream(Graph graph, Pairs pairs, ForkJoinPool pool, double[] results) {
        try (Plan plan = Oracles.builder(graph)
                .pool(pool)
                .force(Candidate.STREAM, Request.pairs(pairs.sources(), pairs.targets()))) {
            plan.distances(pairs.sources(), pairs.targets(), results);
        }
    }

    private double sweep(Graph graph, Pairs pairs, ForkJoinPool pool) {
        int[] sources = Arrays.copyOf(pairs.sources(), ROWS);
        int[] targets = IntStream.range(0, graph.vertexCount()).toArray();
        double[] cells = new double[Math.multiplyExact(ROWS, targets.length)];
        try (Plan plan = Oracles.builder(graph).pool(pool).force(Candidate.STREAM, Request.matrix(sources, targets))) {
            return fastest(() -> plan.oracle().orElseThrow().matrix(sources, targets, cells));
        }
    }

    private Size measure(Graph graph, long bytesPerVertex, ForkJoinPool pool, Pairs pairs, double[] truth) {
        OracleBuilder builder =
                Oracles.builder(graph).pool(pool).indexSize(graph.sizeInBytes() + bytesPerVertex * graph.vertexCount());
        double build = fastest(() -> builder.build().close());
        try (DistanceOracle oracle = builder.build();
                DistanceReader reader = oracle.newReader()) {
            secondsPerQuery(reader, pairs, truth);
            return new Size(
                    (double) (oracle.info().sizeInBytes() - graph.sizeInBytes()) / graph.vertexCount(),
                    oracle.info().exact().orElseThrow(),
                    build,
                    secondsPerQuery(reader, pairs, truth),
                    allWeights(oracle),
                    oneEdge(oracle, pairs, 2),
                    oneEdge(oracle, pairs, Double.POSITIVE_INFINITY));
        }
    }

    private static String share(double seconds, Size size) {
        return Units.time(seconds) + ", " + Units.number(100 * seconds / size.buildSeconds) + "%";
    }

    /** Makes each weight the same or twice as heavy. */
    private double allWeights(DistanceOracle oracle) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = Graphs.builder().vertices(oracle.graph().vertexCount());
        oracle.graph().forEachEdge((u, v, weight) -> builder.edge(u, v, weight * random.nextInt(1, 3)));
        try (Graph now = builder.ids(IntStream.range(0, oracle.graph().vertexCount())
                        .mapToLong(oracle.graph().names()::idOf)
                        .toArray())
                .build()) {
            return fastest(() -> Oracles.reweigh(oracle).graph(now).build().close());
        }
    }

    /** Returns the median time to multiply the weight of a random edge. */
    private double oneEdge(DistanceOracle oracle, Pairs pairs, double factor) {
        double[] seconds = new double[Math.min(EDGES, pairs.size())];
        for (int i = 0; i < seconds.length; i++) {
            Reweigher reweigher = Oracles.reweigh(oracle);
            boolean[] taken = {false};
            oracle.graph().forEachEdgeOf(pairs.sources()[i], (u, v, weight) -> {
                if (!taken[0]) {
                    reweigher.edge(u, v, factor * Math.max(1, weight));
                }
                taken[0] = true;
            });
            long start = System.nanoTime();
            reweigher.build().close();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[seconds.length / 2];
    }

    private double secondsPerQuery(DistanceReader reader, Pairs pairs, double[] truth) {
        long start = System.nanoTime();
        int done = 0;
        do {
            for (int end = Math.min(pairs.size(), done + QUERIES_PER_CLOCK_READING); done < end; done++) {
                if (Math.abs(reader.distance(pairs.sources()[done], pairs.targets()[done]) - truth[done])
                        > 1e-9 * truth[done]) {
                    throw new WrongAnswerException("A query and the stream differ on " + graphSpec);
                }
            }
        } while (done < pairs.size() && (System.nanoTime() - start) / 1e9 < rules().sampleSeconds());
        return (System.nanoTime() - start) / 1e9 / done;
    }
}
