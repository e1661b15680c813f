/**
 * The heavy-edge index in pieces: the kernel's steps, each on a slice, for a cluster to run and to join. It is all that
 * npairs-spark uses beyond the exported API, and may change in any release, together with that module.
 */
@NullMarked
package org.npairs.algorithms.split;

import org.jspecify.annotations.NullMarked;
