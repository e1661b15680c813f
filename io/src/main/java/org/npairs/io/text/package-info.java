/** Turns bytes into cells: decompression, encoding, lines, and the spelling of numbers. */
@NullMarked
package org.npairs.io.text;

import org.jspecify.annotations.NullMarked;
