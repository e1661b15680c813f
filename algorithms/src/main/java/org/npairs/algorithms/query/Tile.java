package org.npairs.algorithms.query;

import java.util.ArrayList;
import java.util.List;

/** Some sources against some targets, within a matrix whose cell (s, t) is {@code results[s * targets.length + t]}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Tile(int[] sources, int[] targets, double[] results, int top, int bottom, int left, int right) {
    private static final int LONGEST_SIDE = 1024;
    private static final int TILES_PER_THREAD = 4;
    private static final int FEWEST_CELLS = 1 << 12;

    /** Cuts a matrix into tiles that are as large and as square as the cache and an even load allow. */
    public static List<Tile> cover(int[] sources, int[] targets, double[] results, int threads) {
        double cells = Math.max(FEWEST_CELLS, (double) results.length / (threads * TILES_PER_THREAD));
        int side = (int) Math.min(LONGEST_SIDE, Math.sqrt(cells));
        int height = evenPart(sources.length, Math.max(side, FEWEST_CELLS / Math.max(1, targets.length)));
        int width = evenPart(targets.length, Math.max(side, FEWEST_CELLS / Math.max(1, sources.length)));
        List<Tile> tiles = new ArrayList<>();
        for (int top = 0, bottom; top < sources.length; top = bottom) {
            bottom = top + Math.min(height, sources.length - top);
            for (int left = 0, right; left < targets.length; left = right) {
                right = left + Math.min(width, targets.length - left);
                tiles.add(new Tile(sources, targets, results, top, bottom, left, right));
            }
        }
        return tiles;
    }

    /** Returns the number of targets if some pairs are the whole rows of a matrix, in order, and otherwise 0. */
    public static int widthOf(int[] sources, int[] targets) {
        int width = 0;
        while (width < sources.length && sources[width] == sources[0]) {
            width++;
        }
        if (width < TileSweep.SHORTEST_SIDE || width == sources.length || sources.length % width != 0) {
            return 0;
        }
        for (int i = width; i < sources.length; i++) {
            if (targets[i] != targets[i - width] || (sources[i] != sources[i - 1] && i % width != 0)) {
                return 0;
            }
        }
        return width;
    }

    private static int evenPart(int length, int longest) {
        return (length - 1) / ((length - 1) / longest + 1) + 1;
    }

    int cell(int source, int target) {
        return source * targets.length + target;
    }
}
