package org.npairs.cli.job;

import org.npairs.Route;

/** Answers pairs in parallel, from an index or by plain search. Pair i is {@code sources[i], targets[i]}. */
interface BatchAnswerer extends AutoCloseable {
    String EXACT = "answer = d";

    double[] distances(int[] sources, int[] targets);

    Route[] routes(int[] sources, int[] targets);

    /** Returns the best lower bounds known once these answers, distances or lengths of routes, have been given. */
    double[] lowerBounds(int[] sources, int[] targets, double[] answers);

    boolean[] within(int[] sources, int[] targets, double limit);

    /** Returns what holds for every distance, for the summary. */
    String guarantee();

    @Override
    void close();
}
