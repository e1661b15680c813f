package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/**
 * Turns the arcs of a shortest way into the user's edges, for one thread.
 *
 * <p>A shortcut is two arcs that meet at a middle below both ends. No middle is stored: the vertices that have arcs to
 * both ends hang together just below the lower one, so a short scan finds it, and the latest are remembered. Taking
 * the lowest keeps the two halves apart even across edges of weight zero, so the work follows the route's length.
 */
public final class Unpacking {
    private static final int REMEMBERED = 1 << 16;

    private final Topology topology;
    private final Metric metric;
    private final CsrGraph graph;
    private final TreeQuery query;
    private final int[] vertices;
    private final int[] ends;
    private final long[] rememberedArcs;
    private final int[] middles;
    private long steps;

    /** Takes the graph in the unit of the metric. */
    public Unpacking(TreeStore tree, CsrGraph graph) {
        topology = tree.topology();
        metric = tree.metric();
        this.graph = graph;
        query = new TreeQuery(tree);
        vertices = topology.subtrees().vertices();
        ends = topology.subtrees().ends();
        middles = new int[Math.min(REMEMBERED, Integer.highestOneBit(vertices.length | 1))];
        rememberedArcs = new long[middles.length];
        Arrays.fill(rememberedArcs, NONE);
    }

    /** Returns the vertices of a shortest walk, which must exist. */
    public int[] walk(int source, int target) {
        IntArrayList places = query.arcsBetween(source, target);
        IntArrayList walk = new IntArrayList();
        IntArrayList ahead = new IntArrayList();
        for (int i = places.size() - 1; i > 0; i--) {
            ahead.addInt(places.getInt(i));
        }
        walk.addInt(source);
        for (int at = places.getInt(0); !ahead.isEmpty(); ) {
            int middle = middle(at, ahead.getInt(ahead.size() - 1));
            if (middle == NONE) {
                at = ahead.removeAt(ahead.size() - 1);
                walk.addInt(vertices[at]);
            } else {
                ahead.addInt(middle);
            }
            if (walk.size() > (long) places.size() * vertices.length) {
                throw TreeQuery.damaged();
            }
        }
        return walk.toIntArray();
    }

    /** Returns the arcs and the candidates for a middle that all walks so far have looked at. */
    long steps() {
        return steps;
    }

    /** Returns the middle of the arc between two places, or {@link Topology#NONE} if it is an edge. */
    private int middle(int from, int to) {
        steps++;
        long arc = ((long) from << Integer.SIZE) | to;
        int slot = (int) Hashes.mix(arc) & (middles.length - 1);
        if (rememberedArcs[slot] != arc) {
            middles[slot] = findMiddle(from, to);
            rememberedArcs[slot] = arc;
        }
        return middles[slot];
    }

    private int findMiddle(int from, int to) {
        int fromDepth = topology.depth(from);
        int toDepth = topology.depth(to);
        double weight = from > to
                ? metric.up().get(topology.arcTo(from, toDepth))
                : metric.down().get(topology.arcTo(to, fromDepth));
        if (graph.weightBetween(vertices[from], vertices[to]) == weight) {
            return NONE;
        }
        int middle = NONE;
        for (int place = Math.max(from, to) + 1, end = ends[place - 1]; place < end; steps++) {
            long first = topology.arcTo(place, fromDepth);
            long second = first == NONE ? NONE : topology.arcTo(place, toDepth);
            if (second == NONE) {
                place = ends[place];
                continue;
            }
            if (metric.down().get(first) + metric.up().get(second) == weight) {
                middle = place;
                end = ends[place];
            }
            place++;
        }
        if (middle == NONE) {
            throw TreeQuery.damaged();
        }
        return middle;
    }
}
