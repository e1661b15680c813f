package org.npairs.verify;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;

/**
 * Seeded pairs with their true distances, for measuring stretch. Sources come from the largest strong component, and
 * every target can be reached.
 *
 * <p>Each source costs one search, so pairs come in runs that share a source; the searches use the fork-join pool of
 * the calling thread. Pairs at distance 0 have no stretch and are left out, so a sample may be smaller than asked for,
 * or empty.
 */
public final class PairSample {
    private static final int NEAREST_RANK = 4;
    private static final int FARTHEST_RANK = 4096;

    private record Pair(int source, int target, double distance) {}

    private final List<Pair> pairs;

    private PairSample(List<Pair> pairs) {
        this.pairs = pairs;
    }

    /** Draws sources and targets uniformly. Most such pairs are far apart. */
    public static PairSample random(Graph graph, int sources, int targetsPerSource, long seed) {
        int[] members = largestComponent(graph);
        return sample(members, sources, targetsPerSource, seed, (source, random) -> {
            double[] distances = new double[graph.vertexCount()];
            try (ExactSearch search = ExactSearch.on(graph)) {
                search.distancesFrom(source, distances);
            }
            return random.ints(targetsPerSource, 0, members.length)
                    .mapToObj(i -> new Pair(source, members[i], distances[members[i]]))
                    .toList();
        });
    }

    /** Draws sources uniformly, and as each target the r-th closest vertex, with r log-uniform from 4 to 4096. */
    public static PairSample near(Graph graph, int sources, int targetsPerSource, long seed) {
        return sample(largestComponent(graph), sources, targetsPerSource, seed, (source, random) -> {
            TextbookSearch search = new TextbookSearch(graph, source, FARTHEST_RANK);
            int[] byRank = shuffleTies(search.settled(), search.distances(), random);
            return random.doubles(targetsPerSource)
                    .mapToInt(share ->
                            (int) (NEAREST_RANK * StrictMath.pow((double) FARTHEST_RANK / NEAREST_RANK, share)))
                    .map(rank -> byRank[Math.min(rank, byRank.length - 1)])
                    .mapToObj(target -> new Pair(source, target, search.distances()[target]))
                    .toList();
        });
    }

    private static PairSample sample(
            int[] members,
            int sources,
            int targetsPerSource,
            long seed,
            BiFunction<Integer, SplittableRandom, List<Pair>> pairsFrom) {
        if (sources < 0 || targetsPerSource < 0) {
            throw new IllegalArgumentException(
                    "Cannot sample " + sources + " sources with " + targetsPerSource + " targets each");
        }
        long[] seeds = new SplittableRandom(seed)
                .longs(members.length == 0 ? 0 : sources)
                .toArray();
        return new PairSample(Arrays.stream(seeds)
                .parallel()
                .mapToObj(SplittableRandom::new)
                .flatMap(random -> pairsFrom.apply(members[random.nextInt(members.length)], random).stream())
                .filter(pair -> pair.distance > 0)
                .toList());
    }

    /** Without this, the order of the search would favour some of the many equally distant vertices. */
    private static int[] shuffleTies(int[] order, double[] distances, SplittableRandom random) {
        int firstTied = 0;
        for (int i = 1; i < order.length; i++) {
            if (distances[order[i]] > distances[order[firstTied]]) {
                firstTied = i;
            }
            int other = random.nextInt(firstTied, i + 1);
            int vertex = order[i];
            order[i] = order[other];
            order[other] = vertex;
        }
        return order;
    }

    private static int[] largestComponent(Graph graph) {
        int[] sizes = new int[graph.strongComponentCount()];
        for (int v = 0; v < graph.vertexCount(); v++) {
            sizes[graph.strongComponent(v)]++;
        }
        int largest = IntStream.range(0, sizes.length).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
        return IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.strongComponent(v) == largest)
                .toArray();
    }

    /** Returns the number of pairs. */
    public int size() {
        return pairs.size();
    }

    /** Returns a new array with the source of each pair. */
    public int[] sources() {
        return pairs.stream().mapToInt(Pair::source).toArray();
    }

    /** Returns a new array with the target of each pair. */
    public int[] targets() {
        return pairs.stream().mapToInt(Pair::target).toArray();
    }

    /** Returns a new array with the true distance of each pair, positive and finite. */
    public double[] distances() {
        return pairs.stream().mapToDouble(Pair::distance).toArray();
    }
}
