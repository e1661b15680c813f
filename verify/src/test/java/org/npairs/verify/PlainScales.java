package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.Sweep;
import org.npairs.verify.Instance.Edge;

/** The reference of {@code sparsified}, given its random choices: the sets T_j and a hierarchy inside each. */
final class PlainScales {
    private final Graph graph;
    private final AllPairs exact;

    PlainScales(Graph graph) {
        this.graph = graph;
        exact = AllPairs.of(graph);
    }

    DistanceFunction answers(int k, Sweep sweep, IntFunction<int[]> scales, List<int[]> levels) {
        List<DistanceFunction> layers = new ArrayList<>();
        for (boolean dropsAnEdge = true; dropsAnEdge; ) {
            int j = layers.size();
            int[] members = scales.apply(j);
            List<Edge> edges = new ArrayList<>();
            dropsAnEdge = thin(members, scales.apply(j + 1), edges);
            try (Graph thinned = Instance.graphOf(graph.vertexCount(), edges)) {
                // A vertex whose component has no member is isolated, and its level is of no account.
                assertThat(IntStream.range(0, graph.vertexCount())
                                .filter(v -> levels.get(j)[v] >= 0 && height(v, members) < PlainBunches.INFINITY)
                                .toArray())
                        .isEqualTo(members);
                layers.add(new Reference(thinned, k, levels.get(j)).answers(new Variant(Algorithm.HEAVY_EDGE, sweep)));
            }
        }
        assertThat(levels).hasSameSizeAs(layers);
        return (u, v) ->
                layers.stream().mapToDouble(layer -> layer.distance(u, v)).min().orElseThrow();
    }

    /** Adds the edges of the thinned graph on the components that {@code members} meets; true if it drops any. */
    private boolean thin(int[] members, int[] next, List<Edge> kept) {
        List<Edge> all = Instance.edgesOf(graph).stream()
                .filter(edge -> height(edge.u(), members) < PlainBunches.INFINITY)
                .toList();
        List<Edge> light = all.stream()
                .filter(edge -> edge.weight() < Math.max(height(edge.u(), next), height(edge.v(), next)))
                .toList();
        boolean dropped = 4 * light.size() < 3 * all.size();
        kept.addAll(dropped ? light : all);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int x = vertex;
            double height = height(x, members);
            if (height < PlainBunches.INFINITY && members.length < graph.vertexCount()) {
                int nearest = Arrays.stream(members)
                        .filter(w -> exact.distance(x, w) == height)
                        .findFirst()
                        .orElseThrow();
                kept.add(new Edge(x, nearest, height));
            }
        }
        return dropped;
    }

    private double height(int v, int[] members) {
        return Arrays.stream(members)
                .mapToDouble(w -> exact.distance(v, w))
                .min()
                .orElse(PlainBunches.INFINITY);
    }
}
