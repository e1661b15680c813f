/** One class for each race, with its tables and plot. */
@NullMarked
package org.npairs.bench.commands;

import org.jspecify.annotations.NullMarked;
