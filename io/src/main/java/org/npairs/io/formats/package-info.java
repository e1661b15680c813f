/** One parser for each format of graphs, pairs, vertex lists and levels. */
@NullMarked
package org.npairs.io.formats;

import org.jspecify.annotations.NullMarked;
