/** Decides what a table means, from its header and first rows alone: what each column holds, and what is in doubt. */
@NullMarked
package org.npairs.io.meaning;

import org.jspecify.annotations.NullMarked;
