package org.npairs.algorithms.steps;

import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.search.Frontier;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryLists;

/**
 * Grows clusters on one thread: a search from the hub that enters only the vertices whose bunch holds it.
 *
 * <p>Every vertex on a shortest path from a hub to a member of its cluster is a member too, so the search is exact and
 * never looks past the cluster's own edges. The same holds among the vertices that have the hub as their pivot.
 */
public final class ClusterSearch {
    private final CsrGraph graph;
    private final Hierarchy hierarchy;
    private final boolean vertexStep;
    private final boolean edgeStep;
    private final Hubs hubs;
    private final Heights[] heights;
    private final double longestFringe;
    private final Frontier frontier;
    private final SparseLengths cluster;
    private final SparseLengths fringe;
    private final Lookahead lookahead;

    /** The members of the cluster: its border from the front, and the others from the back. */
    private final int[] settled;

    private long scannedBytes;
    private int borderSize;
    private int innerStart;

    public ClusterSearch(LayerDesign plan, Hubs hubs, Heights[] heights) {
        graph = plan.survey().graph();
        hierarchy = plan.hierarchy();
        vertexStep = plan.hasVertexStep();
        edgeStep = plan.hasEdgeStep();
        this.hubs = hubs;
        this.heights = heights;
        longestFringe = Clusters.longestFringe(plan, heights);
        frontier = Frontier.forDistances(graph);
        cluster = new SparseLengths(graph.vertexCount());
        fringe = new SparseLengths(edgeStep ? graph.vertexCount() : 0);
        lookahead = new Lookahead(graph);
        settled = new int[graph.vertexCount()];
    }

    /** Writes the clusters of a range of hubs, the first as the list {@code firstList}, and returns the arcs scanned. */
    public long run(int fromHub, int toHub, int firstList, Clusters.Writer out) {
        scannedBytes = 0;
        for (int hub = fromHub; hub < toHub; hub++) {
            int list = firstList + hub - fromHub;
            int centre = hubs.vertex(hub);
            int level = hierarchy.level(centre);
            grow(centre, level);
            out.borderSizes().set(list, borderSize);
            writeMembers(list, centre, heights[level], out.members());
            out.fringes().begin(list, fringe.count());
            for (int i = 0; i < fringe.count(); i++) {
                out.fringes().add(BunchStore.key(fringe.item(i), false), fringe.get(fringe.item(i)));
            }
            cluster.clear();
            fringe.clear();
        }
        return scannedBytes / graph.arcBytes();
    }

    private void grow(int centre, int level) {
        frontier.clear();
        lookahead.restart();
        borderSize = 0;
        innerStart = settled.length;
        frontier.push(centre, 0);
        cluster.lower(centre, 0);
        while (!frontier.isEmpty()) {
            lookahead.beforePopping(cluster, frontier);
            double distance = frontier.leastKey();
            int vertex = frontier.pop();
            if (distance == cluster.get(vertex)) {
                boolean leadsOut = scan(vertex, distance, centre, heights[level], heights[level + 1]);
                boolean onBorder = leadsOut || hierarchy.level(vertex) >= level || !vertexStep;
                settled[onBorder ? borderSize++ : --innerStart] = vertex;
            }
        }
    }

    /** Enters the neighbours that are members, and returns whether there may be any that is not. */
    private boolean scan(int vertex, double distance, int centre, Heights own, Heights above) {
        boolean isPivot = own.height(vertex) == distance && own.pivot(vertex) == centre;
        boolean leadsOut = false;
        scannedBytes += graph.firstArc(vertex + 1) - graph.firstArc(vertex);
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = graph.head(arc);
            double further = distance + graph.weight(arc);
            double limit = above.height(head);
            if (further < limit || (isPivot && further == limit && own.pivot(head) == centre)) {
                if (cluster.lower(head, further)) {
                    frontier.push(head, further);
                }
            } else if (!leadsOut) {
                leadsOut = cluster.get(head) == Double.POSITIVE_INFINITY;
            }
        }
        return leadsOut;
    }

    private void writeMembers(int list, int centre, Heights own, EntryLists.Writer memberWriter) {
        memberWriter.begin(list, cluster.count());
        for (int i = 0; i < cluster.count(); i++) {
            int member = settled[i < borderSize ? i : innerStart + i - borderSize];
            double distance = cluster.get(member);
            boolean pivot = member == centre || (own.height(member) == distance && own.pivot(member) == centre);
            memberWriter.add(BunchStore.key(member, pivot), distance);
            if (pivot && i < borderSize && edgeStep) {
                extendFringe(member);
            }
        }
    }

    /** The vertex step at y covers a y inside the cluster, and the landmark rows cover a y that is a landmark. */
    private void extendFringe(int x) {
        double height = cluster.get(x);
        for (long arc = graph.firstArc(x), end = graph.firstArc(x + 1); arc < end; arc += graph.arcBytes()) {
            int y = graph.head(arc);
            double length = height + graph.weight(arc);
            boolean covered = vertexStep && cluster.get(y) < Double.POSITIVE_INFINITY;
            if (!covered && !hierarchy.isLandmark(y) && length <= longestFringe) {
                fringe.lower(y, length);
            }
        }
    }
}
