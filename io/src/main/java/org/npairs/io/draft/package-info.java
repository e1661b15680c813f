/** Gathers the edges, weights and labels that a parser finds, and makes the graph of them. */
@NullMarked
package org.npairs.io.draft;

import org.jspecify.annotations.NullMarked;
