/** One parser for each format of graphs. A new one is a {@code GraphSyntax} here and a constant of {@code GraphFormat}. */
@NullMarked
package org.npairs.io.formats;

import org.jspecify.annotations.NullMarked;
