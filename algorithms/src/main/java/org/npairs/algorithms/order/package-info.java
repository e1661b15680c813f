/** Finds the order in which vertices are eliminated, from the edges alone. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.order;

import org.jspecify.annotations.NullMarked;
