package org.npairs.algorithms.nearest;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.npairs.Nearest;
import org.npairs.Request;
import org.npairs.algorithms.answer.Method;
import org.npairs.algorithms.answer.Scratch;
import org.npairs.algorithms.parallel.Workers;

/** Answers many sources in parallel, in rounds of a bounded size. All threads may share it. The caller holds the lease. */
public final class Batch {
    private static final int MOST_SOURCES_PER_ROUND = 1 << 15;
    private static final int TASKS_PER_THREAD = 8;

    /** The entries of a round if every source finds all it may. Some rounds are being written meanwhile. */
    private static final long ENTRIES_PER_ROUND = Method.BLOCK_BYTES / 64;

    private final Reach reach;
    private final Prepared prepared;
    private final Workers workers;
    private final Scratch<Tool> tools;

    private final class Tool {
        final Found found = new Found(reach.count(), reach.radius());
        final IntArrayList targets = new IntArrayList(64, -1);
        double[] distances = new double[64];
        private @Nullable Finder finder;

        Finder finder() {
            if (finder == null) {
                finder = prepared.finders().get();
            }
            return finder;
        }
    }

    /** Leaves the targets of the source at a place of the list in a tool, in any order. */
    private interface Rows {
        void find(int place, Tool tool);
    }

    private interface Round {
        void run(Rows rows, int from, int count, int grain);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(int first, int count, int[] starts, int[] targets, double[] distances) implements Nearest {}

    public Batch(Reach reach, Prepared prepared, Workers workers) {
        this.reach = reach;
        this.prepared = prepared;
        this.workers = workers;
        tools = new Scratch<>(Tool::new, workers);
    }

    static Request matrix(Reach reach, int[] sources) {
        return reach.reverse() ? Request.matrix(reach.targets(), sources) : Request.matrix(sources, reach.targets());
    }

    /** Returns how many sources of a matrix are answered at once. */
    public static int sourcesAtOnce(Reach reach) {
        return (int) Math.max(1, Method.BLOCK_BYTES / Double.BYTES / Math.max(1, reach.targets().length));
    }

    public void nearest(int[] sources, Consumer<? super Nearest> sink) {
        inRounds(sources, (rows, first, count, grain) -> {
            int[] starts = new int[count + 1];
            int[][] targets = new int[(count + grain - 1) / grain][];
            double[][] distances = new double[targets.length][];
            tools.forRanges(count, grain, (tool, from, to) -> {
                tool.targets.clear();
                for (int row = from; row < to; row++) {
                    rows.find(first + row, tool);
                    starts[row + 1] = keep(tool);
                }
                targets[from / grain] = tool.targets.toIntArray();
                distances[from / grain] = Arrays.copyOf(tool.distances, tool.targets.size());
            });
            for (int row = 0; row < count; row++) {
                starts[row + 1] += starts[row];
            }
            Block block = new Block(first, count, starts, new int[starts[count]], new double[starts[count]]);
            for (int task = 0; task < targets.length; task++) {
                System.arraycopy(targets[task], 0, block.targets, starts[task * grain], targets[task].length);
                System.arraycopy(distances[task], 0, block.distances, starts[task * grain], targets[task].length);
            }
            sink.accept(block);
        });
    }

    private static int keep(Tool tool) {
        Found found = tool.found;
        found.sort();
        int kept = tool.targets.size();
        if (kept + found.size() > tool.distances.length) {
            tool.distances = Arrays.copyOf(tool.distances, kept + kept / 2 + found.size());
        }
        for (int i = 0; i < found.size(); i++) {
            tool.targets.addInt(found.target(i));
            tool.distances[kept + i] = found.distance(i);
        }
        return found.size();
    }

    public void totals(int[] sources, double[] radii, Values values, ObjIntConsumer<double[]> sink) {
        inRounds(sources, (rows, first, count, grain) -> {
            double[] totals = new double[Math.multiplyExact(count, radii.length)];
            tools.forRanges(count, grain, (tool, from, to) -> {
                for (int row = from; row < to; row++) {
                    rows.find(first + row, tool);
                    for (int r = 0; r < radii.length; r++) {
                        totals[row * radii.length + r] = values.total(tool.found, radii[r]);
                    }
                }
            });
            sink.accept(totals, first);
        });
    }

    private void inRounds(int[] sources, Round round) {
        BiConsumer<Request, double[]> matrices = prepared.matrices();
        if (matrices == null) {
            inRounds(0, sources.length, round, (place, tool) -> {
                tool.found.clear();
                tool.finder().find(sources[place], tool.found);
            });
            return;
        }
        double[] cells = {};
        for (int from = 0, to; from < sources.length; from = to) {
            to = from + Math.min(sourcesAtOnce(reach), sources.length - from);
            Request part = matrix(reach, Arrays.copyOfRange(sources, from, to));
            cells = cells.length == part.size() ? cells : new double[(int) part.size()];
            matrices.accept(part, cells);
            inRounds(from, to, round, rowsOf(cells, from, to - from));
        }
    }

    private Rows rowsOf(double[] cells, int first, int count) {
        int width = reach.targets().length;
        int step = reach.reverse() ? count : 1;
        return (place, tool) -> {
            tool.found.clear();
            tool.found.offerAll(cells, (place - first) * (reach.reverse() ? 1 : width), step, width);
        };
    }

    private void inRounds(int from, int to, Round round, Rows rows) {
        long most = Math.max(workers.count(), Math.min(MOST_SOURCES_PER_ROUND, ENTRIES_PER_ROUND / reach.count()));
        for (int first = from, count; first < to; first += count) {
            count = (int) Math.min(most, to - first);
            round.run(rows, first, count, 1 + count / (TASKS_PER_THREAD * workers.count()));
        }
    }
}
