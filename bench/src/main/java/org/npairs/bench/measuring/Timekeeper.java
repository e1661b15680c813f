package org.npairs.bench.measuring;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.bench.contenders.Solver;
import org.npairs.bench.contenders.UnsuitableGraphException;
import org.npairs.bench.measuring.Outcome.Batch;
import org.npairs.bench.measuring.Outcome.Build;
import org.npairs.bench.measuring.Outcome.Timing;

/** Takes the measurements of a run, inside the run's JVM. It knows nothing of the contender, so all fare alike. */
final class Timekeeper {
    private static final int WATCH_MILLIS = 2;
    private static final int FIRST_BATCH_PER_THREAD = 4;
    /** In a smaller sample, starting the threads and their scratch, and waiting for the last, would count. */
    private static final int STEADY_SAMPLE_PER_THREAD = 32;

    private static final int MOST_BATCH_GROWTH = 32;
    private static final int MOST_BATCH_REPEATS = 10;
    private static final int MOST_SINGLE_QUERIES = 1_000_000;

    private record Built(Solver solver, Timing timing) {}

    private final Rules rules;
    private final ForkJoinPool pool;

    private Timekeeper(Rules rules) {
        this.rules = rules;
        pool = new ForkJoinPool(rules.threads());
    }

    static Outcome measure(IsolatedRun run) throws IOException, InterruptedException {
        try {
            return new Timekeeper(run.rules()).run(run);
        } catch (TimeoutException e) {
            return new Outcome.Unfinished(
                    "not built in " + Units.time(run.rules().buildLimitSeconds()));
        } catch (UnsuitableGraphException e) {
            return new Outcome.Unfinished(String.valueOf(e.getMessage()));
        } catch (MemoryLimitException | OutOfMemoryError e) {
            return new Outcome.Unfinished("out of memory");
        }
    }

    private Outcome run(IsolatedRun run) throws IOException, InterruptedException, TimeoutException {
        Graph graph = run.graph().open();
        Supplier<Solver> builder = run.contender().load(graph, pool);
        MemoryWatch memory = new MemoryWatch();
        Built built = build(builder, memory, rules.buildLimitSeconds());
        MemoryWatch.Peak peak = memory.peak();
        Timing first = built.timing;
        Timing fastest = first;
        for (int done = 1; done < rules.builds() && (done + 1) * first.seconds() < rules.buildLimitSeconds(); done++) {
            built.solver.close();
            built = build(builder, memory, Double.POSITIVE_INFINITY);
            fastest = fastest.orFaster(built.timing);
        }
        try (Solver solver = built.solver) {
            System.gc();
            Batch job = fastestBatch(solver, run.job());
            Histogram latency = latency(solver, graph.vertexCount(), run.graph().seed());
            Batch known = largestBatch(solver, run.known(), rules.sampleSeconds() / 3);
            Build build = new Build(first, fastest, peak);
            return new Outcome.Finished(
                    solver.choices(), solver.stretch(), solver.sizeInBytes(), build, job, known, latency);
        }
    }

    /** Builds on another thread, so that this one can watch the clock and the memory. */
    private static Built build(Supplier<Solver> builder, MemoryWatch memory, double limitSeconds)
            throws InterruptedException, TimeoutException {
        FutureTask<Built> task = new FutureTask<>(() -> {
            Timing start = Timing.now();
            Solver solver = builder.get();
            return new Built(solver, start.elapsed());
        });
        long start = System.nanoTime();
        new Thread(task, "build").start();
        while (!task.isDone()) {
            if (System.nanoTime() - start > limitSeconds * 1e9) {
                throw new TimeoutException();
            }
            memory.sample();
            Thread.sleep(WATCH_MILLIS);
        }
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw e.getCause() instanceof Error error ? error : new AssertionError(e);
        }
    }

    /** Repeats a batch that is short enough, because a pause of a few milliseconds would otherwise decide it. */
    private Batch fastestBatch(Solver solver, Pairs pairs) {
        Batch batch = largestBatch(solver, pairs, rules.sampleSeconds());
        int steady = STEADY_SAMPLE_PER_THREAD * rules.threads();
        if (batch.isSample() && batch.answers().length < steady) {
            batch = batch(solver, pairs, steady);
        }
        double repeats = Math.min(
                MOST_BATCH_REPEATS, rules.sampleSeconds() / batch.timing().seconds() - 1);
        for (int done = 0; !batch.isSample() && done + 1 <= repeats; done++) {
            Batch again = batch(solver, pairs, pairs.size());
            batch = new Batch(pairs.size(), again.answers(), batch.timing().orFaster(again.timing()));
        }
        return batch;
    }

    /** Answers ever more of the first pairs, until all fit or the time is half used. The smaller batches warm up. */
    private Batch largestBatch(Solver solver, Pairs pairs, double seconds) {
        Batch batch = batch(solver, pairs, FIRST_BATCH_PER_THREAD * rules.threads());
        while (batch.isSample() && batch.timing().seconds() < seconds / 2) {
            double growth = Math.min(MOST_BATCH_GROWTH, seconds / batch.timing().seconds());
            batch = batch(solver, pairs, (int) (growth * batch.answers().length));
        }
        return batch;
    }

    private Batch batch(Solver solver, Pairs pairs, int most) {
        Pairs sample = pairs.first(Math.min(most, pairs.size()));
        double[] answers = new double[sample.size()];
        Timing start = Timing.now();
        solver.distances(sample.sources(), sample.targets(), answers, pool);
        return new Batch(pairs.size(), answers, start.elapsed());
    }

    /** Times queries one by one, each on a newly drawn pair. The first round only warms up. */
    private Histogram latency(Solver solver, int vertices, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        try (Solver.Query query = solver.newQuery()) {
            QueryTimer.of(query, vertices, random, MOST_SINGLE_QUERIES, rules.sampleSeconds() / 6);
            return QueryTimer.of(query, vertices, random, MOST_SINGLE_QUERIES, rules.sampleSeconds() / 2);
        }
    }
}
