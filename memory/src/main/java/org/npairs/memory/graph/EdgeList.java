package org.npairs.memory.graph;

import java.util.ArrayList;
import java.util.List;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * Edges as they arrive, off the heap, on their way to a {@link CsrGraph}. For one thread.
 *
 * <p>Touching fresh memory is most of the cost of reading a graph, so edges are as narrow as the weights so far allow.
 *
 * <pre>edge: | u: 4 | an arc to v, as in a {@link CsrGraph} |</pre>
 */
public final class EdgeList implements AutoCloseable {
    private static final long FIRST_BLOCK_BYTES = 1 << 10;
    private static final long LARGEST_BLOCK_BYTES = 1 << 23;

    static final class Block {
        final Region bytes;
        final int arcBytes;
        long end;

        Block(Region bytes, int arcBytes) {
            this.bytes = bytes;
            this.arcBytes = arcBytes;
        }

        int edgeBytes() {
            return Integer.BYTES + arcBytes;
        }
    }

    private final MemoryScope scope;
    final List<Block> blocks = new ArrayList<>();
    private Block last;
    private long size;
    private int vertexCount;
    private boolean directed;

    public EdgeList(MemoryBudget budget) {
        scope = new MemoryScope(budget);
        last = new Block(scope.allocateUnfilled(FIRST_BLOCK_BYTES), CsrGraph.UNIT_ARC);
        blocks.add(last);
    }

    /** Adds an edge that leads both ways. Loops and parallel edges are kept here and resolved by {@link CsrBuilder}. */
    public void add(int u, int v, double weight) {
        check(u, v, weight);
        addUnchecked(u, v, weight);
        if (directed) {
            addUnchecked(v, u, weight);
        }
    }

    /** Adds an edge that leads from u to v only, and so makes the list directed. */
    public void addArc(int u, int v, double weight) {
        check(u, v, weight);
        makeDirected();
        addUnchecked(u, v, weight);
    }

    /** From now on the list holds arcs, two of them for each edge so far. */
    public void makeDirected() {
        if (!directed) {
            directed = true;
            addReversedArcs();
        }
    }

    /** Lets every arc so far lead both ways. */
    public void addReversedArcs() {
        List<Block> soFar = List.copyOf(blocks);
        last = new Block(scope.allocateUnfilled(FIRST_BLOCK_BYTES), last.arcBytes);
        blocks.add(last);
        forEach(soFar, (u, v, weight) -> addUnchecked(v, u, weight));
    }

    public boolean isDirected() {
        return directed;
    }

    static void check(int u, int v, double weight) {
        if (u < 0 || v < 0 || u >= Graph.MAX_VERTICES || v >= Graph.MAX_VERTICES) {
            throw new IllegalArgumentException("The edge (" + u + ", " + v + ") has a vertex outside 0 to "
                    + (Graph.MAX_VERTICES - 1) + ". Number the vertices from 0 and give your own ids separately.");
        }
        if (!(weight >= 0 && weight <= Graph.MAX_WEIGHT) && weight != Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException("The edge (" + u + ", " + v + ") weighs " + weight
                    + ". A weight must be a number from 0 to " + Graph.MAX_WEIGHT + ", or infinity for a closed edge.");
        }
    }

    /** Adds an edge that stands for a path of a checked graph, and so may be heavier than any of its edges.
     * One of infinite weight is closed: only its ends count. */
    public void addUnchecked(int u, int v, double weight) {
        vertexCount = Math.max(vertexCount, Math.max(u, v) + 1);
        if (weight == Double.POSITIVE_INFINITY) {
            return;
        }
        int arcBytes = Math.max(last.arcBytes, CsrGraph.arcBytesFor(weight));
        if (arcBytes > last.arcBytes || last.end + last.edgeBytes() > last.bytes.size()) {
            last = new Block(scope.allocateUnfilled(Math.min(2 * last.bytes.size(), LARGEST_BLOCK_BYTES)), arcBytes);
            blocks.add(last);
        }
        last.bytes.putInt(last.end, u);
        CsrGraph.putArc(last.bytes, arcBytes, last.end + Integer.BYTES, v, weight + 0.0); // Turns -0.0 into 0.0.
        last.end += last.edgeBytes();
        size++;
    }

    public long size() {
        return size;
    }

    /** Returns one more than the largest vertex of any edge. */
    public int vertexCount() {
        return vertexCount;
    }

    public MemoryBudget budget() {
        return scope.budget();
    }

    public boolean isWeighted() {
        return last.arcBytes != CsrGraph.UNIT_ARC;
    }

    /** Returns the size of an arc that holds any of the weights. */
    int arcBytes() {
        return last.arcBytes;
    }

    /** Visits the edges as they were added. */
    public void forEach(EdgeVisitor visitor) {
        forEach(blocks, visitor);
    }

    private static void forEach(List<Block> blocks, EdgeVisitor visitor) {
        for (Block block : blocks) {
            Region bytes = block.bytes;
            for (long at = 0; at < block.end; at += block.edgeBytes()) {
                long arc = at + Integer.BYTES;
                visitor.visit(bytes.getInt(at), bytes.getInt(arc), CsrGraph.weight(bytes, block.arcBytes, arc));
            }
        }
    }

    /** Replaces each vertex v by {@code renamed[v]}. */
    public void renumber(int[] renamed) {
        vertexCount = 0;
        for (Block block : blocks) {
            Region bytes = block.bytes;
            int largest = -1;
            for (long at = 0, end = block.end, step = block.edgeBytes(); at < end; at += step) {
                long ends = bytes.getLong(at);
                int u = renamed[(int) ends];
                int v = renamed[(int) (ends >>> Integer.SIZE)];
                bytes.putLong(at, (long) v << Integer.SIZE | u);
                largest = Math.max(largest, Math.max(u, v));
            }
            vertexCount = Math.max(vertexCount, largest + 1);
        }
    }

    @Override
    public void close() {
        scope.close();
    }
}
