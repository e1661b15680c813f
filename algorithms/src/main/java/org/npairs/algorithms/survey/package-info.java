/** Finds out what kind of graph it is, and copies it into the form that is quickest to build on. */
@NullMarked
package org.npairs.algorithms.survey;

import org.jspecify.annotations.NullMarked;
