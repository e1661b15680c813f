/**
 * Reads graphs and pairs from files, and writes answers. Start at {@link org.npairs.io.GraphFiles} and {@link
 * org.npairs.io.PairFiles}. Readers and writers are for one thread at a time.
 *
 * <p>The packages below are not exported. Data passes through them in this order: {@code text}, {@code table}, {@code
 * formats} and {@code lists}, {@code ids}, {@code draft}; answers leave through {@code output}.
 */
@NullMarked
package org.npairs.io;

import org.jspecify.annotations.NullMarked;
