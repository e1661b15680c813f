package org.npairs.algorithms.search;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Hashes;

/**
 * Which answers of a request should share a search, and what all of them cost.
 *
 * <p>The answers with a common end are a fan. One tree answers a fan, and stops at its farthest end or at the limit; so
 * it is cheap for near pairs, as their own searches are. The costs of both ways are sampled by counting what a few
 * searches scan, so nothing depends on a clock.
 */
public final class SearchBatch {
    private static final int MOST_SAMPLES = 1000;

    /** So many searches can pay only if each is short, and then a short sample has many. */
    private static final int MANY_FANS = 20_000;

    /** Sampling takes about this small a share of the whole. */
    private static final int ANSWERS_PER_SAMPLE = 16;

    /** What it costs to sort an answer into its fan, and to read it off a tree. */
    private static final double NANOS_PER_ANSWER = 15;

    private final GraphStore graph;
    private final Request request;
    private final PlainSearch sampler;
    private final LongToDoubleFunction nanosAlone;
    private final double leastSaving;
    private final double wholeNanos;
    private final Fans fans;
    private double pairNanos = Double.NaN;
    private double treeNanos = Double.NaN;

    /**
     * Sorts a request into fans.
     *
     * @param nanosAlone finds one answer by itself, and returns the nanoseconds of that
     * @param leastSaving the nanoseconds that a tree must save to be grown
     */
    public SearchBatch(
            GraphStore graph,
            Request request,
            PlainSearch sampler,
            LongToDoubleFunction nanosAlone,
            double leastSaving) {
        this.graph = graph;
        this.request = request;
        this.sampler = sampler;
        this.nanosAlone = nanosAlone;
        this.leastSaving = leastSaving;
        wholeNanos = TreeSearch.nanosOfWhole(graph.csr());
        fans = new Fans(graph, request);
    }

    /** Returns the batch in which a pair that shares nothing gets a plain search of its own. */
    public static SearchBatch plain(GraphStore graph, Request request, PlainSearch sampler) {
        LongToDoubleFunction nanosAlone = answer -> {
            double before = sampler.nanos();
            sampler.distance(request.source(answer), request.target(answer), limitOf(request));
            return sampler.nanos() - before;
        };
        return new SearchBatch(graph, request, sampler, nanosAlone, 0);
    }

    /** Returns the length beyond which a request wants no distance. */
    public static double limitOf(Request request) {
        return request.limit().orElse(PlainSearch.NO_LIMIT);
    }

    /** Returns about the heap that plain search takes for a request, beside the answers. */
    public static long heapBytes(GraphStore graph, Request request, int threads) {
        CsrGraph csr = graph.csr();
        long trees = TreeSearch.heapBytes(csr, request.wantsRoutes()) * (graph.isDirected() ? 2 : 1);
        return Fans.heapBytes(graph, request) + threads * (trees + PairSearch.heapBytes(csr, request.wantsRoutes()));
    }

    /** Returns the expected nanoseconds of all answers, on one thread. */
    public double nanos() {
        double nanos = NANOS_PER_ANSWER * (double) request.size();
        for (int fan = 0; fan < fans.count(); fan++) {
            nanos += isShared(fan) ? treeNanos() : fans.size(fan) * pairNanos();
        }
        return nanos;
    }

    /** Takes the samples that {@link #sharedFans} needs, after which the sampler is free for other work. */
    public SearchBatch decided() {
        sharedFans();
        return this;
    }

    /** Returns the fans that one tree each should answer. */
    public int[] sharedFans() {
        return IntStream.range(0, fans.count()).filter(this::isShared).toArray();
    }

    /** Returns the answers that are in none of the {@link #sharedFans}, those with a common end side by side. */
    public int[] loneAnswers() {
        int count = 0;
        for (int fan = 0; fan < fans.count(); fan++) {
            count += isShared(fan) ? 0 : fans.size(fan);
        }
        int[] answers = new int[count];
        for (int fan = fans.count() - 1; fan >= 0; fan--) {
            for (int i = isShared(fan) ? 0 : fans.size(fan); i > 0; i--) {
                answers[--count] = fans.answer(fan, i - 1);
            }
        }
        return answers;
    }

    /** Sets the distances of a fan, or beyond the request's limit something above that. Any thread may call it. */
    public void distances(int fan, PlainSearch search, double[] results) {
        PlainSearch.Fan ends = fans.get(fan);
        IntToDoubleFunction distances = search.distances(ends, limitOf(request));
        for (int i = 0; i < ends.others().length; i++) {
            results[fans.answer(fan, i)] = distances.applyAsDouble(ends.others()[i]);
        }
    }

    /** Sets the routes of a fan. Any thread may call it. */
    public void routes(int fan, PlainSearch search, Route[] results) {
        PlainSearch.Fan ends = fans.get(fan);
        TreeSearch tree = search.paths(ends);
        for (int i = 0; i < ends.others().length; i++) {
            int other = ends.others()[i];
            int end = tree.distance(other) < Double.POSITIVE_INFINITY ? other : Paths.NONE;
            int[] path = fans.sharesTarget(fan, i)
                    ? Paths.join(Paths.NONE, tree::parent, end, tree::parent)
                    : Paths.join(end, tree::parent, Paths.NONE, tree::parent);
            results[fans.answer(fan, i)] = Paths.routeAlong(path, graph.csr());
        }
    }

    private boolean isShared(int fan) {
        if (leastSaving == 0 && fans.size(fan) > Math.max(1, graph.csr().vertexCount() / 2)) {
            // Even the shortest searches would add up to a tree, and the samples would keep all other threads waiting.
            return true;
        }
        double alone = fans.size(fan) > 1 ? fans.size(fan) * pairNanos() - leastSaving : 0;
        return alone > wholeNanos || (alone > 0 && alone > treeNanos());
    }

    /** Stops after about one search of the whole graph, or a few if that is nothing beside the request. */
    private double pairNanos() {
        if (Double.isNaN(pairNanos)) {
            long most = Math.min(MOST_SAMPLES, 1 + request.size() / ANSWERS_PER_SAMPLE);
            double budget = wholeNanos * (fans.count() > MANY_FANS ? 0.5 : Math.min(4, 1 + fans.count() / 200.0));
            double sum = 0;
            int samples = 0;
            while (samples < most && sum <= budget) {
                sum += nanosAlone.applyAsDouble(Math.floorMod(Hashes.mix(++samples), request.size()));
            }
            pairNanos = sum / samples;
        }
        return pairNanos;
    }

    /** A sampled tree is cut short where it can no longer pay, and then counts as a search of the whole graph. */
    private double treeNanos() {
        if (Double.isNaN(treeNanos)) {
            int tries = Math.min(ANSWERS_PER_SAMPLE, fans.count() / ANSWERS_PER_SAMPLE);
            double sum = 0;
            int samples = 0;
            for (int i = 1; i <= tries && sum < wholeNanos; i++) {
                int fan = fans.pick(Hashes.mix(-i));
                if (fans.size(fan) > 1) {
                    double most = Math.min(wholeNanos / 4, fans.size(fan) * pairNanos());
                    sum += Math.min(wholeNanos, sampler.nanosOf(fans.get(fan), limitOf(request), most));
                    samples++;
                }
            }
            treeNanos = samples == 0 ? wholeNanos : sum / samples;
        }
        return treeNanos;
    }
}
