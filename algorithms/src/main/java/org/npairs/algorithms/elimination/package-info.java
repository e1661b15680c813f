/** Builds an elimination hierarchy, and sweeps it for labels and batches. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.elimination;

import org.jspecify.annotations.NullMarked;
