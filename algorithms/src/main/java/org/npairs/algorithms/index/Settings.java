package org.npairs.algorithms.index;

import java.io.IOException;
import java.util.List;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.memory.file.Manifest;

/** The options that an index was built with, all resolved. */
public record Settings(Algorithm algorithm, int k, HierarchyKind hierarchy, Sweep sweep, long seed) {
    // A place in these lists is a code in the index file, so they only ever grow at the end.
    private static final List<Algorithm> ALGORITHMS = List.of(
            Algorithm.HEAVY_EDGE,
            Algorithm.MIDPOINT,
            Algorithm.EMULATOR,
            Algorithm.SPARSIFIED,
            Algorithm.EDGE_ONLY,
            Algorithm.INTERSECTION,
            Algorithm.THORUP_ZWICK,
            Algorithm.EXACT_LABELS,
            Algorithm.LANDMARKS);
    private static final List<HierarchyKind> HIERARCHIES =
            List.of(HierarchyKind.RANDOM, HierarchyKind.DEGREE, HierarchyKind.COVER, HierarchyKind.GIVEN);
    private static final List<Sweep> SWEEPS = List.of(Sweep.FULL, Sweep.PIVOTS, Sweep.ADAPTIVE);

    void writeTo(Manifest manifest) {
        manifest.add(ALGORITHMS.indexOf(algorithm)).add(k).add(HIERARCHIES.indexOf(hierarchy));
        manifest.add(code(sweep)).add(seed);
    }

    public static int code(Sweep sweep) {
        return SWEEPS.indexOf(sweep);
    }

    static Settings readFrom(Manifest.Cursor cursor) throws IOException {
        return new Settings(
                next(cursor, ALGORITHMS),
                cursor.nextInt(1, Guarantee.MAX_K),
                next(cursor, HIERARCHIES),
                next(cursor, SWEEPS),
                cursor.nextLong());
    }

    private static <T> T next(Manifest.Cursor cursor, List<T> codes) throws IOException {
        return codes.get(cursor.nextInt(0, codes.size() - 1));
    }
}
