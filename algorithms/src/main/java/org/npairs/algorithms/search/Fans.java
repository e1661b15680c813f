package org.npairs.algorithms.search;

import java.util.Arrays;
import org.agrona.collections.Int2IntHashMap;
import org.npairs.Request;
import org.npairs.memory.graph.GraphStore;

/**
 * The answers of a request, grouped by a shared end: the more frequent one of each pair, or the shorter side of a matrix.
 * In a directed graph a vertex is two ends, one as a source and one as a target.
 */
final class Fans {
    /** A list this much shorter than the graph numbers its ends by a hash table. */
    private static final int VERTICES_PER_HASHED_PAIR = 32;

    private final Request request;
    private final boolean byColumn;

    /** For a list: its pairs fan by fan, each negated less 1 if the shared end is its target. */
    private final int[] members;

    private final int[] starts;

    Fans(GraphStore graph, Request request) {
        this.request = request;
        byColumn = request.targets().length < request.sources().length;
        members = new int[request.isMatrix() ? 0 : request.sources().length];
        starts = request.isMatrix() ? new int[0] : group(graph);
    }

    /** Returns about the heap that the fans of a request take while they are found. */
    static long heapBytes(GraphStore graph, Request request) {
        return request.isMatrix() ? 0 : 16 * request.size() + 8L * graph.csr().vertexCount();
    }

    private int[] group(GraphStore graph) {
        int shift = graph.isDirected() ? graph.csr().vertexCount() : 0;
        int[] ends = request.sources().clone();
        int[] otherEnds = new int[ends.length];
        Arrays.setAll(otherEnds, i -> request.targets()[i] + shift);
        int endCount = Math.addExact(shift, graph.csr().vertexCount());
        if (ends.length < endCount / VERTICES_PER_HASHED_PAIR) {
            Int2IntHashMap numbers = new Int2IntHashMap(-1);
            for (int[] side : new int[][] {ends, otherEnds}) {
                Arrays.setAll(side, i -> numbers.computeIfAbsent(side[i], end -> numbers.size()));
            }
            endCount = numbers.size();
        }
        int[] counts = new int[endCount + 1];
        for (int i = 0; i < ends.length; i++) {
            counts[ends[i]]++;
            counts[otherEnds[i]]++;
        }
        int[] signed = otherEnds;
        for (int i = 0; i < ends.length; i++) {
            boolean bySource = counts[ends[i]] >= counts[otherEnds[i]];
            ends[i] = bySource ? ends[i] : otherEnds[i];
            signed[i] = bySource ? i : ~i;
        }
        return sort(ends, signed, counts);
    }

    private int[] sort(int[] ends, int[] signed, int[] next) {
        Arrays.fill(next, 0);
        for (int end : ends) {
            next[end + 1]++;
        }
        int[] firsts = new int[Math.min(ends.length, next.length) + 1];
        int count = 0;
        for (int end = 1; end < next.length; end++) {
            count += Math.min(1, next[end]);
            next[end] += next[end - 1];
            firsts[count] = next[end];
        }
        for (int i = 0; i < ends.length; i++) {
            members[next[ends[i]]++] = signed[i];
        }
        return Arrays.copyOf(firsts, count + 1);
    }

    int count() {
        return request.isMatrix() ? (byColumn ? request.targets() : request.sources()).length : starts.length - 1;
    }

    int size(int fan) {
        return request.isMatrix()
                ? (byColumn ? request.sources() : request.targets()).length
                : starts[fan + 1] - starts[fan];
    }

    /** Returns a fan for any number; one of random numbers comes as often as it is large. */
    int pick(long number) {
        if (request.isMatrix()) {
            return Math.floorMod(number, count());
        }
        int found = Arrays.binarySearch(starts, Math.floorMod(number, members.length));
        return found >= 0 ? found : ~found - 1;
    }

    /** Returns the number in the request of a fan's i-th answer. */
    int answer(int fan, int i) {
        if (request.isMatrix()) {
            return byColumn ? i * request.targets().length + fan : fan * request.targets().length + i;
        }
        return Math.max(members[starts[fan] + i], ~members[starts[fan] + i]);
    }

    /** Returns whether the shared end is the target of a fan's i-th answer. In a directed graph all agree. */
    boolean sharesTarget(int fan, int i) {
        return request.isMatrix() ? byColumn : members[starts[fan] + i] < 0;
    }

    PlainSearch.Fan get(int fan) {
        boolean isTarget = sharesTarget(fan, 0);
        int[] roots = isTarget ? request.targets() : request.sources();
        if (request.isMatrix()) {
            return new PlainSearch.Fan(roots[fan], isTarget, isTarget ? request.sources() : request.targets());
        }
        int[] others = new int[size(fan)];
        for (int i = 0; i < others.length; i++) {
            others[i] = (sharesTarget(fan, i) ? request.sources() : request.targets())[answer(fan, i)];
        }
        return new PlainSearch.Fan(roots[answer(fan, 0)], isTarget, others);
    }
}
