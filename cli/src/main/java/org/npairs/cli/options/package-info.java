/** The options that commands share, and their checks. */
@NullMarked
package org.npairs.cli.options;

import org.jspecify.annotations.NullMarked;
