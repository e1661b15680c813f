/** The steps that build one layer: heights, clusters, bunches, H and landmark rows. */
@NullMarked
package org.npairs.algorithms.steps;

import org.jspecify.annotations.NullMarked;
