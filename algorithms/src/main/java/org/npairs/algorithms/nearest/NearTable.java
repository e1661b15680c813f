package org.npairs.algorithms.nearest;

import static org.npairs.algorithms.search.LabelSearch.LABEL_BYTES;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.LabelSearch;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The answer for every vertex, as labels in the layout of {@link LabelSearch}. All threads may share it.
 *
 * @param starts where each vertex's labels start, and once more the end; null if all have {@code width} of them
 */
record NearTable(Region labels, @Nullable Region starts, int width, double scale) implements Finder {
    private static final int VERTICES_PER_TASK = 1 << 10;

    static double bytesOfNearest(Reach reach) {
        return (double) reach.graph().vertexCount() * reach.count() * LABEL_BYTES;
    }

    static double bytesOfBalls(Reach reach, double labelCount) {
        return (reach.graph().vertexCount() + 1.0) * Long.BYTES + labelCount * LABEL_BYTES;
    }

    /** Keeps the count at each vertex, by one search from all targets. */
    static NearTable ofNearest(Reach reach, MemoryScope scope, Workers workers) {
        Region labels = scope.allocateUnfilled((long) bytesOfNearest(reach));
        LabelSearch.fill(labels, reach.inward(), reach.targets(), reach.count(), reach.scaledRadius(), workers);
        return new NearTable(labels, null, reach.count(), reach.scale());
    }

    /** Keeps all targets within the radius, by two searches from each: to count and to fill. Nothing if that is too large. */
    static Optional<NearTable> ofBalls(Reach reach, long mostBytes, MemoryScope scope, Workers workers) {
        int vertexCount = reach.graph().vertexCount();
        AtomicIntegerArray sizes = new AtomicIntegerArray(vertexCount);
        TargetBall.visitAll(reach, workers, (target, vertex, length) -> sizes.incrementAndGet(vertex));
        long total = 0;
        int longest = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            total += sizes.get(vertex);
            longest = Math.max(longest, sizes.get(vertex));
        }
        if (bytesOfBalls(reach, (double) total) > (double) mostBytes) {
            return Optional.empty();
        }
        Region starts = scope.allocate((vertexCount + 1L) * Long.BYTES);
        Region labels = scope.allocateUnfilled(total * LABEL_BYTES);
        NearTable table = new NearTable(labels, starts, longest, reach.scale());
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            starts.putLong((vertex + 1L) * Long.BYTES, table.start(vertex) + (long) sizes.get(vertex) * LABEL_BYTES);
        }
        TargetBall.visitAll(
                reach,
                workers,
                (target, vertex, length) -> table.put(vertex, sizes.decrementAndGet(vertex), target, length));
        table.sort(vertexCount, workers);
        return Optional.of(table);
    }

    private long start(int vertex) {
        return starts == null ? (long) vertex * width * LABEL_BYTES : starts.getLong((long) vertex * Long.BYTES);
    }

    private void put(int vertex, int rank, int target, double length) {
        long at = start(vertex) + (long) rank * LABEL_BYTES;
        labels.putDouble(at, length);
        labels.putInt(at + Long.BYTES, target);
    }

    private void sort(int vertexCount, Workers workers) {
        workers.forRanges(vertexCount, VERTICES_PER_TASK, () -> {
            Found list = new Found(width, Double.POSITIVE_INFINITY);
            return (from, to) -> {
                for (int vertex = from; vertex < to; vertex++) {
                    list.clear();
                    offer(vertex, 1, list);
                    list.sort();
                    for (int rank = 0; rank < list.size(); rank++) {
                        put(vertex, rank, list.target(rank), list.distance(rank));
                    }
                }
            };
        });
    }

    @Override
    public void find(int source, Found found) {
        offer(source, scale, found);
    }

    private void offer(int vertex, double unit, Found found) {
        for (long at = start(vertex), end = start(vertex + 1); at < end; at += LABEL_BYTES) {
            found.offer(labels.getInt(at + Long.BYTES), labels.getDouble(at) / unit);
        }
    }
}
