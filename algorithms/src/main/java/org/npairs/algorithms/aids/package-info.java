/** What makes exact answers from an index of estimates quick. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.aids;

import org.jspecify.annotations.NullMarked;
