package org.npairs.algorithms.labels;

import java.util.Arrays;
import org.npairs.memory.store.EntryLists;

/**
 * The weights of the arcs that lead up one path to the root, from each depth to each lesser one. An arc that is longer
 * than every distance lies on no shortest path, and counts as absent.
 */
final class ShortcutMatrix {
    private final double[][] weights;
    private final double longest;

    // The row that was taken last, by rising depth.
    private final int[] heads;
    private final double[] lengths;
    private int takenCount;

    ShortcutMatrix(int height, double longest) {
        this.longest = longest;
        weights = new double[height][];
        heads = new int[height];
        lengths = new double[height];
        for (int depth = 0; depth < height; depth++) {
            weights[depth] = new double[depth];
            Arrays.fill(weights[depth], Double.POSITIVE_INFINITY);
        }
    }

    void lower(int depth, int head, double weight) {
        weights[depth][head] = Math.min(weights[depth][head], weight);
    }

    /** Counts the arcs from all lesser depths than this. */
    int countAbove(int depth) {
        int count = 0;
        for (int row = 0; row < depth; row++) {
            for (double weight : weights[row]) {
                count += weight <= longest ? 1 : 0;
            }
        }
        return count;
    }

    /** Empties a row, given a bit for each arc that it may have, and returns the highest of those bits. */
    int takeRow(int depth, long[] bits) {
        double[] row = weights[depth];
        int count = 0;
        int deepest = EliminationTree.NONE;
        for (int word = 0; word < bits.length; word++) {
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                deepest = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                heads[count] = deepest;
                lengths[count] = row[deepest];
                count += row[deepest] <= longest ? 1 : 0;
                row[deepest] = Double.POSITIVE_INFINITY;
            }
        }
        takenCount = count;
        return deepest;
    }

    int takenCount() {
        return takenCount;
    }

    /** Writes the arcs of the taken row, deepest first, each under {@code firstKey} plus the depth of its head. */
    void writeTaken(int firstKey, EntryLists.Writer writer) {
        for (int i = takenCount - 1; i >= 0; i--) {
            writer.add(firstKey + heads[i], lengths[i]);
        }
    }

    /**
     * Adds the ways down to the vertex of the taken row and up again, to a lesser depth than they came from.
     *
     * @param reversed the matrix of the reversed graph, with the same row taken; for an undirected graph, this one
     */
    void joinTaken(ShortcutMatrix reversed) {
        int lesser = takenCount;
        for (int i = reversed.takenCount - 1; i >= 0; i--) {
            int tail = reversed.heads[i];
            while (lesser > 0 && heads[lesser - 1] >= tail) {
                lesser--;
            }
            join(weights[tail], reversed.lengths[i], lesser);
        }
    }

    private void join(double[] row, double firstLeg, int headCount) {
        for (int j = 0; j < headCount; j++) {
            // Lengths order as their bits do, and the least of two longs takes no branch.
            long detour = Double.doubleToRawLongBits(firstLeg + lengths[j]);
            row[heads[j]] = Double.longBitsToDouble(Math.min(detour, Double.doubleToRawLongBits(row[heads[j]])));
        }
    }
}
