/** The paper's algorithms and baselines, each composed of the kernel's steps, within a memory limit. */
@NullMarked
package org.npairs.algorithms.paper;

import org.jspecify.annotations.NullMarked;
