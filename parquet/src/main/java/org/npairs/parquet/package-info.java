/**
 * Parquet for {@code npairs-io}, which finds this package as a service; applications call nothing here. Apache Parquet
 * decodes and encodes metadata and values. Its reader of whole files needs Hadoop, so the pages are fetched here.
 */
@NullMarked
package org.npairs.parquet;

import org.jspecify.annotations.NullMarked;
