package org.npairs.io.meaning;

/** The columns of the two ends, and whether nothing but their place speaks for them, so that a weight may follow by its place. */
public record Ends(int source, int target, boolean byPosition) {}
