/** The layouts of the parts of an index. A store knows its bytes; the algorithms fill it. */
@NullMarked
package org.npairs.memory.store;

import org.jspecify.annotations.NullMarked;
