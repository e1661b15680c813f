/** Gives each vertex its level. */
@NullMarked
package org.npairs.algorithms.hierarchy;

import org.jspecify.annotations.NullMarked;
