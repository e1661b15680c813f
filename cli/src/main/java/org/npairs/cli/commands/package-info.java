/** One class for each command. */
@NullMarked
package org.npairs.cli.commands;

import org.jspecify.annotations.NullMarked;
