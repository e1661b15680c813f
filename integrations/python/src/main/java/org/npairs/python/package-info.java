/**
 * What the Python package cannot do a call at a time, since a call through JPype takes a microsecond: the loops over
 * NumPy's arrays. It is no API, and changes together with that package.
 */
@NullMarked
package org.npairs.python;

import org.jspecify.annotations.NullMarked;
