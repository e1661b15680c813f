package org.npairs.algorithms.search;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/**
 * The graph that a search from both ends runs on, and what is known of it.
 *
 * @param closed as for {@link PairSearch#on}
 * @param core if the graph is the upward graph of a contraction, its core; the search then gives no paths
 * @param lightestFirst whether each vertex lists its arcs by rising weight
 */
public record Terrain(
        CsrGraph graph,
        @Nullable VertexSet closed,
        @Nullable VertexSet core,
        boolean lightestFirst) {}
