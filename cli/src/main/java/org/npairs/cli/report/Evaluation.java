package org.npairs.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.IndexInfo;
import org.npairs.algorithms.ExactSearch;
import org.npairs.verify.PairSample;

/** Holds any number of oracles on one graph against the same pairs and their true distances. */
public final class Evaluation {
    private final String name;
    private final Graph graph;
    private final long seed;
    private final PairSample random;
    private final PairSample near;
    private final Latency exactSearch;
    private final List<Trial> trials = new ArrayList<>();

    private Evaluation(String name, Graph graph, long seed, PairSample random, PairSample near) {
        this.name = name;
        this.graph = graph;
        this.seed = seed;
        this.random = random;
        this.near = near;
        try (ExactSearch search = ExactSearch.on(graph)) {
            exactSearch = Latency.measure(search::distance, graph.vertexCount(), seed);
        }
    }

    /** Draws the pairs and finds their true distances. The graph must stay open while the result is used. */
    public static Evaluation sample(String name, Graph graph, int sources, int targets, long seed, ForkJoinPool pool) {
        PairSample random = pool.submit(() -> PairSample.random(graph, sources, targets, seed))
                .join();
        PairSample near = pool.submit(() -> PairSample.near(graph, sources, targets, seed))
                .join();
        if (random.size() == 0 || near.size() == 0) {
            throw new IllegalArgumentException(name + ": No sampled pair of the largest component is at a positive"
                    + " distance, so there is no error to measure. Check the edges and their weights.");
        }
        return new Evaluation(name, graph, seed, random, near);
    }

    /** Measures an oracle, which the caller may close afterwards. */
    public void measure(DistanceOracle oracle, OptionalLong buildNanoseconds) {
        IndexInfo info = oracle.info();
        try (DistanceReader reader = oracle.newReader()) {
            trials.add(new Trial(
                    info.algorithm(),
                    info.k(),
                    info.hierarchy(),
                    oracle.guarantee(),
                    buildNanoseconds,
                    info.sizeInBytes(),
                    Latency.measure(reader::distance, graph.vertexCount(), seed),
                    Stretches.of(oracle, random),
                    Stretches.of(oracle, near)));
        }
    }

    /** Returns whether no oracle has been measured yet. */
    public boolean isEmpty() {
        return trials.isEmpty();
    }

    /** Returns the report for a terminal. */
    public String asText() {
        return "Stretch: the answer divided by the true distance\n" + sampleNote() + "\n\n"
                + stretchTable().asText() + "\nCost\n" + costNote() + "\n\n"
                + costTable().asText();
    }

    /** Returns the report as one page that needs no other file. */
    public String asHtml() {
        return new ReportPage(this).render();
    }

    String name() {
        return name;
    }

    Graph graph() {
        return graph;
    }

    List<Trial> trials() {
        return trials;
    }

    String sampleNote() {
        return Figures.count(random.size()) + " random and " + Figures.count(near.size())
                + " near pairs from the largest component, seed " + seed + ".";
    }

    String costNote() {
        return "Single queries on random pairs. Exact search without an index takes a median of "
                + Figures.duration(exactSearch.median()) + ".";
    }

    ReportTable stretchTable() {
        ReportTable table =
                new ReportTable(2, "oracle", "pairs", "mean", "p50", "p90", "p99", "worst", "bound", "exact");
        for (Trial trial : trials) {
            addStretches(table, trial, "random", trial.random());
            addStretches(table, trial, "near", trial.near());
        }
        return table;
    }

    private static void addStretches(ReportTable table, Trial trial, String pairs, Stretches stretches) {
        table.add(
                trial.label(),
                pairs,
                Figures.fixed(stretches.mean(), 4),
                Figures.fixed(stretches.quantile(0.5), 3),
                Figures.fixed(stretches.quantile(0.9), 3),
                Figures.fixed(stretches.quantile(0.99), 3),
                Figures.fixed(stretches.worst(), 3),
                Double.isFinite(trial.guarantee().stretch())
                        ? Figures.plain(trial.guarantee().stretch())
                        : "none",
                Figures.fixed(100 * stretches.shareWithin(1), 1) + "%");
    }

    ReportTable costTable() {
        ReportTable table =
                new ReportTable(2, "oracle", "hierarchy", "build", "size", "per vertex", "query p50", "query p99");
        for (Trial trial : trials) {
            OptionalLong build = trial.buildNanoseconds();
            table.add(
                    trial.label(),
                    trial.hierarchy().toString(),
                    build.isPresent() ? Figures.duration((double) build.getAsLong()) : "saved",
                    Figures.bytes(trial.bytes()),
                    Figures.bytes(trial.bytes() / graph.vertexCount()),
                    Figures.duration(trial.latency().median()),
                    Figures.duration(trial.latency().p99()));
        }
        return table;
    }

    ReportTable worstPairTable() {
        ReportTable table = new ReportTable(3, "oracle", "source", "target", "true distance", "answer", "stretch");
        for (Trial trial : trials) {
            boolean isNear = trial.near().worst() > trial.random().worst();
            PairSample sample = isNear ? near : random;
            Stretches stretches = isNear ? trial.near() : trial.random();
            int pair = stretches.worstPair();
            table.add(
                    trial.label(),
                    graph.names().nameOf(sample.sources()[pair]),
                    graph.names().nameOf(sample.targets()[pair]),
                    Figures.plain(stretches.distance(pair)),
                    Figures.plain(stretches.answer(pair)),
                    Figures.fixed(stretches.of(pair), 3));
        }
        return table;
    }
}
