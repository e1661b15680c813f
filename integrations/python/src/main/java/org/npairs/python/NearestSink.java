package org.npairs.python;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.npairs.Nearest;
import org.npairs.ProgressListener;
import org.npairs.algorithms.TargetSet;

/** Keeps the targets that sources find until their number is known, and then writes them into NumPy's arrays. */
public final class NearestSink implements Consumer<Nearest> {
    private final Queue<Nearest> blocks = new ArrayDeque<>();
    private final int sourceCount;
    private final ProgressListener progress;
    private long size;

    public NearestSink(int sourceCount, ProgressListener progress) {
        this.sourceCount = sourceCount;
        this.progress = progress;
        progress.onProgress("answering", 0);
    }

    /** Totals have a known size, and go straight into an array with a row for each source. */
    public static void totals(
            TargetSet targets, int[] sources, double[] radii, SharedArray totals, ProgressListener progress) {
        targets.totals(sources, radii, (block, first) -> {
            totals.put((long) first * radii.length, block);
            progress.onProgress("answering", (double) first / sources.length);
        });
    }

    @Override
    public void accept(Nearest block) {
        blocks.add(block);
        size += block.targets().length;
        progress.onProgress("answering", (double) (block.first() + block.count()) / sourceCount);
    }

    public long size() {
        return size;
    }

    /** Writes how many each source found as 64 bits, and the places of the targets as 32, and lets go of them. */
    public void write(SharedArray counts, SharedArray targets, SharedArray distances) {
        long end = 0;
        for (Nearest block = blocks.poll(); block != null; block = blocks.poll()) {
            for (int row = 0; row < block.count(); row++) {
                counts.putLong((long) block.first() + row, (long) block.starts()[row + 1] - block.starts()[row]);
            }
            targets.put(end, block.targets());
            distances.put(end, block.distances());
            end += block.targets().length;
        }
    }
}
