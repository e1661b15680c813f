package org.npairs.algorithms.labels;

import java.util.Arrays;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.LabelStore;

/**
 * The labels of the vertices on one path from a root, by depth. They are plain arrays, which stay in cache and whose
 * loops the JIT turns into SIMD instructions. A label's position is in bytes, as {@link LabelStore#start} gives it.
 */
interface LabelPath {
    /** Starts a label that reaches only its own vertex. */
    void clear(int depth);

    /** Lowers a label by way of an arc, unless it has as short a way to the head, and so to all beyond it. */
    void climb(int depth, int head, double weight);

    void load(int depth, long position);

    void save(int depth, long position);

    static LabelPath of(LengthArray entries, int height) {
        return entries.laneBytes() == Double.BYTES ? new OfDoubles(entries, height) : new OfInts(entries, height);
    }

    /** An entry stops at the longest length of its lane, which no distance exceeds. */
    final class OfInts implements LabelPath {
        private final LengthArray entries;
        private final int[][] labels;
        private final int longest;

        private OfInts(LengthArray entries, int height) {
            this.entries = entries;
            labels = new int[height][];
            Arrays.setAll(labels, depth -> new int[depth + 1]);
            longest = (int) entries.longest();
        }

        @Override
        public void clear(int depth) {
            Arrays.fill(labels[depth], longest);
            labels[depth][depth] = 0;
        }

        @Override
        public void climb(int depth, int head, double weight) {
            int[] label = labels[depth];
            int[] above = labels[head];
            int step = (int) weight;
            if (step < label[head]) {
                for (int i = 0; i < above.length; i++) {
                    label[i] = Math.min(label[i], above[i] + step);
                }
            }
        }

        @Override
        public void load(int depth, long position) {
            long first = position / entries.laneBytes();
            for (int i = 0; i <= depth; i++) {
                labels[depth][i] = (int) entries.get(first + i);
            }
        }

        @Override
        public void save(int depth, long position) {
            entries.setAll(position, labels[depth]);
        }
    }

    final class OfDoubles implements LabelPath {
        private final Region entries;
        private final double[][] labels;

        private OfDoubles(LengthArray entries, int height) {
            this.entries = entries.bytes();
            labels = new double[height][];
            Arrays.setAll(labels, depth -> new double[depth + 1]);
        }

        @Override
        public void clear(int depth) {
            Arrays.fill(labels[depth], Double.POSITIVE_INFINITY);
            labels[depth][depth] = 0;
        }

        @Override
        public void climb(int depth, int head, double weight) {
            double[] label = labels[depth];
            double[] above = labels[head];
            if (weight < label[head]) {
                for (int i = 0; i < above.length; i++) {
                    label[i] = Math.min(label[i], above[i] + weight);
                }
            }
        }

        @Override
        public void load(int depth, long position) {
            for (int i = 0; i <= depth; i++) {
                labels[depth][i] = entries.getDouble(position + (long) i * Double.BYTES);
            }
        }

        @Override
        public void save(int depth, long position) {
            for (int i = 0; i <= depth; i++) {
                entries.putDouble(position + (long) i * Double.BYTES, labels[depth][i]);
            }
        }
    }
}
