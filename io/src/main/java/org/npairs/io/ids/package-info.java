/** Gives vertices to the ids of a graph file, and finds them again for the ids of other files. */
@NullMarked
package org.npairs.io.ids;

import org.jspecify.annotations.NullMarked;
