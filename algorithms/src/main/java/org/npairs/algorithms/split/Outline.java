package org.npairs.algorithms.split;

import org.npairs.HierarchyKind;
import org.npairs.Sweep;

/** What the organiser of a split build needs to know of its {@link Groundwork}. */
public record Outline(
        int k, HierarchyKind hierarchy, Sweep sweep, long seed, int hubCount, int blockCount, int landmarkSlices) {}
