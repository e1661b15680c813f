package org.npairs.algorithms.answer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import org.npairs.Answers;
import org.npairs.Request;

/**
 * Answers a matrix by whole rows, and a repeated vertex once. The row of a source that will come again is kept until
 * then. Only if those rows outgrow {@link Method#BLOCK_BYTES} is one computed a second time.
 */
final class MatrixRows {
    private static final int NONE = -1;

    /** Rows that are copied go out in blocks of about this many cells. */
    private static final int CELLS_PER_COPY = 1 << 20;

    interface Work {
        Block answer(Request part, long first);
    }

    /** The distinct vertices of a list in the order of their first use, and the place of each element among them. */
    private static final class Side {
        final int[] vertices;
        final int[] places;

        Side(int[] list) {
            Int2IntHashMap placeOf = new Int2IntHashMap(2 * list.length, 0.65f, NONE);
            int[] found = new int[list.length];
            places = new int[list.length];
            for (int i = 0; i < list.length; i++) {
                int next = placeOf.size();
                int known = placeOf.putIfAbsent(list[i], next);
                places[i] = known == NONE ? next : known;
                found[places[i]] = list[i];
            }
            vertices = Arrays.copyOf(found, placeOf.size());
        }
    }

    private final Request request;
    private final Side rows;
    private final Side columns;

    /** For each distinct source, the last row that has it, and its row in the newest block or {@link #NONE}. */
    private final int[] lastUses;

    private final int[] slots;
    private final Map<Integer, Block> kept = new HashMap<>();

    MatrixRows(Request request) {
        this.request = request;
        rows = new Side(request.sources());
        columns = new Side(request.targets());
        lastUses = new int[rows.vertices.length];
        for (int row = 0; row < rows.places.length; row++) {
            lastUses[rows.places[row]] = row;
        }
        slots = new int[rows.vertices.length];
        Arrays.fill(slots, NONE);
    }

    Request distinct() {
        return request.about(rows.vertices, columns.vertices);
    }

    boolean hasRepeats() {
        return distinct().size() < request.size();
    }

    /** Asks for blocks of at most this many distinct cells, which must be a row or more. */
    void answer(int blockSize, Work work, Consumer<? super Answers> sink) {
        int width = columns.vertices.length;
        // Routes are too large to keep more of than the method chose for a block.
        long mostKept = (request.wantsRoutes() ? blockSize : Method.BLOCK_BYTES / Double.BYTES) / width;
        for (int from = 0, to; from < rows.places.length; from = to) {
            IntArrayList fresh = new IntArrayList();
            to = takeRows(from, blockSize / width, fresh);
            int[] sources = new int[fresh.size()];
            Arrays.setAll(sources, i -> rows.vertices[fresh.getInt(i)]);
            Block block = work.answer(request.about(sources, columns.vertices), (long) from * columns.places.length);
            keepRowsUsedFrom(to, fresh, block, mostKept);
            if (block.count() == (long) (to - from) * columns.places.length) {
                sink.accept(block);
            } else {
                copyOut(from, to, block, sink);
            }
            int end = to;
            kept.keySet().removeIf(place -> lastUses[place] < end);
            fresh.forEachInt(place -> slots[place] = NONE);
        }
    }

    /** Gives slots to the next sources that have no row yet, and returns the first row that is left without one. */
    private int takeRows(int from, int most, IntArrayList fresh) {
        for (int row = from; row < rows.places.length; row++) {
            int place = rows.places[row];
            if (slots[place] == NONE && !kept.containsKey(place)) {
                if (fresh.size() == most) {
                    return row;
                }
                slots[place] = fresh.size();
                fresh.addInt(place);
            }
        }
        return rows.places.length;
    }

    private void keepRowsUsedFrom(int row, IntArrayList fresh, Block block, long mostKept) {
        int width = columns.vertices.length;
        for (int slot = 0; slot < fresh.size() && kept.size() < mostKept; slot++) {
            if (lastUses[fresh.getInt(slot)] >= row) {
                Block copy = new Block(request, 0, width);
                copy.gather(0, block, slot * width, IntStream.range(0, width).toArray());
                kept.put(fresh.getInt(slot), copy);
            }
        }
    }

    private void copyOut(int from, int to, Block newest, Consumer<? super Answers> sink) {
        int width = columns.places.length;
        for (int top = from, height; top < to; top += height) {
            height = Math.min(to - top, Math.max(1, CELLS_PER_COPY / width));
            Block block = new Block(request, (long) top * width, height * width);
            for (int i = 0; i < height; i++) {
                int place = rows.places[top + i];
                if (slots[place] == NONE) {
                    block.gather(i * width, Objects.requireNonNull(kept.get(place)), 0, columns.places);
                } else {
                    block.gather(i * width, newest, slots[place] * columns.vertices.length, columns.places);
                }
            }
            sink.accept(block);
        }
    }
}
