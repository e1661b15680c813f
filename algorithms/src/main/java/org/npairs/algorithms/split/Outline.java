package org.npairs.algorithms.split;

import org.npairs.algorithms.index.Settings;

/** What the organiser of a split build needs to know of its {@link Groundwork}. */
public record Outline(Settings settings, int hubCount, int blockCount, int landmarkSlices) {}
