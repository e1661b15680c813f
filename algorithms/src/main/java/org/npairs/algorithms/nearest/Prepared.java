package org.npairs.algorithms.nearest;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.npairs.Request;

/**
 * A method that is ready. All threads may share it.
 *
 * @param finders makes one for a thread's single sources
 * @param matrices answers a matrix exactly, if that is how batches go
 */
public record Prepared(
        Way way, Supplier<Finder> finders, @Nullable BiConsumer<Request, double[]> matrices) {}
