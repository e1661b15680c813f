package org.npairs.algorithms.answer;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.npairs.Answers;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Rounding;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Lease;

/**
 * The one way from a request to its answers. It checks the vertices, holds the lease, cuts the request into the blocks
 * that the {@link Method} wants, and derives each column from what the method finds. All threads may share it.
 */
public final class Driver {
    /** Up to this many cells, looking for repeats would add more to the latency than it is likely to save. */
    private static final int SMALL_MATRIX = 1 << 12;

    private final GraphStore graph;
    private final Method method;
    private final Lease lease;

    public Driver(GraphStore graph, Method method, Lease lease) {
        this.graph = graph;
        this.method = method;
        this.lease = lease;
    }

    /** Returns a driver of the same method for another holder of its memory. */
    public Driver under(Lease other) {
        return new Driver(graph, method, other);
    }

    /** Throws unless the graph has every vertex of a request. */
    public static void check(GraphStore graph, Request request) {
        for (int source : request.sources()) {
            graph.check(source);
        }
        for (int target : request.targets()) {
            graph.check(target);
        }
    }

    public double stretch() {
        return method.stretch();
    }

    /** Hands the answers to a sink in their order, on the calling thread. */
    public void answer(Request request, Consumer<? super Answers> sink) {
        run(request, () -> {
            if (request.isMatrix()) {
                answerMatrix(request, sink);
            } else {
                answerPairs(request, sink);
            }
        });
    }

    /** Answers into the caller's array. That bounds the memory already, so the request is one block unless it repeats. */
    public void distances(Request request, double[] results) {
        requireRoom(request, results);
        run(request, () -> {
            if (request.isMatrix() && request.size() > SMALL_MATRIX && new MatrixRows(request).hasRepeats()) {
                answerMatrix(
                        request,
                        block -> System.arraycopy(block.distances(), 0, results, (int) block.first(), block.count()));
            } else {
                method.distances(request, results);
            }
        });
    }

    /** Gives the bounds that the method has without an answer. */
    public void lowerBounds(Request request, double[] results) {
        requireRoom(request, results);
        run(request, () -> method.lowerBounds(request, results));
    }

    private static void requireRoom(Request request, double[] results) {
        if (results.length != request.size()) {
            throw new IllegalArgumentException(request.sources().length + " sources and " + request.targets().length
                    + " targets need " + request.size() + " results, but the array has " + results.length
                    + ". The two must be equal.");
        }
    }

    private void run(Request request, Runnable work) {
        check(graph, request);
        lease.enter();
        try {
            if (request.size() > 0) {
                Workers.watched((task, taskCount) -> stopIfCancelled(request), work);
            }
        } finally {
            lease.leave();
        }
    }

    private static void stopIfCancelled(Request request) {
        if (request.isCancelled()) {
            throw new CancellationException("The request was cancelled");
        }
    }

    private void answerPairs(Request request, Consumer<? super Answers> sink) {
        int count = request.sources().length;
        int size = method.blockSize(request);
        for (int from = 0, to; from < count; from = to) {
            to = from + Math.min(size, count - from);
            sink.accept(
                    block(request.about(part(request.sources(), from, to), part(request.targets(), from, to)), from));
        }
    }

    private void answerMatrix(Request request, Consumer<? super Answers> sink) {
        MatrixRows rows = new MatrixRows(request);
        int size = method.blockSize(rows.distinct());
        if (size >= rows.distinct().targets().length) {
            rows.answer(size, this::block, sink);
            return;
        }
        int width = request.targets().length;
        for (int row = 0; row < request.sources().length; row++) {
            for (int from = 0, to; from < width; from = to) {
                to = from + Math.min(size, width - from);
                Request part = request.about(part(request.sources(), row, row + 1), part(request.targets(), from, to));
                sink.accept(block(part, (long) row * width + from));
            }
        }
    }

    static int[] part(int[] vertices, int from, int to) {
        return to - from == vertices.length ? vertices : Arrays.copyOfRange(vertices, from, to);
    }

    private Block block(Request part, long first) {
        Block block = new Block(part, first, Math.toIntExact(part.size()));
        if (part.limit().isPresent()) {
            method.within(part, part.limit().getAsDouble(), block.within());
        } else if (part.wantsRoutes()) {
            method.routes(part, block.routes());
            Arrays.setAll(block.distances(), i -> inDecimals(block.routes()[i].length()));
        } else {
            method.distances(part, block.distances());
        }
        if (part.wantsLowerBounds()) {
            bound(part, block.distances(), block.lowerBounds());
        }
        return block;
    }

    /** Where distances are added up in decimals, so that 0.1 and 0.2 make 0.3, the length of a route is too. */
    private double inDecimals(double length) {
        double scale = graph.csr().decimalScale();
        return scale == 1 ? length : Math.rint(length * scale) / scale;
    }

    private void bound(Request part, double[] answers, double[] lower) {
        CsrGraph csr = graph.csr();
        boolean whole = csr.weights().whole();
        double tolerance = part.tolerance();
        if (Math.min(tolerance, method.stretch()) > DistanceReader.EXACT) {
            method.lowerBounds(part, lower);
            for (int i = 0; i < lower.length && tolerance < Double.POSITIVE_INFINITY; i++) {
                // An answer within a tolerance X proves that the distance is at least answer / X.
                double proved = Rounding.below(answers[i] / tolerance);
                lower[i] = Math.max(lower[i], whole ? Math.ceil(proved) : proved);
            }
        } else if (part.wantsRoutes() && !csr.inLastDecimal().weights().whole()) {
            // A route adds its weights in another order, and may round to just above the distance.
            method.distances(part, lower);
        } else {
            Arrays.fill(lower, Double.POSITIVE_INFINITY);
        }
        Arrays.setAll(lower, i -> Math.min(lower[i], answers[i]));
    }
}
