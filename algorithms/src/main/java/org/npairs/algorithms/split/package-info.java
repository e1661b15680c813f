/**
 * The heavy-edge index in pieces: the kernel's steps, each on a slice, for a cluster to run and to join. Internal: it
 * may change in any release.
 */
@NullMarked
package org.npairs.algorithms.split;

import org.jspecify.annotations.NullMarked;
