package org.npairs.algorithms.search;

import org.npairs.memory.graph.CsrGraph;

/** A search from any number of sources at once, breadth-first where the graph is unweighted. For one thread. */
public final class Dijkstra {
    public static final int NONE = -1;

    /** A group is this small a share of the frontier, so that its vertices rarely improve one another. */
    private static final int FRONTIER_PER_GROUP_MEMBER = 64;

    private final CsrGraph graph;
    private final SparseLengths distances;
    private final Frontier frontier;
    private final int[] parents;

    /** Vertices taken off the frontier together, so that their arcs and their neighbours' labels load together. */
    private final int[] group = new int[Lookahead.GROUP];

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private double touched;

    /** Makes a search that knows distances only. */
    public Dijkstra(CsrGraph graph) {
        this(graph, false);
    }

    public Dijkstra(CsrGraph graph, boolean keepParents) {
        this.graph = graph;
        distances = new SparseLengths(graph.vertexCount());
        frontier = Frontier.forDistances(graph);

        parents = new int[keepParents ? graph.vertexCount() : 0];
    }

    public void clear() {
        distances.clear();
        frontier.clear();
    }

    public void addSource(int vertex) {
        reach(vertex, 0, NONE);
    }

    /** Settles and returns the nearest unsettled vertex, or returns {@link #NONE} when there is none. */
    public int settleNext() {
        while (!frontier.isEmpty()) {
            double distance = frontier.leastKey();
            int vertex = frontier.pop();
            if (distance == distances.get(vertex)) {
                scan(vertex);
                return vertex;
            }
        }
        return NONE;
    }

    /** Settles every vertex. One that its own group improves is simply scanned again. */
    public void settleAll() {
        while (!frontier.isEmpty()) {
            int size = Math.min(group.length, frontier.size() / FRONTIER_PER_GROUP_MEMBER);
            if (size < 2) {
                settleNext();
            } else {
                settleGroup(size);
            }
        }
    }

    private void settleGroup(int size) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            double distance = frontier.leastKey();
            group[count] = frontier.pop();
            count += 1 - (int) (Double.doubleToRawLongBits(distances.get(group[count]) - distance) >>> 63);
        }
        double sink = graph.touch(group, 0, count);
        for (int i = 0; i < count; i++) {
            for (long arc = graph.firstArc(group[i]), end = graph.firstArc(group[i] + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                sink += distances.get(graph.head(arc));
            }
        }
        touched = sink;
        for (int i = 0; i < count; i++) {
            scan(group[i]);
        }
    }

    private void scan(int vertex) {
        double distance = distances.get(vertex);
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            reach(graph.head(arc), distance + graph.weight(arc), vertex);
        }
    }

    private void reach(int vertex, double distance, int parent) {
        if (distances.lower(vertex, distance)) {
            frontier.push(vertex, distance);
            if (parents.length > 0) {
                parents[vertex] = parent;
            }
        }
    }

    /** Returns the labels, which are final for settled vertices. */
    public SparseLengths distances() {
        return distances;
    }

    /** Returns the vertex before this one on its path, or {@link #NONE} for a source. */
    public int parent(int vertex) {
        return parents[vertex];
    }
}
