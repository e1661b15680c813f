package org.npairs.algorithms.query;

import java.util.Arrays;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.memory.store.HubTable;

/**
 * The full sweep for every cell of a {@link Tile}, with no probe at all. For one thread.
 *
 * <p>One end's bunch is spread through its rows of H into a dense array, once; each other end then costs one read a
 * member. H holds a pair in one row only, so that takes a pass from each side. The sums come in another order than a
 * single query's, so this is for whole lengths, where the answers are the same.
 */
final class TileSweep {
    /** With fewer other ends, spreading a bunch costs more than probing for each. */
    static final int SHORTEST_SIDE = 24;

    private final Layer layer;
    private final HubTable table;
    private final LayerQuery query;
    private final Bunch bunch;
    private final SparseLengths spread;
    private final HubTable.EntryVisitor toSpread;

    // The bunches of the other ends, one after another.
    private int[] starts = new int[0];
    private int[] hubs = new int[0];
    private double[] distances = new double[0];

    TileSweep(Layer layer, HubTable table, LayerQuery query) {
        this.layer = layer;
        this.table = table;
        this.query = query;
        bunch = new Bunch(layer.shape().largestBunch());
        spread = new SparseLengths(table.rowCount());
        toSpread = spread::keepLeast;
    }

    /** Until the end, a cell that the bunches may still improve holds its length negated. */
    void fill(Tile tile) {
        double[] results = tile.results();
        gather(tile.targets(), tile.left(), tile.right());
        for (int s = tile.top(); s < tile.bottom(); s++) {
            int first = tile.cell(s, tile.left());
            for (int t = tile.left(); t < tile.right(); t++) {
                results[first + t - tile.left()] = query.overLandmarks(tile.sources()[s], tile.targets()[t]);
            }
            improve(tile.sources()[s], results, first, 1, -1);
        }
        gather(tile.sources(), tile.top(), tile.bottom());
        for (int t = tile.left(); t < tile.right(); t++) {
            improve(tile.targets()[t], results, tile.cell(tile.top(), t), tile.targets().length, 1);
        }
    }

    private void gather(int[] vertices, int from, int to) {
        starts = new int[to - from + 1];
        for (int i = 0; i < to - from; i++) {
            bunch.load(layer.bunches(), vertices[from + i]);
            starts[i + 1] = starts[i] + bunch.size;
            if (starts[i + 1] > hubs.length) {
                hubs = Arrays.copyOf(hubs, 2 * starts[i + 1]);
                distances = Arrays.copyOf(distances, hubs.length);
            }
            System.arraycopy(bunch.hubs, 0, hubs, starts[i], bunch.size);
            System.arraycopy(bunch.distances, 0, distances, starts[i], bunch.size);
        }
    }

    /** Sweeps from a vertex to each gathered end whose cell is open, and gives those cells a sign. */
    private void improve(int vertex, double[] results, int firstCell, int stride, double sign) {
        bunch.load(layer.bunches(), vertex);
        for (int i = 0; i < bunch.size; i++) {
            spread.keepLeast(bunch.hubs[i], bunch.distances[i]);
            table.visitRow(bunch.hubs[i], bunch.distances[i], toSpread);
        }
        for (int end = 0; end < starts.length - 1; end++) {
            int cell = firstCell + end * stride;
            if (results[cell] < 0) {
                results[cell] = Math.copySign(shortestTo(end, -results[cell]), sign) + 0.0; // Turns -0.0 into 0.0.
            }
        }
        spread.clear();
    }

    private double shortestTo(int end, double bound) {
        // Lengths order as their bits do, and the least of two longs takes no branch.
        long best = Double.doubleToRawLongBits(bound);
        for (int i = starts[end]; i < starts[end + 1]; i++) {
            best = Math.min(best, Double.doubleToRawLongBits(spread.get(hubs[i]) + distances[i]));
        }
        return Double.longBitsToDouble(best);
    }
}
