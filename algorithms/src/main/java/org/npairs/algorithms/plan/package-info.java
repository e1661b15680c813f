/** Chooses between search, exact labels and the paper's index. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.plan;

import org.jspecify.annotations.NullMarked;
