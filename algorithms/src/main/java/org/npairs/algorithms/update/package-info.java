/** Gives an elimination hierarchy new weights on its old topology. Internal: it may change in any release. */
@NullMarked
package org.npairs.algorithms.update;

import org.jspecify.annotations.NullMarked;
