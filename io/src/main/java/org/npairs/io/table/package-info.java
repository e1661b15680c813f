/** Finds the layout of a table: its delimiter, its header, and what each column holds. */
@NullMarked
package org.npairs.io.table;

import org.jspecify.annotations.NullMarked;
