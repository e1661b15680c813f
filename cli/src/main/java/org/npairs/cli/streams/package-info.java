/** Files and standard streams: what is read, where results go, and what is said. */
@NullMarked
package org.npairs.cli.streams;

import org.jspecify.annotations.NullMarked;
