package org.npairs.algorithms.labels;

/**
 * Eliminates the vertices of low degree, which are most of a road network and all of a tree.
 *
 * <p>Each round takes vertices of which no two are adjacent, so it adds at most one to the height of the elimination
 * tree: a path of n vertices goes in about log n rounds. The degree allowed rises only once a round takes few, which
 * keeps a tree a tree.
 */
final class Peeling {
    /** A higher degree leaves less to dissect, but blurs the small cuts. */
    private static final int HIGHEST_DEGREE = 7;

    private static final double LEAST_SHARE = 0.12;

    private Peeling() {}

    /** Puts the eliminated vertices at the start of {@code order}, and returns the core that is left. */
    static Skeleton peel(Skeleton graph, int[] order, Runnable betweenRounds) {
        Skeleton rest = graph;
        for (int degree = 2; degree <= HIGHEST_DEGREE && rest.size() > 0; ) {
            betweenRounds.run();
            boolean[] leaving = new boolean[rest.size()];
            int count = pick(rest, degree, leaving, order, graph.size() - rest.size());
            if (count < LEAST_SHARE * rest.size()) {
                degree++;
            } else {
                rest = rest.without(leaving);
            }
        }
        return rest;
    }

    /** Picks greedily, first those whose going adds no arc; writes them from a rank on, and returns their number. */
    private static int pick(Skeleton graph, int highestDegree, boolean[] leaving, int[] order, int firstRank) {
        boolean[] decided = new boolean[graph.size()];
        int rank = firstRank;
        for (int degree : new int[] {Math.min(3, highestDegree - 1), highestDegree}) {
            for (int v = 0; v < decided.length; v++) {
                if (graph.degree(v) <= degree && !decided[v]) {
                    leaving[v] = true;
                    decided[v] = true;
                    order[rank++] = graph.vertices[v];
                    for (int arc = graph.starts[v]; arc < graph.starts[v + 1]; arc++) {
                        decided[graph.heads[arc]] = true;
                    }
                }
            }
        }
        return rank - firstRank;
    }
}
