/** Builds exact labels from an elimination tree. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.labels;

import org.jspecify.annotations.NullMarked;
