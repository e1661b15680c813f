/** Reads the rows of a table as edges, pairs, vertices or levels. */
@NullMarked
package org.npairs.io.lists;

import org.jspecify.annotations.NullMarked;
