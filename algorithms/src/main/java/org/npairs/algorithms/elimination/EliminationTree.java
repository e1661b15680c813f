package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Topology;

/**
 * The forest in which a vertex's parent is the first of its neighbours to be eliminated after it, shortcuts included.
 * Every edge joins a vertex to one of its ancestors. The tree knows the size of every layer before any is made.
 *
 * <p>A vertex's heads are its neighbours above it, and the heads of its children. As sets of depths they are a few
 * words of bits, so they are found twice: to count them, and to store them.
 */
public final class EliminationTree {
    /** The most that finding the tree takes for a vertex, on and off the heap. */
    public static final int PEAK_BYTES_PER_VERTEX = 12 * Integer.BYTES;

    private final CsrGraph graph;
    private final Workers workers;
    private final int[] vertices;
    private final int[] ends;
    private final IntArray parents;
    private final IntArray degrees;
    private final IntArray depthOfVertex;
    private final Census census;
    private int height;

    /** Makes the tree of an undirected graph whose vertices are eliminated in this order. */
    public EliminationTree(CsrGraph graph, IntArray order, Workers workers, MemoryScope scope) {
        this.graph = graph;
        this.workers = workers;
        int n = graph.vertexCount();
        vertices = new int[n];
        ends = new int[n];
        parents = IntArray.unfilled(n, scope);
        degrees = IntArray.unfilled(n, scope);
        depthOfVertex = IntArray.unfilled(n, scope);
        try (MemoryScope temporary = scope.child()) {
            layOut(order, new Adoption(graph, order, temporary), temporary);
        }
        forAllHeads((heads, place) -> degrees.set(place, heads.cardinality()));
        census = new Census(ends, parents::get, degrees::get);
    }

    /** The largest child comes first, so a path from a root is a few runs of places. */
    private void layOut(IntArray order, Adoption byRank, MemoryScope temporary) {
        IntArray places = IntArray.unfilled(vertices.length, temporary);
        IntArray nextChild = IntArray.unfilled(vertices.length, temporary);
        for (int rank = vertices.length - 1, nextRoot = 0; rank >= 0; rank--) {
            int above = byRank.parent(rank);
            int size = byRank.size(rank);
            int parent = above == NONE ? NONE : places.get(above);
            int place;
            if (above == NONE) {
                place = nextRoot;
                nextRoot += size;
            } else {
                boolean isFirst = size == byRank.largestChild(above) && ends[parent + 1] == 0;
                place = isFirst ? parent + 1 : nextChild.getAndAdd(above, size);
            }
            places.set(rank, place);
            nextChild.set(rank, place + 1 + byRank.largestChild(rank));
            vertices[place] = order.get(rank);
            ends[place] = place + size;
            parents.set(place, parent);
            int depth = above == NONE ? 0 : depthOfVertex.get(order.get(above)) + 1;
            depthOfVertex.set(order.get(rank), depth);
            height = Math.max(height, depth + 1);
        }
    }

    public Census census() {
        return census;
    }

    public Topology topology(MemoryScope scope) {
        Topology topology = Topology.unfilled(new Topology.Subtrees(vertices, ends), census.arcCount(), height, scope);
        long firstArc = 0;
        for (int place = 0; place < vertices.length; place++) {
            topology.setNode(place, vertices[place], parents.get(place), firstArc);
            firstArc += degrees.get(place);
        }
        forAllHeads((heads, place) -> {
            long arc = topology.firstArc(place);
            for (int head = heads.nextSetBit(0); head >= 0; head = heads.nextSetBit(head + 1)) {
                topology.setHead(arc++, head);
            }
        });
        return topology;
    }

    private void forAllHeads(ObjIntConsumer<BitSet> visitor) {
        int[] roots = Branches.roots(ends);
        BitSet[] handedUp = new BitSet[roots.length];
        workers.forEach(roots.length, () -> {
            BitSet[] sets = newSets();
            return i -> {
                climb(roots[i], ends[roots[i]], sets, visitor);
                handedUp[i] = sets[depthAt(roots[i])];
                sets[depthAt(roots[i])] = new BitSet();
            };
        });
        BitSet[] sets = newSets();
        int done = vertices.length;
        for (int i = roots.length - 1; i >= 0; done = roots[i--]) {
            climb(ends[roots[i]], done, sets, visitor);
            sets[depthAt(roots[i])].or(handedUp[i]);
        }
        climb(0, done, sets, visitor);
    }

    /** Makes sets in which the vertex at each depth collects its heads, one place further on. */
    private BitSet[] newSets() {
        BitSet[] sets = new BitSet[height + 1];
        Arrays.setAll(sets, depth -> new BitSet());
        return sets;
    }

    private int depthAt(int place) {
        return depthOfVertex.get(vertices[place]);
    }

    private void climb(int from, int to, BitSet[] sets, ObjIntConsumer<BitSet> visitor) {
        for (int place = to - 1; place >= from; place--) {
            visit(place, sets, visitor);
        }
    }

    private void visit(int place, BitSet[] sets, ObjIntConsumer<BitSet> visitor) {
        int vertex = vertices[place];
        int depth = depthOfVertex.get(vertex);
        BitSet heads = sets[depth + 1];
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            // Neighbours below fall on the vertex's own bit, which is cleared anyway.
            heads.set(Math.min(depth, depthOfVertex.get(graph.head(arc))));
        }
        heads.clear(depth);
        visitor.accept(heads, place);
        sets[depth].or(heads);
        heads.clear();
    }
}
