/**
 * Reads graphs and pairs from files, and writes answers. Start at {@link org.npairs.io.GraphFiles} and {@link
 * org.npairs.io.PairFiles}. Readers and writers are for one thread at a time.
 *
 * <p>The packages form layers, from the bottom: {@code spi}, {@code text}, {@code output}, {@code ids}, {@code meaning},
 * {@code table}, {@code draft}, {@code lists}, {@code formats}, and this one. Of the others, only {@code spi} is exported.
 */
@NullMarked
package org.npairs.io;

import org.jspecify.annotations.NullMarked;
