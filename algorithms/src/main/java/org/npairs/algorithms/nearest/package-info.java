/** The targets nearest to a source, or within its reach: by a table, by a search, or from rows of a matrix. */
@NullMarked
package org.npairs.algorithms.nearest;

import org.jspecify.annotations.NullMarked;
