/** Takes batches of pairs from their source to their rows of output. */
@NullMarked
package org.npairs.cli.job;

import org.jspecify.annotations.NullMarked;
