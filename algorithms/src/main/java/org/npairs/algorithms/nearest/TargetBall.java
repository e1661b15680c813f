package org.npairs.algorithms.nearest;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.TreeSearch;

/** Lists the vertices that have a target within the radius, by a search from it. For one thread. */
final class TargetBall {
    interface Visitor {
        void visit(int target, int vertex, double scaledLength);
    }

    private final Reach reach;
    private final TreeSearch search;

    TargetBall(Reach reach) {
        this.reach = reach;
        search = new TreeSearch(reach.inward());
    }

    static void visitAll(Reach reach, Workers workers, Visitor visitor) {
        workers.forEach(reach.targets().length, () -> {
            TargetBall ball = new TargetBall(reach);
            return target -> ball.visit(target, visitor);
        });
    }

    void visit(int target, Visitor visitor) {
        double limit = reach.scaledRadius();
        boolean weighted = reach.graph().isWeighted();
        search.run(new int[] {reach.targets()[target]}, radius -> BallSearch.known(radius, weighted) >= limit);
        for (int i = 0; i < search.reachedCount(); i++) {
            int vertex = search.reached(i);
            if (search.distance(vertex) <= limit) {
                visitor.visit(target, vertex, search.distance(vertex));
            }
        }
    }

    double nanos() {
        return search.nanos();
    }
}
