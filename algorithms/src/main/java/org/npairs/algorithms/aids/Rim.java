package org.npairs.algorithms.aids;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.BidirectionalDijkstra;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Rounding;
import org.npairs.algorithms.search.Terrain;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.Lanes;
import org.npairs.memory.store.LandmarkRows;

/**
 * Landmarks on the rim of a graph, and rows of two bytes a lane for them.
 *
 * <p>A landmark on many shortest paths gives good upper bounds. A good lower bound needs one that lies behind an end, so
 * these are picked farthest first. Components share the columns. In a directed graph all landmarks of a component lie
 * in its largest strong component, and a row has lanes each way: see {@link RowGuide}.
 */
public final class Rim {
    public static final int LANE_BYTES = Short.BYTES;

    /** The lanes of the narrowest row. */
    public static final int STRIP = 16;

    private static final int SAMPLED_PAIRS = 24;

    private final GraphStore store;
    private final CsrGraph graph;
    private final Components components;
    private final Workers workers;

    /** For each component, a busy vertex of its largest strong component. */
    private final int[] seeds;

    private final boolean[] isLarge;
    private final double unit;

    /** Prepares rows for a store's graph, with its weights in the unit of the index. Smaller components get none. */
    public Rim(GraphStore store, CsrGraph graph, int fewestVertices, Workers workers) {
        this.store = store;
        this.graph = graph;
        this.workers = workers;
        components = store.components();
        Components strong = store.strongComponents();
        int[] sizes = new int[strong.count()];
        IntStream.range(0, graph.vertexCount()).forEach(v -> sizes[strong.of(v)]++);
        seeds = bestOfEach(v -> true, v -> sizes[strong.of(v)] - 1.0 / (2 + graph.degree(v)));
        isLarge = new boolean[seeds.length];
        for (int component = 0; component < seeds.length; component++) {
            isLarge[component] = sizes[strong.of(seeds[component])] >= fewestVertices;
        }
        double outwards = farthest(new TreeSearch(graph));
        double longest = outwards + (graph.isDirected() ? farthest(new TreeSearch(graph.reversed())) : outwards);
        // The largest lane stands for no path.
        double finest = longest * (1 + Rounding.MARGIN) / (double) (Lanes.largest(LANE_BYTES) - 1);
        unit = Rounding.isExact(graph, longest)
                ? (finest <= 1 ? 0 : Math.ceil(finest))
                : Math.max(Double.MIN_NORMAL, finest);
    }

    /** Returns false where paths run over hubs, so that no landmark lies behind an end. */
    public static boolean mayGuide(Survey survey) {
        return !(survey.isSmallWorld() && survey.hasHubs());
    }

    /** Returns the guide for rows that this class has made. */
    public static RowGuide guide(LandmarkRows rows, CsrGraph graph) {
        // Rounding up moves a lane by less than the unit, and sums of real weights by a tiny share of all its units.
        double ofSums = Rounding.MARGIN * (double) Lanes.largest(LANE_BYTES);
        return new RowGuide(rows, graph.isDirected(), rows.unit() * (1 + ofSums), 1);
    }

    private double farthest(TreeSearch tree) {
        tree.run(seeds);
        return IntStream.range(0, tree.reachedCount())
                .mapToDouble(i -> tree.distance(tree.reached(i)))
                .max()
                .orElse(0);
    }

    /**
     * Returns for each lane the landmark of each component. In a directed graph, distances are measured from vertices that
     * are far to leave, and to those that are far to reach.
     */
    public int[][] farthestFirst(int count) {
        int[][] lanes = new int[count * ways()][];
        workers.forEach(ways(), () -> way -> {
            TreeSearch search = new TreeSearch(way == 0 ? graph.reversed() : graph);
            search.run(seeds);
            for (int lane = way * count; lane < (way + 1) * count; lane++) {
                lanes[lane] = bestOfEach(this::isCandidate, search::distance);
                if (lane == way * count) {
                    search.run(lanes[lane]);
                } else {
                    search.add(lanes[lane]);
                }
            }
        });
        return lanes;
    }

    private int ways() {
        return graph.isDirected() ? 2 : 1;
    }

    /** Returns lanes of the landmarks with the most paths through them, the same each way. */
    int[][] busiest(int count) {
        CsrGraph reversed = graph.reversed();
        double[] paths = new double[graph.vertexCount()];
        Arrays.setAll(paths, v -> (double) graph.degree(v) * reversed.degree(v));
        int[][] columns = new int[count * ways()][];
        for (int column = 0; column < count; column++) {
            columns[column] = bestOfEach(this::isCandidate, v -> paths[v]);
            columns[columns.length - count + column] = columns[column];
            Arrays.stream(columns[column]).forEach(v -> paths[v] = -1);
        }
        return columns;
    }

    private boolean isCandidate(int vertex) {
        int component = components.of(vertex);
        return isLarge[component] && store.strongComponents().connect(vertex, seeds[component]);
    }

    private int[] bestOfEach(IntPredicate allowed, IntToDoubleFunction score) {
        int[] best = new int[components.count()];
        double[] scores = new double[best.length];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        for (int v = 0; v < graph.vertexCount(); v++) {
            int component = components.of(v);
            if (score.applyAsDouble(v) > scores[component] && allowed.test(v)) {
                scores[component] = score.applyAsDouble(v);
                best[component] = v;
            }
        }
        return IntStream.range(0, best.length)
                .filter(component -> scores[component] > Double.NEGATIVE_INFINITY)
                .map(component -> best[component])
                .toArray();
    }

    /** Measures the rows of a multiple of {@link #STRIP} lanes each way. */
    public LandmarkRows rows(int[][] lanes, MemoryScope scope) {
        int count = graph.vertexCount() == 0 ? 0 : lanes.length / ways();
        LandmarkRows rows = LandmarkRows.allocate(graph.vertexCount(), count * ways(), LANE_BYTES, unit, scope);
        for (int way = 0; way < ways(); way++) {
            int first = way * count;
            CsrGraph searched = way == 0 ? graph : graph.reversed();
            workers.forEach(count, () -> {
                TreeSearch tree = new TreeSearch(searched);
                return lane -> {
                    tree.run(lanes[first + lane]);
                    rows.setColumn(first + lane, tree::distance);
                };
            });
        }
        return rows;
    }

    /** Returns whether the rows save a sample of searches more than they cost. Where hops are few, they point nowhere. */
    public boolean guidesWell(LandmarkRows rows) {
        PairSearch plain = PairSearch.on(graph, null);
        PairSearch guided = new BidirectionalDijkstra(new Terrain(graph, null, null, false), guide(rows, graph));
        for (int sample = 0; sample < SAMPLED_PAIRS && graph.vertexCount() > 0; sample++) {
            workers.checkIn();
            int source = Math.floorMod(Hashes.mix(1, sample), graph.vertexCount());
            int target = Math.floorMod(Hashes.mix(2, sample), graph.vertexCount());
            if (source != target && store.mayReach(source, target)) {
                plain.shorten(source, target, Double.POSITIVE_INFINITY, 1);
                guided.shorten(source, target, Double.POSITIVE_INFINITY, 1);
            }
        }
        return guided.nanos() < plain.nanos();
    }
}
