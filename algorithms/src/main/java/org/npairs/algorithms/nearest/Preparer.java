package org.npairs.algorithms.nearest;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.npairs.Request;
import org.npairs.Sweep;
import org.npairs.algorithms.elimination.Census;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Answerer;
import org.npairs.algorithms.search.LabelSearch;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;

/** Takes the cheapest {@link Way}. Costs are nanoseconds of one core, from the counts of a few searches; no clock is asked. */
public final class Preparer {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int SAMPLES = 8;
    private static final int SOURCES_PER_SAMPLE = 16;

    /** Up to this count, labels cost so few searches of the graph that balls are not worth a sample. */
    private static final int FEW_LABELS = 4;

    private static final double NANOS_PER_BALL_LABEL = 120;
    private static final double NANOS_PER_CELL = 3;
    private static final double NANOS_PER_SEARCH = 300;
    private static final double NANOS_PER_OLD_LABEL_QUERY = 500;

    /** A table may take this much, or as much for each vertex, so that memory does not follow a large answer. */
    private static final long TABLE_BYTES = 256 << 20;

    private static final long TABLE_BYTES_PER_VERTEX = 256;

    /** Finds a method for matrices that takes less than some nanoseconds, and builds its index if it needs one. */
    public interface Matrices {
        Optional<BiConsumer<Request, double[]>> within(Request matrix, double nanos);
    }

    private final Reach reach;
    private final CsrGraph graph;
    private final @Nullable ExactIndex index;
    private final Matrices matrices;
    private final MemoryScope scope;
    private final Workers workers;
    private final long tableBytes;

    /** With an index, {@code matrices} is its own. */
    public Preparer(Reach reach, @Nullable ExactIndex index, Matrices matrices, MemoryScope scope, Workers workers) {
        this.reach = reach;
        this.index = index;
        this.matrices = matrices;
        this.scope = scope;
        this.workers = workers;
        graph = reach.graph();
        tableBytes = Math.min(
                scope.budget().available(), Math.max(TABLE_BYTES, TABLE_BYTES_PER_VERTEX * graph.vertexCount()));
    }

    /** Prepares for these sources; or, without any, for queries without end, which repay any table that fits. */
    public Prepared cheapest(int @Nullable [] sources) {
        if (reach.targets().length == 0 || (sources != null && sources.length == 0)) {
            return forced(Way.SEARCH);
        }
        double labels = NearTable.bytesOfNearest(reach) <= (double) tableBytes
                ? LabelSearch.nanos(graph, reach.count(), (double) graph.vertexCount() * reach.count())
                : NEVER;
        BallSearch.Places places = new BallSearch.Places(reach);
        double search = sources == null ? NEVER : searchNanos(sources, places, labels);
        boolean triesBalls = (reach.count() > FEW_LABELS || labels == NEVER) && search > ballsAtLeast();
        double balls = triesBalls ? ballNanos(Math.min(search, labels)) : NEVER;
        Optional<Prepared> byMatrix = sources == null
                ? Optional.empty()
                : byMatrix(sources, places, search, Math.min(search, Math.min(labels, balls)));
        if (byMatrix.isPresent()) {
            return byMatrix.get();
        }
        Optional<NearTable> table = balls < Math.min(search, labels)
                ? NearTable.ofBalls(reach, tableBytes, scope, workers)
                : Optional.empty();
        if (table.isPresent()) {
            return of(Way.BALLS, table.get());
        }
        if (labels < search) {
            return forced(Way.LABELS);
        }
        // No table is taken, and what a matrix was last compared with may have been one.
        int[] asked = sources != null ? sources : everyVertex();
        double alone = sources != null ? search : searchNanos(asked, places, NEVER);
        boolean asksAgain = sources == null ? index != null : balls < search;
        return (asksAgain ? byMatrix(asked, places, alone, alone) : Optional.<Prepared>empty())
                .orElseGet(() -> new Prepared(Way.SEARCH, finders(places, alone / asked.length), null));
    }

    /** Takes one way whatever it costs. */
    public Prepared forced(Way way) {
        return switch (way) {
            case LABELS -> of(way, NearTable.ofNearest(reach, scope, workers));
            case BALLS ->
                of(way, NearTable.ofBalls(reach, Long.MAX_VALUE, scope, workers).orElseThrow());
            case SEARCH -> new Prepared(way, finders(new BallSearch.Places(reach), 0), null);
            case MATRIX ->
                new Prepared(
                        way,
                        finders(new BallSearch.Places(reach), NEVER),
                        matrices.within(Batch.matrix(reach, everyVertex()), NEVER)
                                .orElseThrow());
        };
    }

    private static Prepared of(Way way, NearTable table) {
        return new Prepared(way, () -> table, null);
    }

    private int[] everyVertex() {
        int[] vertices = new int[graph.vertexCount()];
        Arrays.setAll(vertices, vertex -> vertex);
        return vertices;
    }

    private Supplier<Finder> finders(BallSearch.Places places, double nanosOfSearch) {
        Reach asked = reach;
        ExactIndex exact = index;
        return exact != null && pairNanos() * asked.targets().length < nanosOfSearch
                ? () -> new PairFinder(asked, Answerer.of(exact, Sweep.FULL))
                : () -> new BallSearch(asked, places);
    }

    private double pairNanos() {
        return index instanceof TreeIndex tree ? tree.queryNanos() : NANOS_PER_OLD_LABEL_QUERY;
    }

    /** The sample ends early once it shows that the searches would take longer than a rival. */
    private double searchNanos(int[] sources, BallSearch.Places places, double rival) {
        BallSearch search = new BallSearch(reach, places);
        Found found = new Found(reach.count(), reach.radius());
        int samples = Math.min(SAMPLES, 1 + sources.length / SOURCES_PER_SAMPLE);
        int taken = 0;
        while (taken < samples && search.nanos() * sources.length / samples <= rival) {
            workers.checkIn();
            found.clear();
            search.find(sources[Math.floorMod(Hashes.mix(++taken), sources.length)], found);
        }
        return (NANOS_PER_SEARCH + search.nanos() / taken) * sources.length;
    }

    private double ballsAtLeast() {
        return 2 * NANOS_PER_SEARCH * reach.targets().length + 20.0 * graph.vertexCount();
    }

    private double ballNanos(double rival) {
        int targets = reach.targets().length;
        TargetBall ball = new TargetBall(reach);
        int samples = Math.min(SAMPLES, targets);
        long[] members = {0};
        double nanos = 0;
        for (int sample = 0; sample < samples; sample++) {
            workers.checkIn();
            ball.visit((int) ((long) sample * targets / samples), (target, vertex, length) -> members[0]++);
            double labelCount = (double) members[0] * targets / samples;
            nanos = ballsAtLeast() + 2 * ball.nanos() * targets / samples + NANOS_PER_BALL_LABEL * labelCount;
            if (nanos > rival || NearTable.bytesOfBalls(reach, labelCount) > (double) tableBytes) {
                return NEVER;
            }
        }
        return nanos;
    }

    private Optional<Prepared> byMatrix(int[] sources, BallSearch.Places places, double search, double rival) {
        Request matrix = Batch.matrix(reach, sources);
        double left = rival - NANOS_PER_CELL * (double) matrix.size();
        return left > 0 && mayTakeLess(matrix, left)
                ? matrices.within(matrix, left)
                        .map(method -> new Prepared(Way.MATRIX, finders(places, search / sources.length), method))
                : Optional.empty();
    }

    /** Without an index this only says whether to ask the planner, which may spend the time of an order on its answer. */
    private boolean mayTakeLess(Request matrix, double nanos) {
        if (index == null) {
            int searches = Math.min(matrix.sources().length, matrix.targets().length);
            return nanos > Math.min(2 * TreeCost.orderNanos(graph), searches * TreeSearch.nanosOfWhole(graph));
        }
        if (pairNanos() * (double) matrix.size() < nanos) {
            return true;
        }
        return index instanceof TreeIndex tree
                && nanos > TreeSearch.nanosOfWhole(graph)
                && new TreeCost(
                                        Census.of(tree.tree().topology()),
                                        tree.tree().metric().laneBytes(),
                                        graph.isDirected() ? 2 : 1)
                                .batchNanos(matrix)
                        < nanos;
    }
}
