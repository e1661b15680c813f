package org.npairs.bench.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.LiveOracle;
import org.npairs.algorithms.Oracles;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.QueryTimer;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "swap",
        description = "Times the opening of a saved index, and queries while it is swapped. One of --threads swaps, the"
                + " others read, and each row takes --sample-time.")
public final class SwapCommand extends RaceCommand {
    private static final int OPENINGS = 9;

    private enum Opening {
        QUICK("quick check"),
        PRELOADED("quick check, preloaded"),
        CHECKED("full check");

        private final String label;

        Opening(String label) {
            this.label = label;
        }

        DistanceOracle open(Path file) throws IOException {
            return switch (this) {
                case QUICK -> Oracles.opener(file).quickCheck().open();
                case PRELOADED -> Oracles.opener(file).quickCheck().preload().open();
                case CHECKED -> Oracles.open(file);
            };
        }
    }

    private record OpeningTime(Opening opening, double seconds) {}

    private record Load(String label, int swaps, Histogram nanos) {}

    @Parameters(paramLabel = "GRAPH", arity = "0..1", description = GRAPHS + " Default: road:300000.")
    private String graphSpec = "road:300000";

    @Option(names = "--interval", paramLabel = "MILLIS", description = "The pause between swaps. Default: 250.")
    private int intervalMillis = 250;

    @Override
    void run() throws IOException, InterruptedException {
        Path file = Files.createTempFile("npairs-swap", ".index");
        try {
            try (Graph graph = source(graphSpec).open();
                    DistanceOracle oracle = Oracles.builder(graph).build()) {
                oracle.save(file);
            }
            out().println("**" + source(graphSpec).name() + ": an index of " + Units.megabytes(Files.size(file))
                    + " in the page cache**\n");
            reportOpening(file);
            reportSwapping(file);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void reportOpening(Path file) throws IOException {
        List<OpeningTime> rows = new ArrayList<>();
        for (Opening opening : Opening.values()) {
            double[] seconds = new double[OPENINGS];
            for (int i = 0; i < OPENINGS; i++) {
                long start = System.nanoTime();
                DistanceOracle oracle = opening.open(file);
                seconds[i] = (System.nanoTime() - start) / 1e9;
                oracle.close();
            }
            Arrays.sort(seconds);
            rows.add(new OpeningTime(opening, seconds[OPENINGS / 2]));
        }
        out().println(new MarkdownTable<OpeningTime>()
                .column("Opening", row -> row.opening.label)
                .column("Median of " + OPENINGS, row -> Units.time(row.seconds))
                .render(rows));
    }

    private void reportSwapping(Path file) throws IOException, InterruptedException {
        ForkJoinPool readers = new ForkJoinPool(Math.max(1, rules().threads() - 1));
        List<Load> rows = new ArrayList<>();
        DistanceOracle first = Opening.PRELOADED.open(file);
        int vertices = first.graph().vertexCount();
        try (LiveOracle live = LiveOracle.of(first)) {
            // The warm-up swaps too, or the first measured swap would send the readers' code back to the compiler.
            swapDuring(read(live, vertices, readers), live, Opening.PRELOADED, file);
            rows.add(new Load("none", 0, merge(read(live, vertices, readers))));
            for (Opening opening : Opening.values()) {
                List<ForkJoinTask<Histogram>> reading = read(live, vertices, readers);
                int swaps = swapDuring(reading, live, opening, file);
                rows.add(new Load(opening.label, swaps, merge(reading)));
            }
        } finally {
            readers.shutdown();
        }
        out().println(new MarkdownTable<Load>()
                .column("Swapped in", Load::label)
                .column("Swaps", row -> Units.count(row.swaps))
                .column("Queries", row -> Units.count(row.nanos.getTotalCount()))
                .column("Median", row -> QueryTimer.percentile(row.nanos, 50))
                .column("p99", row -> QueryTimer.percentile(row.nanos, 99))
                .column("p99.9", row -> QueryTimer.percentile(row.nanos, 99.9))
                .column("p99.99", row -> QueryTimer.percentile(row.nanos, 99.99))
                .column("Slowest", row -> Units.time(row.nanos.getMaxValue() / 1e9))
                .render(rows));
    }

    private List<ForkJoinTask<Histogram>> read(LiveOracle live, int vertices, ForkJoinPool readers) {
        double seconds = rules().sampleSeconds();
        return Stream.generate(new SplittableRandom(source(graphSpec).seed())::split)
                .limit(readers.getParallelism())
                .map(random -> readers.submit(() -> {
                    try (LiveOracle.Cursor cursor = live.newCursor()) {
                        return QueryTimer.of(
                                (u, v) -> cursor.current().distance(u, v), vertices, random, Long.MAX_VALUE, seconds);
                    }
                }))
                .toList();
    }

    private int swapDuring(List<ForkJoinTask<Histogram>> reading, LiveOracle live, Opening opening, Path file)
            throws IOException, InterruptedException {
        int swaps = 0;
        while (!reading.stream().allMatch(ForkJoinTask::isDone)) {
            live.swap(opening.open(file));
            swaps++;
            Thread.sleep(intervalMillis);
        }
        return swaps;
    }

    private static Histogram merge(List<ForkJoinTask<Histogram>> reading) {
        Histogram all = reading.get(0).join();
        reading.stream().skip(1).forEach(task -> all.add(task.join()));
        return all;
    }
}
