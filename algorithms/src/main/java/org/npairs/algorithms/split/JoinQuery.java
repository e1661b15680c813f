package org.npairs.algorithms.split;

import java.util.ArrayList;
import java.util.List;
import org.npairs.Sweep;
import org.npairs.algorithms.query.Bunch;
import org.npairs.algorithms.query.LayerQuery;

/**
 * A query in two halves, for when H is elsewhere. {@link #ask} goes as far as the records of the two ends allow, and
 * lists the probes that the bounds leave open; {@link #probe} answers those of one row. The estimate is the least of the
 * bound and the answers, and equals that of {@link org.npairs.algorithms.query.LayerQuery} to the last bit.
 *
 * <pre>probes: | scale | column | the two legs that lead to the row and the column | for each probe</pre>
 */
public final class JoinQuery {
    /** The version of the saved records and rows. */
    public static final int FORMAT = 1;

    /** The shortest walk found without H, and probes that may find a shorter, keyed by the hub of their row. */
    public record Doubt(double bound, List<Piece> probes) {}

    private final boolean full;
    private final double lower;
    private final double best;
    private final double shortestEntry;
    private final double scale;
    private final List<Piece> probes = new ArrayList<>();
    private final Packer out = new Packer();

    private JoinQuery(Sweep sweep, double lower, double best, VertexRecord source) {
        full = sweep != Sweep.PIVOTS;
        this.lower = lower;
        this.best = best;
        shortestEntry = source.shortestEntry;
        scale = source.scale;
    }

    public static Doubt ask(byte[] sourceRecord, byte[] targetRecord, Sweep sweep) {
        VertexRecord source = new VertexRecord(sourceRecord);
        VertexRecord target = new VertexRecord(targetRecord);
        double upper = Double.POSITIVE_INFINITY;
        if (source.component != target.component) {
            return new Doubt(upper, List.of());
        }
        double largestDifference = 0;
        for (int column = 0; column < source.landmarks; column++) {
            double a = source.nextLandmarkDistance();
            double b = target.nextLandmarkDistance();
            upper = Math.min(upper, a + b);
            largestDifference = Math.max(largestDifference, Math.abs(a - b));
        }
        double lower = largestDifference - source.slack;
        if (upper <= lower * LayerQuery.goodEnough(sweep)) {
            return new Doubt(upper / source.scale, List.of());
        }
        VertexRecord.Members near = source.members();
        VertexRecord.Members far = target.members();
        JoinQuery query = new JoinQuery(sweep, lower, near.bunch().meet(far.bunch(), false, upper), source);
        if (query.best > lower) {
            near.bunch().keepUseful(query.best);
            far.bunch().keepUseful(query.best);
            query.list(near, far.bunch());
            query.list(far, near.bunch());
        }
        return new Doubt(query.best / source.scale, query.probes);
    }

    /** Lists the probes of each hub's row for the smaller hubs of the other bunch. */
    private void list(VertexRecord.Members members, Bunch columns) {
        Bunch rows = members.bunch();
        for (int i = 0, original = 0; i < rows.size; i++) {
            int row = rows.hubs[i];
            while (members.hubs()[original] != row) {
                original++;
            }
            double longestEntry = members.longestEntries()[original];
            for (int j = 0; columns.hubs[j] < row; j++) {
                double legs = rows.distances[i] + columns.distances[j];
                boolean swept = full || rows.pivots[i] + columns.pivots[j] > 0;
                if (swept && legs + shortestEntry < best && legs + longestEntry >= lower) {
                    (out.isEmpty() ? out.length(scale) : out)
                            .number(columns.hubs[j])
                            .length(legs);
                }
            }
            if (!out.isEmpty()) {
                probes.add(new Piece(row, out.finish()));
            }
        }
    }

    /** Returns the shortest walk that some probes find in their row, or infinity. */
    public static double probe(byte[] probes, byte[] row) {
        double best = Double.POSITIVE_INFINITY;
        Unpacker in = new Unpacker(probes);
        double scale = in.length();
        while (in.hasMore()) {
            double entry = TableRows.get(row, in.smallNumber());
            best = Math.min(best, in.length() + entry);
        }
        return best / scale;
    }
}
