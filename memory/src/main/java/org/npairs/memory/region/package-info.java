/** Runs of native bytes, the scopes that own them, and the leases that keep them open. */
@NullMarked
package org.npairs.memory.region;

import org.jspecify.annotations.NullMarked;
