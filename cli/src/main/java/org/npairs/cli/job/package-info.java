/** Takes questions from their files to the library, and its answers to their rows of output. */
@NullMarked
package org.npairs.cli.job;

import org.jspecify.annotations.NullMarked;
