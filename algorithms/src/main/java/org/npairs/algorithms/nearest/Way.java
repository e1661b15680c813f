package org.npairs.algorithms.nearest;

/** The methods for a set of targets. All are exact. */
public enum Way {
    LABELS("one search from all targets, in which each vertex keeps its nearest"),
    BALLS("a search from each target, as far as the radius"),
    SEARCH("a search from each source, as far as needed"),
    MATRIX("the rows of a matrix");

    private final String words;

    Way(String words) {
        this.words = words;
    }

    public String reason() {
        return "exact, by " + words;
    }
}
