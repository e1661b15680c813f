package org.npairs.algorithms.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.npairs.algorithms.query.Bunch;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.store.BunchStore;

/**
 * All that a query needs to know of one end. Records are saved, so a change here raises {@link JoinQuery#FORMAT}.
 *
 * <pre>record: | component | scale | rounding slack | shortest entry of H | landmarks | members |
 *         | distance | for each landmark
 *         | 2 * (hub - previous hub) + (1 if a pivot) | distance | limit of the hub's row: 2 | for each member</pre>
 */
final class VertexRecord {
    final int component;
    final double scale;
    final double slack;
    final double shortestEntry;
    final int landmarks;

    private final int members;
    private final Unpacker in;

    /** A bunch, and the longest entry in the row of each hub that it had before any was dropped. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Members(Bunch bunch, int[] hubs, double[] longestEntries) {}

    VertexRecord(byte[] bytes) {
        in = new Unpacker(bytes);
        component = in.smallNumber();
        scale = in.length();
        slack = in.length();
        shortestEntry = in.length();
        landmarks = in.smallNumber();
        members = in.smallNumber();
    }

    static List<Piece> ofBlock(
            Groundwork ground, int block, BlockClusters clusters, List<byte[]> columnPieces, RowLimits limits) {
        Survey survey = ground.plan.survey();
        LandmarkColumns columns = new LandmarkColumns(ground);
        Consumer<Packer> nextRow = columns.rowsFrom(columnPieces);
        BunchStore bunches = clusters.bunches();
        List<Piece> records = new ArrayList<>();
        Packer out = new Packer();
        for (int i = 0; i < ground.blocks.size(block); i++) {
            int vertex = ground.blocks.vertexAt(ground.blocks.start(block) + i);
            long end = bunches.first(i + 1);
            out.number(survey.components().of(vertex))
                    .length(survey.scale())
                    .length(ground.plan.roundingSlack())
                    .length(limits.shortest());
            out.number(columns.count()).number((end - bunches.first(i)) / bunches.memberBytes());
            nextRow.accept(out);
            int previous = 0;
            for (long member = bunches.first(i); member < end; member += bunches.memberBytes()) {
                int hub = clusters.hub(BunchStore.numberIn(bunches.key(member)));
                out.number(2L * (hub - previous) + (BunchStore.marksPivot(bunches.key(member)) ? 1 : 0));
                out.length(bunches.distance(member)).fixed(limits.code(hub), Character.BYTES);
                previous = hub;
            }
            records.add(new Piece(survey.renumbering().userVertex(vertex), out.finish()));
        }
        return records;
    }

    double nextLandmarkDistance() {
        return in.length();
    }

    /** Reads the bunch, once all landmarks are read. */
    Members members() {
        Bunch bunch = new Bunch(members);
        double[] longestEntries = new double[members];
        for (int i = 0, hub = 0; i < members; i++) {
            long step = in.number();
            hub += (int) (step >>> 1);
            bunch.hubs[i] = hub;
            bunch.pivots[i] = (int) step & 1;
            bunch.distances[i] = in.length();
            longestEntries[i] = RowLimits.longest((int) in.fixed(Character.BYTES));
        }
        bunch.size = members;
        return new Members(bunch, bunch.hubs.clone(), longestEntries);
    }
}
