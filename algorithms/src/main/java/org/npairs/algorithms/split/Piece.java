package org.npairs.algorithms.split;

/** Bytes that only this package reads, and the block, hub or vertex that they belong to. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written once made.
public record Piece(int key, byte[] bytes) {}
