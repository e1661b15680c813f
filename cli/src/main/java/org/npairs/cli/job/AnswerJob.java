package org.npairs.cli.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Route;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Plan;
import org.npairs.cli.options.AnswerOptions;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.io.AnswerWriter;
import org.npairs.io.PairBatch;

/**
 * Takes pairs from their source to their rows of output. One batch is written while the next is read and answered, so
 * memory does not grow with the list.
 */
public final class AnswerJob {
    /** A list is held whole, to see whether search would pay, up to this many rows or two for each vertex. */
    private static final int MOST_ROWS_HELD = 1 << 20;

    /** A row that keeps its text takes about this many times the memory. */
    private static final int WEIGHT_OF_WIDE_ROW = 4;

    private static final int BATCH_ROWS = 1 << 16;
    /** A route may take kilobytes. */
    private static final int BATCH_ROWS_WITH_PATHS = 1 << 10;

    /** Writes one of the batches that were answered together, whose answers are those in the range. */
    @FunctionalInterface
    private interface Answers {
        void write(PairBatch batch, int from, int to) throws IOException;
    }

    private final Subcommand command;
    private final AnswerOptions asking;
    private final PairQueue pairs;
    private final AnswerWriter writer;
    private final Destination out;
    private long rows;
    private long known;
    private long unreachable;

    public AnswerJob(AnsweringCommand command, PairQueue.Source source, AnswerWriter writer, Destination out) {
        this.command = command;
        this.asking = command.asking;
        this.pairs = new PairQueue(source, asking.paths ? BATCH_ROWS_WITH_PATHS : BATCH_ROWS);
        this.writer = writer;
        this.out = out;
        asking.chooseColumns(writer);
    }

    /** Answers by the method that the library plans. */
    public void solve(Graph graph, OracleBuilder builder, boolean allowSearch, boolean wideRows) throws IOException {
        long mostRowsHeld = Math.max(MOST_ROWS_HELD, 2L * graph.vertexCount()) / (wideRows ? WEIGHT_OF_WIDE_ROW : 1);
        // One batch is read in any case, so that a list of the wrong vertices fails before the build.
        boolean whole = pairs.readAhead(allowSearch ? mostRowsHeld : 0);
        asking.tolerance().ifPresent(builder::tolerance);
        asking.within.ifPresent(limit -> builder.tolerance(DistanceReader.EXACT));
        long start = System.nanoTime();
        try (Plan plan = plan(graph, builder, allowSearch, whole)) {
            command.console().summarize("method", plan.reason());
            if (plan.oracle().isPresent()) {
                command.console()
                        .summarize(
                                "index",
                                IndexOptions.describe(plan.oracle().get().info()),
                                start);
                answerFrom(plan.oracle().get());
            } else {
                command.console().summarize("index", "none (--index always builds one)");
                answerAll(
                        new SearchAnswerer(graph, command.pool()),
                        asking.paths ? 1 : pairs.held().size());
            }
        }
    }

    public void answerFrom(DistanceOracle oracle) throws IOException {
        answerAll(new IndexAnswerer(oracle, asking.tolerance(), command.pool()), 1);
    }

    private Plan plan(Graph graph, OracleBuilder builder, boolean allowSearch, boolean whole) {
        try (Progress bar = command.console().progress("Building")) {
            builder.progress(bar);
            // A directed graph may have no index at all, so there a list of any length may be searched.
            if (!allowSearch || !(whole || graph.isDirected())) {
                return builder.plan();
            }
            int[] sources = joined(pairs.held(), PairBatch::sources);
            int[] targets = joined(pairs.held(), PairBatch::targets);
            if ((asking.paths || !whole) && sources.length > 0) {
                // Each route takes a search of its own, and so may each pair that has not been read yet.
                SplittableRandom random = new SplittableRandom(0);
                sources = random.ints(sources.length, 0, graph.vertexCount()).toArray();
                targets = random.ints(targets.length, 0, graph.vertexCount()).toArray();
            }
            return builder.plan(sources, targets);
        }
    }

    private void answerAll(BatchAnswerer answerer, int batchesAtOnce) throws IOException {
        long start = System.nanoTime();
        CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
        try (answerer;
                Progress bar = out.mayBeTerminal()
                        ? Progress.HIDDEN
                        : command.console().progress("Answering")) {
            for (List<PairBatch> group = pairs.take(batchesAtOnce);
                    !group.isEmpty();
                    group = pairs.take(batchesAtOnce)) {
                List<PairBatch> batches = group;
                Answers answers =
                        answer(answerer, joined(group, PairBatch::sources), joined(group, PairBatch::targets));
                writing.join();
                writing = CompletableFuture.runAsync(() -> write(batches, answers), command.pool());
                rows += group.stream().mapToLong(PairBatch::rowCount).sum();
                bar.onRows(rows);
            }
        } finally {
            writing.join();
        }
        writer.finish();
        out.commit();
        summarize(answerer, start);
    }

    private Answers answer(BatchAnswerer answerer, int[] sources, int[] targets) {
        known += sources.length;
        if (asking.within.isPresent()) {
            boolean[] within = answerer.within(sources, targets, asking.within.get());
            return (batch, from, to) -> writer.writeWithin(batch, Arrays.copyOfRange(within, from, to));
        }
        Route[] routes = asking.paths ? answerer.routes(sources, targets) : null;
        double[] distances = routes == null
                ? answerer.distances(sources, targets)
                : Arrays.stream(routes).mapToDouble(Route::length).toArray();
        double[] lower = asking.bounds ? answerer.lowerBounds(sources, targets, distances) : null;
        for (double distance : distances) {
            unreachable += Double.isInfinite(distance) ? 1 : 0;
        }
        return (batch, from, to) -> writer.write(
                batch,
                Arrays.copyOfRange(distances, from, to),
                lower == null ? null : Arrays.copyOfRange(lower, from, to),
                routes == null ? null : Arrays.copyOfRange(routes, from, to));
    }

    private static void write(List<PairBatch> batches, Answers answers) {
        try {
            int from = 0;
            for (PairBatch batch : batches) {
                int to = from + batch.sources().length;
                answers.write(batch, from, to);
                from = to;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int[] joined(List<PairBatch> batches, Function<PairBatch, int[]> column) {
        int length = 0;
        for (PairBatch batch : batches) {
            length += column.apply(batch).length;
        }
        int[] all = new int[length];
        int at = 0;
        for (PairBatch batch : batches) {
            int[] part = column.apply(batch);
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }

    private void summarize(BatchAnswerer answerer, long start) {
        Console console = command.console();
        String counts = Figures.count(rows, "pair", "pairs");
        console.summarize(
                "answers",
                unreachable == 0 ? counts : counts + ", " + Figures.count(unreachable) + " unreachable",
                start);
        console.summarize(
                "guarantee",
                asking.within.isPresent()
                        ? "every answer is exact"
                        : answerer.guarantee() + ", for the true distance d");
        if (known < rows) {
            console.warn(Figures.count(rows - known, "row names", "rows name")
                    + " a vertex that the graph lacks; the answer is left empty.");
        }
    }
}
