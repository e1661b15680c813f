package org.npairs.bench.commands;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;
import org.npairs.algorithms.plan.Candidate;
import org.npairs.bench.measuring.GraphSource;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.RequestShape;
import org.npairs.bench.measuring.TimedPlan;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "planner",
        description = {
            "Compares the planner's choice with every method forced in turn, planning and building included.",
            "A cell is the choice's time over the best time: first where any answer will do, then for exact answers."
                    + " A run is given up after --sample-time, and a forced one as soon as it has lost. Each run's time"
                    + " goes to standard error."
        })
@SuppressWarnings("NullAway.Init") // run() makes the pool.
public final class PlannerCommand extends RaceCommand {
    private static final int WARM_UP_VERTICES = 4000;

    /** A run is repeated, up to --builds times, until it has taken this long. */
    private static final double STEADY_SECONDS = 0.3;

    private record Line(GraphSource graph, Map<RequestShape, String> cells) {}

    @Parameters(paramLabel = "GRAPH", description = GRAPHS + " Default: one of each kind.")
    private List<String> graphs = List.of();

    @Option(names = "--vertices", paramLabel = "N", description = "The size of the default graphs. Default: 30,000.")
    private int vertices = 30_000;

    @Option(
            names = "--shapes",
            paramLabel = "SHAPE",
            split = ",",
            description = "Some of " + RequestShape.DESCRIPTION + ". Default: all.")
    private List<RequestShape> shapes = List.of(RequestShape.values());

    @Option(names = "--directed", description = "Give the named graphs one-way streets.")
    private boolean directed;

    private ForkJoinPool pool;
    private double worst = 1;

    @Override
    void run() {
        pool = new ForkJoinPool(rules().threads());
        List<Line> lines = new ArrayList<>();
        try {
            warmUp();
            for (GraphSource source : sources()) {
                lines.add(measure(source));
            }
        } finally {
            pool.shutdown();
        }
        MarkdownTable<Line> table = new MarkdownTable<Line>().column("Graph", line -> line.graph.name());
        shapes.forEach(shape -> table.column(shape.toString(), line -> line.cells.getOrDefault(shape, Units.NONE)));
        out().println(table.render(lines));
        out().println("The worst choice took " + Units.times(worst) + " the best time. ~ is extrapolated, > is a"
                + " choice that was given up, and - means that every method was.");
    }

    private List<GraphSource> sources() {
        if (graphs.isEmpty()) {
            return kinds(vertices);
        }
        return graphs.stream()
                .map(graph -> directed ? source(graph).withOneWayStreets() : source(graph))
                .toList();
    }

    private List<GraphSource> kinds(int size) {
        GraphSource social = source("power-law:" + size);
        return List.of(
                source("road:" + size),
                source("road:" + size).withOneWayStreets(),
                source("grid:" + size),
                source("knn:" + size),
                source("knn:" + size + ":8"),
                social,
                new GraphSource(social.spec(), true, social.seed()));
    }

    /** Without this, the first runs would time the compiler. */
    private void warmUp() {
        for (GraphSource source : kinds(Math.min(vertices, WARM_UP_VERTICES))) {
            try (Graph graph = source.open()) {
                for (RequestShape shape : List.of(RequestShape.N_PAIRS, RequestShape.WIDE_MATRIX)) {
                    Request request = shape.on(graph, source.seed());
                    for (Candidate method : Candidate.values()) {
                        force(method, graph, request, Math.min(rules().sampleSeconds(), STEADY_SECONDS));
                    }
                }
            }
        }
    }

    private Line measure(GraphSource source) {
        Map<RequestShape, String> cells = new EnumMap<>(RequestShape.class);
        try (Graph graph = source.open()) {
            for (RequestShape shape : shapes) {
                Request request = shape.on(graph, source.seed());
                String title = source.name() + ", " + shape;
                cells.put(
                        shape,
                        compare(title, graph, request) + " / "
                                + compare(title + ", exact", graph, request.withTolerance(DistanceReader.EXACT)));
            }
        }
        return new Line(source, cells);
    }

    private String compare(String title, Graph graph, Request request) {
        double limit = rules().sampleSeconds();
        TimedPlan choice = fastest(graph, OracleBuilder::plan, request, limit);
        StringBuilder log = new StringBuilder();
        TimedPlan best = choice;
        for (Candidate method : Candidate.values()) {
            TimedPlan forced = force(method, graph, request, Math.min(limit, best.seconds()));
            forced.requireAgrees(choice);
            log.append("; " + method.name().toLowerCase(Locale.ROOT) + " " + forced);
            best = best.orFaster(forced);
        }
        if (choice.seconds() < STEADY_SECONDS) {
            // The choice ran first, and so compiled the code that the others found ready.
            choice = choice.orFaster(fastest(graph, OracleBuilder::plan, request, limit));
            best = best.orFaster(choice);
        }
        err().println(title + ": " + choice + " (" + choice.reason() + ")" + log);
        if (best.seconds() == Double.POSITIVE_INFINITY) {
            return Units.NONE;
        }
        boolean known = choice.seconds() < Double.POSITIVE_INFINITY;
        double ratio = known ? choice.seconds() / best.seconds() : Math.max(1, limit / best.seconds());
        worst = Math.max(worst, ratio);
        return (!known ? ">" : choice.finished() ? "" : "~") + String.format(Locale.ROOT, "%.1f", ratio);
    }

    private TimedPlan force(Candidate method, Graph graph, Request request, double limit) {
        try {
            return fastest(graph, (builder, asked) -> builder.force(method, asked), request, limit);
        } catch (IllegalArgumentException notForThisGraph) {
            return TimedPlan.NOT_RUN;
        }
    }

    private TimedPlan fastest(
            Graph graph, BiFunction<OracleBuilder, Request, Plan> planning, Request request, double limit) {
        long start = System.nanoTime();
        TimedPlan best = TimedPlan.of(Oracles.builder(graph).pool(pool), planning, request, limit);
        for (int i = 1; i < rules().builds() && (System.nanoTime() - start) / 1e9 < STEADY_SECONDS; i++) {
            best = best.orFaster(TimedPlan.of(Oracles.builder(graph).pool(pool), planning, request, limit));
        }
        return best;
    }
}
