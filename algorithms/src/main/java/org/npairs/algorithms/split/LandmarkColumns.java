package org.npairs.algorithms.split;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.npairs.algorithms.steps.RowFill;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.LandmarkRows;

/**
 * The landmark rows, made a slice of columns at a time. A slice is as narrow as rows can be.
 *
 * <pre>piece: | slice | length for each of its columns | for each vertex of the block</pre>
 */
final class LandmarkColumns {
    private final Groundwork ground;
    private final int count;
    private final int width;

    LandmarkColumns(Groundwork ground) {
        this.ground = ground;
        int laneBytes = ground.plan.laneBytes();
        count = ground.landmarks.mostInComponent();
        width = (int) (LandmarkRows.rowBytes(1, laneBytes) / laneBytes);
    }

    int count() {
        return count;
    }

    int sliceCount() {
        return (count + width - 1) / width;
    }

    private int widthOf(int slice) {
        return Math.min(width, count - slice * width);
    }

    Stream<Piece> search(int slice) {
        MemoryScope scope = Groundwork.newScope();
        try {
            LandmarkRows rows = RowFill.of(
                    ground.plan,
                    ground.landmarks.columns(slice * width, slice * width + widthOf(slice)),
                    Groundwork.CALLER_ONLY,
                    scope);
            Packer out = new Packer();
            return IntStream.range(0, ground.blocks.count())
                    .mapToObj(block -> cut(rows, slice, block, out))
                    .onClose(scope::close);
        } catch (RuntimeException | Error e) {
            scope.close();
            throw e;
        }
    }

    private Piece cut(LandmarkRows rows, int slice, int block, Packer out) {
        int columns = widthOf(slice);
        out.number(slice);
        for (int place = ground.blocks.start(block), end = ground.blocks.start(block + 1); place < end; place++) {
            int vertex = ground.plan.survey().renumbering().userVertex(ground.blocks.vertexAt(place));
            for (int column = 0; column < columns; column++) {
                out.length(rows.get(vertex, column));
            }
        }
        return new Piece(block, out.finish());
    }

    /** Returns what writes the whole row of the next vertex, each time it is called, from all pieces of a block. */
    Consumer<Packer> rowsFrom(List<byte[]> pieces) {
        if (pieces.size() != sliceCount()) {
            throw new IllegalStateException(
                    "A block has " + pieces.size() + " of " + sliceCount() + " slices of landmarks");
        }
        Unpacker[] slices = pieces.stream()
                .sorted(Comparator.comparingLong(piece -> new Unpacker(piece).number()))
                .map(Unpacker::new)
                .toArray(Unpacker[]::new);
        for (Unpacker slice : slices) {
            slice.number();
        }
        return out -> {
            for (int slice = 0; slice < slices.length; slice++) {
                for (int left = widthOf(slice); left > 0; left--) {
                    out.length(slices[slice].length());
                }
            }
        };
    }
}
