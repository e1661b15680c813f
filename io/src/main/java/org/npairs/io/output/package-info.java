/** Spells answers and graphs as bytes. */
@NullMarked
package org.npairs.io.output;

import org.jspecify.annotations.NullMarked;
