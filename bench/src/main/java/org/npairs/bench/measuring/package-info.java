/** Times contenders on the same pairs, each in a JVM of its own, and checks their answers. */
@NullMarked
package org.npairs.bench.measuring;

import org.jspecify.annotations.NullMarked;
