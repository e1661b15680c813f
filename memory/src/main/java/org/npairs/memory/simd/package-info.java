/** Lanes of lengths, and the kernels that scan several at a time. */
@NullMarked
package org.npairs.memory.simd;

import org.jspecify.annotations.NullMarked;
