package org.npairs.algorithms.search;

import static org.npairs.algorithms.search.LabelSearch.LABEL_BYTES;

import java.util.Arrays;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Region;

/** The share of a {@link LabelSearch} that reads and writes the labels of one range of vertices. */
final class LabelRange {
    private static final long UNUSED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** The sign of a label that has not been passed on. Without it, lengths order as their bits do. */
    private static final long WAITS = Long.MIN_VALUE;

    /** A width of 0 gives the exact order. A vertex's range is its number without the last bits. */
    record Task(CsrGraph graph, Region labels, int count, double limit, double width, int rangeShift) {}

    private static final class Offers {
        int[] heads = {};
        double[] lengths = {};
        int[] roots = {};
        int count;

        void reserve(int more) {
            if (count + more > heads.length) {
                heads = Arrays.copyOf(heads, count + count / 2 + more + 64);
                lengths = Arrays.copyOf(lengths, heads.length);
                roots = Arrays.copyOf(roots, heads.length);
            }
        }

        void set(int at, int head, double length, int root) {
            heads[at] = head;
            lengths[at] = length;
            roots[at] = root;
        }
    }

    long used;
    long scans;

    private final Task task;
    private final CsrGraph graph;
    private final Region labels;
    private final long stride;
    private final LabelRange[] ranges;
    private final int place;
    private final Lookahead lookahead;
    private final Buckets buckets = new Buckets();
    private final Offers listed = new Offers();

    /** The offers to each range. A round fills one side, while the other is read. */
    private final Offers[][] sent;

    /** The least waiting label of each vertex, negated; not negative if it has none. */
    private final double[] waiting;

    private double leastSent = Double.POSITIVE_INFINITY;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    LabelRange(Task task, LabelRange[] ranges, int place, double[] waiting) {
        this.task = task;
        this.ranges = ranges;
        this.place = place;
        this.waiting = waiting;
        graph = task.graph;
        labels = task.labels;
        stride = (long) task.count * LABEL_BYTES;
        lookahead = new Lookahead(graph);
        buckets.restart(task.width);
        sent = new Offers[2][ranges.length];
        for (Offers[] side : sent) {
            Arrays.setAll(side, range -> new Offers());
        }
        long end = stride * Math.min(waiting.length, (place + 1L) << task.rangeShift);
        for (long at = stride * ((long) place << task.rangeShift); at < end; at += LABEL_BYTES) {
            labels.putLong(at, UNUSED);
            labels.putInt(at + Long.BYTES, Integer.MAX_VALUE);
        }
    }

    double leastWaiting() {
        return Math.min(leastSent, buckets.peek());
    }

    /** Takes what was offered in the last round, and scans what then waits in the bucket that starts at a length. */
    void takeRound(double start, int side) {
        leastSent = Double.POSITIVE_INFINITY;
        for (LabelRange other : ranges) {
            accept(other.sent[1 - side][place]);
        }
        double horizon = Math.max(start, Math.nextDown(start + task.width));
        while (buckets.peek() <= start) {
            buckets.advance();
            int count = buckets.take(waiting);
            for (int from = 0; from < count; from += Lookahead.GROUP) {
                list(buckets.taken(), from, Math.min(count, from + Lookahead.GROUP), horizon);
                send(sent[side]);
                accept(listed);
            }
            if (scans > Buckets.MOST_SCANS_PER_VERTEX * used) {
                return; // So that the search may give up.
            }
        }
    }

    private void list(int[] vertices, int from, int to, double horizon) {
        lookahead.load(vertices, from, to);
        int sink = 0;
        for (int i = from; i < to; i++) {
            sink += labels.touch(vertices[i] * stride);
        }
        touched = sink;
        for (int i = from; i < to; i++) {
            list(vertices[i], horizon);
        }
    }

    /** Lists the offers of the waiting labels up to the horizon, and queues the vertex again for the next. */
    private void list(int vertex, double horizon) {
        waiting[vertex] = 0;
        long firstArc = graph.firstArc(vertex);
        long endArc = graph.firstArc(vertex + 1);
        for (long at = vertex * stride, end = at + stride; at < end; at += LABEL_BYTES) {
            long bits = labels.getLong(at);
            if (bits >= 0) {
                continue;
            }
            double length = Double.longBitsToDouble(bits & ~WAITS);
            if (length > horizon) {
                waiting[vertex] = -length;
                buckets.push(vertex, length);
                return;
            }
            labels.putLong(at, bits & ~WAITS);
            scans++;
            if (listed.count + (endArc - firstArc) / CsrGraph.UNIT_ARC > listed.heads.length) {
                // A damaged file could claim any degree.
                listed.reserve(Math.min(graph.degree(vertex), graph.vertexCount()));
            }
            int first = listed.count;
            listed.count = graph.extend(firstArc, endArc, length, listed.heads, listed.lengths, first);
            Arrays.fill(listed.roots, first, listed.count, labels.getInt(at + Long.BYTES));
        }
    }

    /** Leaves only this range's own offers listed. */
    private void send(Offers[] boxes) {
        int kept = 0;
        for (int i = 0; i < listed.count; i++) {
            int head = listed.heads[i];
            double length = listed.lengths[i];
            int range = head >>> task.rangeShift;
            if (range == place) {
                listed.set(kept++, head, length, listed.roots[i]);
            } else {
                Offers box = boxes[range];
                box.reserve(1);
                box.set(box.count++, head, length, listed.roots[i]);
                leastSent = length < leastSent ? length : leastSent;
            }
        }
        listed.count = kept;
    }

    /**
     * As in {@link Extensions}, a loop without a branch first drops most offers: those longer than all labels of their
     * head, and those no shorter than its label for their root.
     */
    private void accept(Offers offers) {
        int kept = 0;
        for (int i = 0; i < offers.count; i++) {
            int head = offers.heads[i];
            int root = offers.roots[i];
            double length = offers.lengths[i];
            long bits = Double.doubleToRawLongBits(length);
            long beaten = 0;
            long own = 0;
            for (long at = head * stride, end = at + stride; at < end; at += LABEL_BYTES) {
                own = labels.getLong(at) & ~WAITS;
                beaten |= ((labels.getInt(at + Long.BYTES) ^ root) - 1L) & (own - bits - 1);
            }
            offers.set(kept, head, length, root);
            kept += (int) (~(beaten | (own - bits)) >>> 63);
        }
        for (int i = 0; i < kept; i++) {
            offer(offers.heads[i], offers.lengths[i], offers.roots[i]);
        }
        offers.count = 0;
    }

    void offer(int vertex, double length, int root) {
        long bits = Double.doubleToRawLongBits(length);
        long first = vertex * stride;
        long last = first + stride - LABEL_BYTES;
        if (length > task.limit || !isWorse(last, bits, root)) {
            return;
        }
        long at = first;
        while (at < last && labels.getInt(at + Long.BYTES) != root && labels.getLong(at) != UNUSED) {
            at += LABEL_BYTES;
        }
        if (!isWorse(at, bits, root)) {
            return;
        }
        used += labels.getLong(at) == UNUSED ? 1 : 0;
        for (; at > first && isWorse(at - LABEL_BYTES, bits, root); at -= LABEL_BYTES) {
            labels.putLong(at, labels.getLong(at - LABEL_BYTES));
            labels.putInt(at + Long.BYTES, labels.getInt(at - Integer.BYTES));
        }
        labels.putLong(at, bits | WAITS);
        labels.putInt(at + Long.BYTES, root);
        if (Extensions.isNegative(waiting[vertex]) == 0 || length < -waiting[vertex]) {
            waiting[vertex] = -length;
            buckets.push(vertex, length);
        }
    }

    private boolean isWorse(long at, long bits, int root) {
        long own = labels.getLong(at) & ~WAITS;
        return own > bits || (own == bits && labels.getInt(at + Long.BYTES) > root);
    }
}
