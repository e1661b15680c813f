/** Takes a request to the method that answers it, a block at a time. */
@NullMarked
package org.npairs.algorithms.answer;

import org.jspecify.annotations.NullMarked;
