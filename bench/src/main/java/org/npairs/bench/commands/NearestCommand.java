package org.npairs.bench.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;
import org.npairs.algorithms.TargetReader;
import org.npairs.algorithms.TargetSet;
import org.npairs.algorithms.TargetSetBuilder;
import org.npairs.algorithms.nearest.Way;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "nearest",
        description = "Times the nearest targets of every vertex against their matrix, and one query.")
public final class NearestCommand extends RaceCommand {
    private static final int ROUNDS = 3;
    private static final int QUERIES = 1_000_000;

    private record Row(String name, double nanos, double baseline) {}

    @Parameters(paramLabel = "GRAPH", arity = "0..1", description = GRAPHS + " Default: road:300000.")
    private String graphSpec = "road:300000";

    @Option(names = "--targets", paramLabel = "N", description = "Default: 1,000.")
    private int width = 1000;

    @Option(names = "--count", paramLabel = "K", description = "Default: 3.")
    private int count = 3;

    @Option(names = "--radius", paramLabel = "R", description = "Default: none.")
    private double radius = Double.POSITIVE_INFINITY;

    @Option(names = "--ways", split = ",", description = "Methods to force as well: ${COMPLETION-CANDIDATES}.")
    private List<Way> ways = List.of();

    @SuppressWarnings("UnusedVariable") // Keeps the answers from being optimised away.
    private double consumed;

    @Override
    void run() {
        ForkJoinPool pool = new ForkJoinPool(rules().threads());
        try (Graph graph = source(graphSpec).open();
                DistanceOracle oracle = Oracles.builder(graph)
                        .algorithm(Algorithm.AUTO)
                        .pool(pool)
                        .build()) {
            SplittableRandom random = new SplittableRandom(source(graphSpec).seed());
            int[] targets = random.ints(width, 0, graph.vertexCount()).toArray();
            List<Row> rows = batches(oracle, targets, pool);
            rows.addAll(queries(
                    oracle,
                    targets,
                    random.ints(QUERIES, 0, graph.vertexCount()).toArray()));
            out().println("**" + source(graphSpec).name() + ": the nearest " + count + " of " + width + "**\n");
            out().println(new MarkdownTable<Row>()
                    .column("Job, best of " + ROUNDS, Row::name)
                    .column("Time", row -> Units.time(row.nanos / 1e9))
                    .column("Over that of nearest", row -> Units.times(row.nanos / row.baseline))
                    .render(rows));
        } finally {
            pool.shutdown();
        }
    }

    private List<Row> batches(DistanceOracle oracle, int[] targets, ForkJoinPool pool) {
        Graph graph = oracle.graph();
        int[] all = IntStream.range(0, graph.vertexCount()).toArray();
        TargetSetBuilder builder =
                TargetSet.builder(graph, targets).count(count).radius(radius).pool(pool);
        String[] reason = {""};
        double nearest = best(() -> {
            TargetSet set = builder.prepareFor(all);
            reason[0] = set.reason();
            drain(set, all);
        });
        List<Row> rows = new ArrayList<>(List.of(new Row("nearest, " + reason[0], nearest, nearest)));
        for (Way way : ways) {
            rows.add(new Row("forced, " + way.reason(), best(() -> drain(builder.force(way), all)), nearest));
        }
        Request matrix = Request.matrix(all, targets).withTolerance(DistanceReader.EXACT);
        double planned = best(() -> {
            try (Plan plan = Oracles.builder(graph).pool(pool).plan(matrix)) {
                plan.answer(matrix, block -> consumed += block.distances()[0]);
            }
        });
        double indexed = best(() -> {
            oracle.answer(matrix, block -> consumed += block.distances()[0]);
        });
        rows.add(new Row("the matrix, from the graph", planned, nearest));
        rows.add(new Row("the matrix, from a built index", indexed, nearest));
        return rows;
    }

    private void drain(TargetSet set, int[] sources) {
        try (set) {
            set.nearest(sources, block -> consumed += block.targets().length);
        }
    }

    private List<Row> queries(DistanceOracle oracle, int[] targets, int[] sources) {
        try (TargetSet set = TargetSet.builder(oracle, targets)
                        .count(count)
                        .radius(radius)
                        .prepare();
                TargetReader nearest = set.newReader();
                DistanceReader pairs = oracle.newReader()) {
            double query = each(i -> nearest.find(sources[i]));
            double pair = each(i -> pairs.distance(sources[i], targets[i % targets.length]));
            return List.of(new Row("one prepared query", query, query), new Row("one pair query", pair, query));
        }
    }

    /** Returns the mean time of as many queries as fit in the sample's time. */
    private double each(IntToDoubleFunction query) {
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            int done = 0;
            while (done < QUERIES && (done % 100 != 1 || (System.nanoTime() - start) / 1e9 < rules().sampleSeconds())) {
                consumed += query.applyAsDouble(done++);
            }
            least = Math.min(least, (double) (System.nanoTime() - start) / done);
        }
        return least;
    }

    private static double best(Runnable job) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            job.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) least;
    }
}
