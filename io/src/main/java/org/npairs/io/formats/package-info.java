/** One parser for each format of graphs. A new one is a {@code Parser} here, and a row of {@code FormatSniffer}. */
@NullMarked
package org.npairs.io.formats;

import org.jspecify.annotations.NullMarked;
