package org.npairs.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.Sweep;
import org.npairs.verify.Instance.Edge;

/** Every algorithm as docs/algorithms.md words it, with no thought for time or memory. The kernel must equal it. */
final class Reference {
    private final Graph graph;
    private final int[] levels;
    final PlainBunches bunches;

    Reference(Graph graph, int k, int[] levels) {
        this.graph = graph;
        this.levels = PlainBunches.withLandmarks(graph, k, levels);
        bunches = new PlainBunches(graph, k, this.levels);
    }

    DistanceFunction answers(Variant variant) {
        Sweep sweep = variant.sweep();
        return switch (variant.algorithm()) {
            case EXACT_LABELS, AUTO, LANDMARKS ->
                throw new IllegalArgumentException(variant + " is not from the paper");
            case HEAVY_EDGE -> swept(new PlainTable(bunches).vertexStep().heavyEdgeStep(graph), sweep);
            case EDGE_ONLY -> swept(new PlainTable(bunches).heavyEdgeStep(graph), sweep);
            case MIDPOINT -> withAdjacency(swept(new PlainTable(bunches).vertexStep(), sweep));
            case INTERSECTION -> (u, v) -> bestThrough(Arrays.stream(bunches.of(u)), u, v);
            case THORUP_ZWICK -> this::thorupZwick;
            case EMULATOR -> onEmulator();
            case SPARSIFIED -> throw new IllegalArgumentException("A hierarchy is not enough: see PlainScales");
        };
    }

    private static DistanceFunction swept(PlainTable table, Sweep sweep) {
        return (u, v) -> table.sweep(sweep, u, v);
    }

    private DistanceFunction withAdjacency(DistanceFunction answers) {
        return (u, v) -> !graph.isWeighted() && graph.weight(u, v) == 1 ? 1 : answers.distance(u, v);
    }

    private double thorupZwick(int u, int v) {
        return bestThrough(IntStream.concat(Arrays.stream(bunches.pivots(u)), Arrays.stream(bunches.pivots(v))), u, v);
    }

    private double bestThrough(IntStream candidates, int u, int v) {
        return candidates
                .filter(w -> bunches.contains(u, w) && bunches.contains(v, w))
                .mapToDouble(w -> bunches.d(u, w) + bunches.d(w, v))
                .min()
                .orElse(PlainBunches.INFINITY);
    }

    private DistanceFunction onEmulator() {
        try (Graph emulator = emulator()) {
            return new Reference(emulator, bunches.k, levels)::thorupZwick;
        }
    }

    Graph emulator() {
        List<Edge> edges = new ArrayList<>();
        for (int x = 0; x < bunches.n; x++) {
            for (int i = 1; i < bunches.k; i++) {
                edges.add(new Edge(x, bunches.pivots(x)[i], bunches.height(i, x)));
            }
        }
        graph.forEachEdge((a, b, weight) -> {
            int i = 0;
            while (Math.max(bunches.height(i + 1, a), bunches.height(i + 1, b)) <= (i + 1) * weight) {
                i++;
            }
            int y = bunches.height(i + 1, b) >= bunches.height(i + 1, a) ? b : a;
            int x = a + b - y;
            edges.add(new Edge(bunches.pivots(x)[i], y, bunches.height(i, x) + weight));
        });
        return Instance.graphOf(bunches.n, edges);
    }
}
