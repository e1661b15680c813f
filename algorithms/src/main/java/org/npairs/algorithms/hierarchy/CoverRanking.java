package org.npairs.algorithms.hierarchy;

import java.util.Arrays;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Frontier;
import org.npairs.algorithms.search.PairHeap;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.region.MemoryScope;

/**
 * Ranks vertices by the shortest paths they cover.
 *
 * <p>The top of the ranking is greedy: grow shortest-path trees from random roots, pick the vertex with the most
 * descendants, cut its subtrees off, and repeat. A vertex's best tree does not count, or every root would win. The
 * trees span only the core of the contracted graph, which is why there can be many. Below the picks, vertices
 * rank by how many others hang from them: paths out of a neighbourhood tend to cross those, and they are spread as
 * evenly as the vertices are, which keeps bunches small.
 *
 * <p>A mesh does not contract, so it gets few trees. Its greedy picks all lie near the middle, which would leave the rim
 * with huge bunches and no lower bounds, so only half of its landmarks are picked, and the others are spread.
 */
final class CoverRanking {
    private static final int TREES_OF_MESH = 6;
    private static final int FEWEST_TREES = 16;
    private static final int MOST_TREES = 32;

    /** Beyond this many descendants, a vertex is in a large subtree by luck of the root. */
    private static final int MOST_LOCAL_DESCENDANTS = 200;

    private static final int GRAIN = 1 << 12;

    private final Survey survey;
    private final Workers workers;
    private final ContractedCore core;
    private final PathTree[] trees;

    private CoverRanking(Survey survey, long seed, Workers workers, MemoryScope scope) {
        this.survey = survey;
        this.workers = workers;
        core = new ContractedCore(survey);
        long affordable = 2L * survey.vertexCount() / Math.max(1, core.size());
        trees = new PathTree
                [survey.isMesh() ? TREES_OF_MESH : (int) Math.max(FEWEST_TREES, Math.min(MOST_TREES, affordable))];
        workers.forEach(trees.length, () -> {
            PathTree.Grower grower = new PathTree.Grower(core, scope);
            return tree -> trees[tree] = grower.grow(core.randomRoots(seed, tree));
        });
    }

    /** Returns all vertices, best first, with up to {@code picks} of each component chosen greedily. */
    static int[] of(Survey survey, int picks, long seed, Workers workers, MemoryScope scope) {
        try (MemoryScope temporary = scope.child()) {
            return Ranking.byScore(new CoverRanking(survey, seed, workers, temporary).scores(picks), seed);
        }
    }

    private int[] scores(int picks) {
        int[] scores = new int[survey.vertexCount()];
        Arrays.setAll(scores, core::mass);
        for (int member = 0; member < core.size(); member++) {
            // No member hangs from another, so a lottery by mass thins them out evenly.
            double ticket = 1 - member * Ranking.GOLDEN_SECTION % 1;
            double worth =
                    survey.isMesh() && survey.graph().isWeighted() ? traffic(member) : scores[core.vertex(member)];
            scores[core.vertex(member)] = (int) Math.min(scores.length, worth / ticket);
        }
        pick(survey.isMesh() ? picks / 2 : picks, scores);
        return scores;
    }

    /** Uneven weights make some vertices carry far more paths than their neighbours. */
    private double traffic(int member) {
        double roots = 0;
        for (PathTree tree : trees) {
            roots += Math.sqrt(Math.min(MOST_LOCAL_DESCENDANTS, tree.descendants(member)));
        }
        return roots * roots;
    }

    /** Scores the picks above all else. Coverage only falls, so it is renewed only for the member at the top. */
    private void pick(int picks, int[] scores) {
        double[] keys = new double[core.size()];
        workers.forRanges(keys.length, GRAIN, () -> (from, to) -> {
            for (int member = from; member < to; member++) {
                keys[member] = keyOf(member);
            }
        });
        Frontier candidates = new PairHeap();
        for (int member = 0; member < keys.length; member++) {
            candidates.push(member, keys[member]);
        }
        int[] picked = new int[survey.components().count()];
        for (long left = core.mostPicks(picks); left > 0; ) {
            double staleKey = candidates.leastKey();
            int member = candidates.pop();
            int component = survey.components().of(core.vertex(member));
            if (picked[component] == picks) {
                continue;
            }
            double key = keyOf(member);
            if (key > staleKey) {
                candidates.push(member, key);
            } else {
                scores[core.vertex(member)] = scores.length + picks - picked[component]++;
                left--;
                for (PathTree tree : trees) {
                    tree.cut(member);
                }
            }
        }
    }

    /** Returns a key that is the smaller the more a member covers. */
    private double keyOf(int member) {
        long sum = 0;
        int best = 0;
        for (PathTree tree : trees) {
            int descendants = tree.descendants(member);
            sum += descendants;
            best = Math.max(best, descendants);
        }
        return 1.0 / (1.0 + (double) (sum - best));
    }
}
