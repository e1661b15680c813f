/**
 * What {@code npairs-io} asks of those who extend it: {@code npairs-parquet} provides a {@link
 * org.npairs.io.spi.TableFormat}, and the Spark job a {@link org.npairs.io.spi.Source} and its own words for a {@link
 * org.npairs.io.spi.Remedy}.
 */
@NullMarked
package org.npairs.io.spi;

import org.jspecify.annotations.NullMarked;
