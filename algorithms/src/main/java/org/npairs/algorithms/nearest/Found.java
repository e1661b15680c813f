package org.npairs.algorithms.nearest;

/** The best of the targets offered for one source: the nearer, and of two as near the earlier. It never allocates. */
public final class Found {
    private final int[] targets;
    private final double[] distances;
    private final double radius;
    private int size;
    private double limit;

    /** Once it has overflowed, it is a heap with the worst on top. */
    private boolean isHeap;

    private boolean isSorted;

    public Found(int count, double radius) {
        targets = new int[count];
        distances = new double[count];
        this.radius = Math.min(radius, Double.MAX_VALUE);
    }

    public void clear() {
        size = 0;
        limit = radius;
        isHeap = false;
        isSorted = true;
    }

    /** Takes a target that has not been offered since {@link #clear}. */
    void offer(int target, double distance) {
        if (distance > limit) {
            return;
        }
        if (size < targets.length) {
            isSorted &= size == 0 || !isWorse(size - 1, target, distance);
            targets[size] = target;
            distances[size++] = distance;
            return;
        }
        makeHeap();
        if (isWorse(0, target, distance)) {
            sink(0, size, target, distance);
        }
        limit = distances[0];
    }

    /** Takes all targets, from cells that lie a step apart. Which are in reach is a coin toss, so it avoids that branch. */
    void offerAll(double[] cells, int start, int step, int width) {
        if (width > targets.length) {
            for (int target = 0; target < width; target++) {
                offer(target, cells[start + target * step]);
            }
            return;
        }
        int kept = 0;
        for (int target = 0; target < width; target++) {
            targets[kept] = target;
            distances[kept] = cells[start + target * step];
            kept += (int) (~Double.doubleToRawLongBits(radius - distances[kept]) >>> 63);
        }
        size = kept;
        isSorted = false;
    }

    /** Puts the best first. No offer may follow. */
    public void sort() {
        if (isSorted) {
            return;
        }
        makeHeap();
        for (int end = size - 1; end > 0; end--) {
            int target = targets[end];
            double distance = distances[end];
            targets[end] = targets[0];
            distances[end] = distances[0];
            sink(0, end, target, distance);
        }
        isSorted = true;
    }

    private void makeHeap() {
        for (int at = size / 2 - 1; at >= 0 && !isHeap; at--) {
            sink(at, size, targets[at], distances[at]);
        }
        isHeap = true;
        isSorted = false;
    }

    private void sink(int from, int end, int target, double distance) {
        int at = from;
        while (at < end / 2) {
            int child = 2 * at + 1;
            if (child + 1 < end && isWorse(child + 1, targets[child], distances[child])) {
                child++;
            }
            if (!isWorse(child, target, distance)) {
                break;
            }
            targets[at] = targets[child];
            distances[at] = distances[child];
            at = child;
        }
        targets[at] = target;
        distances[at] = distance;
    }

    private boolean isWorse(int at, int target, double distance) {
        return distances[at] > distance || (distances[at] == distance && targets[at] > target);
    }

    public int size() {
        return size;
    }

    public int target(int at) {
        return targets[at];
    }

    public double distance(int at) {
        return distances[at];
    }
}
