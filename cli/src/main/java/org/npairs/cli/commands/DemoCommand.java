package org.npairs.cli.commands;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.Oracles;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.report.Stretches;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.verify.PairSample;
import org.npairs.verify.RandomGraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = {
            "See npairs at work, with nothing to download.",
            "Answers random pairs on a generated point cloud, and measures speed and error against exact search."
        },
        footer = "  npairs demo")
public final class DemoCommand extends Subcommand {
    private static final int DIMENSIONS = 3;
    private static final int NEIGHBOURS = 8;
    private static final long SEED = 1;
    private static final int SHOWN_ROWS = 5;
    private static final int SEARCHED_PAIRS = 100;
    private static final int CHECKED_SOURCES = 20;
    private static final int CHECKED_TARGETS = 250;

    @Option(
            names = "--vertices",
            paramLabel = "N",
            converter = OptionConverters.Positive.class,
            description = "Points in the cloud. Default: ${DEFAULT-VALUE}.")
    private int vertices = 100_000;

    @Option(
            names = "--pairs",
            paramLabel = "N",
            converter = OptionConverters.Positive.class,
            description = "Pairs to answer. Default: ${DEFAULT-VALUE}.")
    private int pairs = 1_000_000;

    @Override
    public void run() throws IOException {
        if (vertices <= NEIGHBOURS) {
            throw badUsage("Each point needs " + NEIGHBOURS + " neighbours. Give --vertices a larger number");
        }
        long start = System.nanoTime();
        try (Destination out = open(null);
                Graph graph = RandomGraphs.nearestNeighbours(vertices, DIMENSIONS, NEIGHBOURS, SEED)) {
            console()
                    .summarize(
                            "graph",
                            "points in a cube, each joined to its " + NEIGHBOURS + " nearest: " + Figures.shape(graph),
                            start);
            long buildStart = System.nanoTime();
            try (DistanceOracle oracle = build(graph)) {
                long buildNanos = System.nanoTime() - buildStart;
                console().summarize("index", IndexOptions.describe(oracle.info()), buildStart);
                out.print(race(graph, oracle, buildNanos) + errors(graph, oracle)
                        + "\nOn your own files:\n  npairs solve GRAPH PAIRS -o distances.csv\n");
                out.commit();
            }
        }
    }

    private DistanceOracle build(Graph graph) {
        try (Progress bar = console().progress("Building")) {
            return Oracles.builder(graph)
                    .algorithm(Algorithm.HEAVY_EDGE)
                    .pool(pool())
                    .progress(bar)
                    .build();
        }
    }

    /** Answers all pairs from the index and the first few by search. */
    private String race(Graph graph, DistanceOracle oracle, long buildNanos) {
        SplittableRandom random = new SplittableRandom(SEED).split();
        int[] sources = random.ints(pairs, 0, vertices).toArray();
        int[] targets = random.ints(pairs, 0, vertices).toArray();
        double[] answers = new double[pairs];
        double byIndex = nanosOf(() -> oracle.distances(sources, targets, answers));

        double[] exact = new double[Math.min(pairs, SEARCHED_PAIRS)];
        Runnable search = () -> ExactSearch.distances(
                graph, Arrays.copyOf(sources, exact.length), Arrays.copyOf(targets, exact.length), exact, pool());
        // The index has had time to warm up, so the search gets some too.
        double bySearch = Math.min(nanosOf(search), nanosOf(search)) / exact.length;

        StringBuilder text = new StringBuilder("\n  source   target   answer    exact\n");
        for (int i = 0; i < Math.min(SHOWN_ROWS, exact.length); i++) {
            text.append(
                    String.format(Locale.ROOT, "%8d %8d %8.4f %8.4f\n", sources[i], targets[i], answers[i], exact[i]));
        }
        return text + "\nspeed      " + Figures.count(pairs, "pair", "pairs") + " in " + Figures.duration(byIndex)
                + ", "
                + Figures.duration(byIndex / pairs) + " each, after a build of " + Figures.duration((double) buildNanos)
                + "\n           exact search took " + Figures.duration(bySearch) + " each on " + exact.length
                + " of them\n";
    }

    private String errors(Graph graph, DistanceOracle oracle) {
        PairSample random = pool().submit(() -> PairSample.random(graph, CHECKED_SOURCES, CHECKED_TARGETS, SEED))
                .join();
        PairSample near = pool().submit(() -> PairSample.near(graph, CHECKED_SOURCES, CHECKED_TARGETS, SEED))
                .join();
        return "error      " + error(oracle, random, "random") + "\n           " + error(oracle, near, "near")
                + "\nguarantee  " + oracle.guarantee() + ", for the true distance d\n";
    }

    private static String error(DistanceOracle oracle, PairSample sample, String kind) {
        Stretches stretches = Stretches.of(oracle, sample);
        return Figures.fixed(100 * (stretches.mean() - 1), 1) + "% on average and "
                + Figures.fixed(100 * (stretches.worst() - 1), 0) + "% at worst, on " + Figures.count(sample.size())
                + " " + kind + " pairs";
    }

    private static double nanosOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start);
    }
}
