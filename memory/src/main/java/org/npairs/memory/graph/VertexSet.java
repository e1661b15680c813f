package org.npairs.memory.graph;

import java.util.stream.IntStream;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** A fixed set of vertices off the heap, one bit each. */
public record VertexSet(Region bits) {
    public static VertexSet of(int vertexCount, IntStream members, MemoryScope scope) {
        Region bits = scope.allocate((vertexCount + 7L) / 8);
        members.forEach(v -> bits.putByte(v >>> 3, bits.getByte(v >>> 3) | (1 << (v & 7))));
        return new VertexSet(bits);
    }

    public boolean contains(int vertex) {
        return (bits.getByte(vertex >>> 3) & (1 << (vertex & 7))) != 0;
    }
}
