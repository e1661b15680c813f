/** Races between two threads, run by jcstress. An outcome that a race does not list fails it. */
@NullMarked
package org.npairs.stress;

import org.jspecify.annotations.NullMarked;
