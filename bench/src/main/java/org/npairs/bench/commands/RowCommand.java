package org.npairs.bench.commands;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.HdrHistogram.Histogram;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.algorithms.LiveOracle;
import org.npairs.algorithms.Oracles;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.QueryTimer;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "row", description = "Times one source against many targets by each call, in turns, for --sample-time.")
public final class RowCommand extends RaceCommand {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final class Way {
        final String name;
        final Runnable call;
        final Histogram nanos = new Histogram(3);
        long bytes;

        Way(String name, Runnable call) {
            this.name = name;
            this.call = call;
        }

        void time() {
            long allocated = THREAD.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            call.run();
            long end = System.nanoTime();
            bytes += THREAD.getCurrentThreadAllocatedBytes() - allocated;
            nanos.recordValue(end - start);
        }
    }

    @Parameters(paramLabel = "GRAPH", arity = "0..1", description = GRAPHS + " Default: road:300000.")
    private String graphSpec = "road:300000";

    @Option(names = "--targets", paramLabel = "N", description = "Default: 1,000.")
    private int width = 1000;

    @Override
    void run() {
        ForkJoinPool pool = new ForkJoinPool(rules().threads());
        try (Graph graph = source(graphSpec).open();
                DistanceOracle oracle = Oracles.builder(graph)
                        .algorithm(Algorithm.AUTO)
                        .pool(pool)
                        .build();
                LiveOracle live = LiveOracle.of(oracle);
                LiveOracle.Cursor cursor = live.newCursor()) {
            out().println("**" + source(graphSpec).name() + ", " + oracle.info().algorithm() + ": 1 x " + width
                    + "**\n");
            measure(oracle, cursor);
        } finally {
            pool.shutdown();
        }
    }

    private void measure(DistanceOracle oracle, LiveOracle.Cursor cursor) {
        int[] source = new int[1];
        int[] targets = new int[width];
        double[] results = new double[width];
        List<Way> ways = List.of(
                new Way("a loop over reader.distance", () -> loop(cursor.current(), source[0], targets, results)),
                new Way("reader.distances", () -> cursor.current().distances(source[0], targets, width, results)),
                new Way("oracle.matrix", () -> oracle.matrix(source, targets, results)));
        SplittableRandom random = new SplittableRandom(source(graphSpec).seed());
        int vertices = oracle.graph().vertexCount();
        // The first round warms up.
        for (int round = 0; round < 2; round++) {
            for (Way way : ways) {
                way.nanos.reset();
                way.bytes = 0;
            }
            long start = System.nanoTime();
            do {
                for (Way way : ways) {
                    source[0] = random.nextInt(vertices);
                    Arrays.setAll(targets, i -> random.nextInt(vertices));
                    way.time();
                }
            } while ((System.nanoTime() - start) / 1e9 < rules().sampleSeconds());
        }
        double loopTail = (double) ways.get(0).nanos.getValueAtPercentile(99);
        out().println(new MarkdownTable<Way>()
                .column("Call", way -> way.name)
                .column("Median", way -> QueryTimer.percentile(way.nanos, 50))
                .column("p99", way -> QueryTimer.percentile(way.nanos, 99))
                .column("Over the loop's", way -> Units.times((double) way.nanos.getValueAtPercentile(99) / loopTail))
                .column("Bytes a call", way -> Units.count(way.bytes / way.nanos.getTotalCount()))
                .render(ways));
    }

    private static void loop(DistanceReader reader, int source, int[] targets, double[] results) {
        for (int i = 0; i < targets.length; i++) {
            results[i] = reader.distance(source, targets[i]);
        }
    }
}
