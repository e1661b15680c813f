package org.npairs.io.draft;

import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Origin;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** Counts what is lost when arcs become undirected edges. */
final class Directions {
    private static final int RISES = 1;
    private static final int FALLS = 2;
    private static final int BOTH = RISES | FALLS;

    /** The same two bits again, for the directions in which the edge has its lightest weight. */
    private static final int LIGHTEST_SHIFT = 2;

    private Directions() {}

    /** A length that was summed from the other end may differ in its last digits. */
    static boolean isHeavier(double weight, double other) {
        return weight > other * (1 + 1e-12);
    }

    /** The third argument is null if the file does not declare directions. */
    static void report(EdgeList arcs, CsrGraph graph, @Nullable String declaredBy, Origin input) {
        boolean declared = declaredBy != null;
        long oneWay = 0;
        long uneven = 0;
        try (MemoryScope scope = new MemoryScope(arcs.budget())) {
            Region marks = scope.allocate(graph.arcCount());
            arcs.forEach((u, v, weight) -> {
                if (u != v) {
                    long index = indexOf(graph, Math.min(u, v), Math.max(u, v));
                    int way = u < v ? RISES : FALLS;
                    int lightest =
                            isHeavier(weight, graph.weight(index * graph.arcBytes())) ? 0 : way << LIGHTEST_SHIFT;
                    marks.putByte(index, marks.getByte(index) | way | lightest);
                }
            });
            for (long index = 0; index < graph.arcCount(); index++) {
                int mark = marks.getByte(index);
                oneWay += mark != 0 && (mark & BOTH) != BOTH ? 1 : 0;
                uneven += (mark & BOTH) == BOTH && mark >> LIGHTEST_SHIFT != BOTH ? 1 : 0;
            }
        }
        if (uneven > 0 || (declared && oneWay > 0)) {
            String sign = declared
                    ? "The file is directed" + declaredBy
                    : "The file lists edges both ways at different weights";
            input.warn(
                    0,
                    sign + ", but distances are undirected. Of " + graph.arcCount() / 2 + " edges, "
                            + oneWay + " are one-way and " + uneven + " differ in weight by direction."
                            + " Each is used both ways, at its lighter weight.",
                    "To follow the directions, use {}.",
                    Setting.DIRECTED);
        }
    }

    private static long indexOf(CsrGraph graph, int u, int v) {
        long low = graph.firstArc(u) / graph.arcBytes();
        long high = low + graph.degree(u) - 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (graph.head(middle * graph.arcBytes()) < v) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
