package org.npairs.algorithms.nearest;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.CsrGraph;

/** A search from one vertex that stops at the radius, or once enough targets are certain. Its scratch grows and stays. */
final class BallSearch implements Finder, TreeSearch.Goal {
    private static final int NONE = -1;

    /** So many unsettled targets are looked at for each step of the search, which keeps that from taking longer. */
    private static final int LOOKS_PER_STEP = 16;

    private final Reach reach;
    private final Places places;
    private final TreeSearch search;
    private final boolean weighted;
    private final double scale;
    private final double scaledRadius;
    private final int[] root = new int[1];
    private final IntArrayList unsettled = new IntArrayList(64, NONE);
    private int seen;
    private int settled;
    private int looks;

    /** The targets at each vertex, as linked lists. All threads may share it. */
    static final class Places {
        private final int[] first;
        private final int[] next;

        Places(Reach reach) {
            first = new int[reach.graph().vertexCount()];
            next = new int[reach.targets().length];
            Arrays.fill(first, NONE);
            for (int target = next.length - 1; target >= 0; target--) {
                next[target] = first[reach.targets()[target]];
                first[reach.targets()[target]] = target;
            }
        }
    }

    BallSearch(Reach reach, Places places) {
        this.reach = reach;
        this.places = places;
        CsrGraph graph = reach.outward();
        search = new TreeSearch(graph);
        weighted = graph.isWeighted();
        scale = reach.scale();
        scaledRadius = reach.scaledRadius();
    }

    /** Returns the longest distance that is certain. A bucket has not been scanned when its radius is told; a level has. */
    static double known(double radius, boolean weighted) {
        return weighted ? Math.nextDown(radius) : radius;
    }

    @Override
    public void find(int source, Found found) {
        root[0] = source;
        seen = Integer.MAX_VALUE;
        search.run(root, this);
        double known = known(search.radius(), weighted);
        for (int i = 0; i < search.reachedCount(); i++) {
            int vertex = search.reached(i);
            for (int target = places.first[vertex];
                    target != NONE && search.distance(vertex) <= known;
                    target = places.next[target]) {
                found.offer(target, search.distance(vertex) / scale);
            }
        }
    }

    @Override
    public boolean isMetWithin(double radius) {
        double known = known(radius, weighted);
        if (seen > search.reachedCount()) {
            // The search starts, or starts again.
            seen = 0;
            settled = 0;
            looks = 0;
            unsettled.clear();
        }
        for (; seen < search.reachedCount(); seen++) {
            looks += LOOKS_PER_STEP;
            for (int target = places.first[search.reached(seen)]; target != NONE; target = places.next[target]) {
                unsettled.addInt(reach.targets()[target]);
            }
        }
        looks += LOOKS_PER_STEP;
        if (settled + unsettled.size() >= reach.count() && looks >= unsettled.size()) {
            looks = 0;
            for (int i = unsettled.size() - 1; i >= 0; i--) {
                if (search.distance(unsettled.getInt(i)) <= known) {
                    unsettled.fastUnorderedRemove(i);
                    settled++;
                }
            }
        }
        return known >= scaledRadius || settled >= reach.count();
    }

    double nanos() {
        return search.nanos();
    }
}
