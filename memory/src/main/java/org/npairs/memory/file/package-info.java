/** The index file: its header, and writing and mapping its sections. */
@NullMarked
package org.npairs.memory.file;

import org.jspecify.annotations.NullMarked;
