package org.npairs.algorithms.order;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * The fewest vertices that separate the two ends of one of a part's {@link Axes}, by Menger's theorem: as many as there
 * are disjoint paths from the sources at one end to the sinks at the other. For one thread.
 *
 * <p>Such paths are a matching of each vertex to the one after it, where a vertex that no path uses is matched to
 * itself. It is found by push and relabel. A vertex without a successor takes the neighbour that seems nearest to a free
 * sink, and whoever had that one goes next, so all paths feel their way at once. Now and then a search from the free
 * sinks corrects the distances, and the last of those stops at the cut.
 */
final class VertexCut {
    /** The share of the part at each end; the cut falls anywhere between, or among the ends themselves. */
    private static final double TERMINAL_SHARE = 0.25;

    private static final double PUSHES_PER_VERTEX_AND_SEARCH = 0.2;

    // Who comes before a source, and before a sink that no path has reached.
    private static final int START = -2;
    private static final int FREE = -1;

    private static final int FAR = Integer.MAX_VALUE - 1;

    /**
     * A cut, by the part's numbers.
     *
     * @param cost its size for each bit that it tells about where a vertex is
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(int[] members, double cost) {}

    private final IntArray before;

    /** The successor of each vertex. The part's size stands for that of a sink, and the next number for none. */
    private final IntArray after;

    /** No more than the steps from each vertex to a free sink. */
    private final IntArray distances;

    private final IntArray queue;

    /** The vertices that look for a successor, and the sinks that have a neighbour of another kind. */
    private final IntArray seekers;

    private final IntArray outerSinks;
    private int seekerCount;
    private int outerSinkCount;
    private int paths;

    VertexCut(int capacity, MemoryScope scope) {
        before = IntArray.unfilled(capacity, scope);
        after = IntArray.unfilled(capacity, scope);
        distances = IntArray.unfilled(capacity + 2L, scope);
        queue = IntArray.unfilled(2L * capacity + 1, scope);
        seekers = IntArray.unfilled(terminalCount(capacity) + 1L, scope);
        outerSinks = IntArray.unfilled(terminalCount(capacity) + 1L, scope);
    }

    private static int terminalCount(int size) {
        return Math.max(1, (int) (TERMINAL_SHARE * size));
    }

    /** Returns the least cut across an axis, or null if it has over {@code most} vertices. */
    @Nullable
    Cut across(Skeleton part, IntArray keys, int most) {
        rankKeys(part, keys);
        placeTerminals(part, keys);
        paths = 0;
        for (search(part); seekerCount > 0 && paths <= most; ) {
            int pushes = 0;
            while (seekerCount > 0 && pushes < PUSHES_PER_VERTEX_AND_SEARCH * part.size()) {
                pushes += seekerCount;
                pushAll(part);
            }
            search(part);
        }
        return paths > most ? null : markedCut(part);
    }

    /** Leaves in the queue how many vertices have less than each key. */
    private void rankKeys(Skeleton part, IntArray keys) {
        int first = part.position();
        int highest = 0;
        for (int v = 0; v < part.size(); v++) {
            highest = Math.max(highest, keys.get(first + v));
        }
        queue.fill(0, highest + 2, 0);
        for (int v = 0; v < part.size(); v++) {
            queue.getAndAdd(keys.get(first + v) + 1, 1);
        }
        for (int key = 0; key < highest; key++) {
            queue.getAndAdd(key + 1, queue.get(key));
        }
    }

    private void placeTerminals(Skeleton part, IntArray keys) {
        int size = part.size();
        int terminals = terminalCount(size);
        seekerCount = 0;
        int sinkCount = 0;
        for (int v = 0; v < size; v++) {
            int rank = queue.getAndAdd(keys.get(part.position() + v), 1);
            int isSource = (rank - terminals) >> 31;
            int isSink = (size - terminals - 1 - rank) >> 31;
            before.set(v, (v & ~isSource) | (START & isSource) | isSink);
            after.set(v, v + ((size - v) & (isSource | isSink)) - isSource);
            seekers.set(seekerCount, v);
            seekerCount -= isSource;
            outerSinks.set(sinkCount, v);
            sinkCount -= isSink;
        }
        distances.fill(size, size + 2, 0);
        outerSinkCount = 0;
        for (int i = 0; i < sinkCount; i++) {
            outerSinks.set(outerSinkCount, outerSinks.get(i));
            outerSinkCount += isOuter(part, outerSinks.get(i)) ? 1 : 0;
        }
    }

    private boolean isOuter(Skeleton part, int sink) {
        int all = FREE;
        for (int arc = part.start(sink), end = part.start(sink + 1); arc < end; arc++) {
            all &= before.get(part.heads.get(arc));
        }
        return all != FREE;
    }

    /** Makes the distances exact, and leaves {@link #FAR} where no free sink can be reached. */
    private void search(Skeleton part) {
        for (int v = 0; v < part.size(); v++) {
            int notFree = before.get(v) - FREE;
            distances.set(v, FAR & ((notFree | -notFree) >> 31));
        }
        int tail = 0;
        for (int i = 0; i < outerSinkCount; i++) {
            queue.set(tail, outerSinks.get(i));
            tail += before.get(outerSinks.get(i)) == FREE ? 1 : 0;
        }
        for (int head = 0; head < tail; head++) {
            tail = reachFrom(part, queue.get(head), tail);
        }
    }

    /** Whoever could take a vertex as its successor frees its own. */
    private int reachFrom(Skeleton part, int v, int oldTail) {
        int further = distances.get(v) + 1;
        int tail = reach(after.get(v), further, oldTail);
        for (int arc = part.start(v), end = part.start(v + 1); arc < end; arc++) {
            tail = reach(after.get(part.heads.get(arc)), further, tail);
        }
        return tail;
    }

    private int reach(int v, int distance, int tail) {
        int known = distances.get(v);
        distances.set(v, Math.min(known, distance));
        queue.set(tail, v);
        return tail + ((distance - known) >>> 31);
    }

    private void pushAll(Skeleton part) {
        int count = 0;
        for (int i = 0; i < seekerCount; i++) {
            int displaced = push(part, seekers.get(i));
            seekers.set(count, displaced);
            count += ~displaced >>> 31;
        }
        seekerCount = count;
    }

    /** Gives a vertex a successor, unless none leads to a free sink. Returns who has lost it, or a negative number. */
    private int push(Skeleton part, int v) {
        int best = v;
        int nearest = distances.get(v);
        int second = FAR;
        for (int arc = part.start(v), end = part.start(v + 1); arc < end; arc++) {
            int next = part.heads.get(arc);
            int distance = distances.get(next);
            best += (next - best) & ((distance - nearest) >> 31);
            second = Math.min(second, Math.max(nearest, distance));
            nearest = Math.min(nearest, distance);
        }
        if (nearest == FAR) {
            return FREE;
        }
        int displaced = before.get(best);
        before.set(best, v);
        after.set(v, best);
        distances.set(best, Math.min(FAR, second + 1));
        if (displaced == FREE) {
            paths++;
        } else {
            after.set(displaced, part.size() + 1);
        }
        return displaced;
    }

    /** The cut is the vertices that the search did not reach, though they are sinks or it reached their successors. */
    private Cut markedCut(Skeleton part) {
        int[] members = new int[paths];
        long mass = 0;
        long farMass = 0;
        for (int v = 0, count = 0; v < part.size(); v++) {
            mass += part.mass(v);
            if (distances.get(v) != FAR) {
                farMass += part.mass(v);
            } else if (after.get(v) <= part.size() && distances.get(after.get(v)) != FAR) {
                members[count++] = v;
            }
        }
        double share = (farMass + 0.5) / (mass + 1.0);
        return new Cut(members, paths / -(share * StrictMath.log(share) + (1 - share) * StrictMath.log(1 - share)));
    }
}
