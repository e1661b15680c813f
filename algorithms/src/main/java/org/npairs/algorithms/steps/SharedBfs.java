package org.npairs.algorithms.steps;

import java.util.Arrays;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.LandmarkRows;

/**
 * Fills 64 columns of the landmark rows at a time by breadth-first searches that run as one, a bit each.
 *
 * <p>There is no queue. In each step every vertex takes the union of its neighbours' bits, which reads the graph in
 * order. A distance is the number of steps for which a bit stays clear. It is counted in Gray code, where one digit
 * changes a step, and each digit of all 64 counts is one word; so a step costs a vertex one more write.
 */
final class SharedBfs {
    private static final int GRAIN = 1 << 12;
    private static final long ALL = -1L;

    private final Survey survey;
    private final CsrGraph graph;
    private final Workers workers;
    private final Region[] digits;
    private long[] reached;
    private long[] reachedNext;
    private volatile boolean unfinished;

    SharedBfs(Survey survey, Workers workers, MemoryScope temporary) {
        this.survey = survey;
        this.workers = workers;
        graph = survey.graph();
        reached = new long[graph.vertexCount()];
        reachedNext = new long[reached.length];
        digits = new Region[digitCount(survey)];
        Arrays.setAll(digits, digit -> temporary.allocate((long) reached.length * Long.BYTES));
    }

    /** Returns whether the graph is shallow, and has no small core to search instead. */
    static boolean suits(Survey survey) {
        return survey.isShallow() && (survey.isSmallWorld() || survey.isMesh());
    }

    static double scratchBytes(Survey survey) {
        return (double) survey.vertexCount() * digitCount(survey) * Long.BYTES;
    }

    private static int digitCount(Survey survey) {
        return Integer.SIZE - Integer.numberOfLeadingZeros((int) survey.longestDistance() + 1);
    }

    void fill(LandmarkRows rows, Landmarks landmarks) {
        for (int first = 0; first < rows.columns(); first += Long.SIZE) {
            Arrays.fill(reached, 0);
            for (int search = 0; search < Long.SIZE; search++) {
                for (int landmark : landmarks.inColumn(first + search)) {
                    reached[landmark] |= 1L << search;
                }
            }
            countSteps();
            int fromColumn = first;
            workers.forRanges(reached.length, GRAIN, () -> (from, to) -> moveCounts(from, to, rows, fromColumn));
        }
    }

    private void countSteps() {
        unfinished = true;
        for (int step = 1; unfinished; step++) {
            unfinished = false;
            Region digit = digits[Integer.numberOfTrailingZeros(step)];
            long[] before = reached;
            long[] after = reachedNext;
            workers.forRanges(before.length, GRAIN, () -> (from, to) -> step(from, to, before, after, digit));
            reached = after;
            reachedNext = before;
        }
    }

    private void step(int from, int to, long[] before, long[] after, Region digit) {
        long everywhere = ALL;
        for (int v = from; v < to; v++) {
            long searches = before[v];
            if (searches != ALL) {
                long at = (long) v * Long.BYTES;
                digit.putLong(at, digit.getLong(at) ^ ~searches);
                for (long arc = graph.firstArc(v), end = graph.firstArc(v + 1); arc < end; arc += CsrGraph.UNIT_ARC) {
                    searches |= before[graph.head(arc)];
                }
                everywhere &= searches;
            }
            after[v] = searches;
        }
        if (everywhere != ALL) {
            unfinished = true;
        }
    }

    /** Writes the counts of some vertices to their rows, and leaves zeros. */
    private void moveCounts(int from, int to, LandmarkRows rows, int fromColumn) {
        long[] binary = new long[digits.length];
        for (int v = from; v < to; v++) {
            long at = (long) v * Long.BYTES;
            long higher = 0;
            for (int digit = digits.length - 1; digit >= 0; digit--) {
                higher ^= digits[digit].getLong(at);
                binary[digit] = higher;
                digits[digit].putLong(at, 0);
            }
            rows.setDigits(survey.renumbering().userVertex(v), fromColumn, binary);
        }
    }
}
