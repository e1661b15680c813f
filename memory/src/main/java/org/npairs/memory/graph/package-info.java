/** The graph, its components and the names of its vertices. */
@NullMarked
package org.npairs.memory.graph;

import org.jspecify.annotations.NullMarked;
