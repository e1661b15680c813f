package org.npairs.algorithms.plan;

/** The methods among which the planner chooses. Its benchmark and the tests of requests force each in turn. */
public enum Candidate {
    SEARCH,
    LABELS,
    ESTIMATE
}
