package org.npairs.algorithms.plan;

/** The methods among which the planner chooses. Its benchmark and the tests of requests force each in turn. */
public enum Candidate {
    SEARCH,
    /** An elimination hierarchy without labels, through which a batch streams. */
    STREAM,
    /** An elimination hierarchy with labels: as many as pay, or all if it is forced. */
    LABELS,
    /** The paper's index, or on a directed graph landmarks that guide a search. */
    ESTIMATE
}
