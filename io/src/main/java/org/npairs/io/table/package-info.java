/** Opens text, Parquet and folders as tables, and finds their delimiters and headers. */
@NullMarked
package org.npairs.io.table;

import org.jspecify.annotations.NullMarked;
