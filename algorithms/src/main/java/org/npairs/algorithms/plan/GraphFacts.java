package org.npairs.algorithms.plan;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.elimination.EliminationTree;
import org.npairs.algorithms.elimination.GraphShape;
import org.npairs.algorithms.elimination.LengthUnits;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.order.Dissection;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/**
 * What is known of a graph. Each fact is a count that is taken when it is first asked for, since the dearer ones are
 * wasted on a short job, and it depends on neither a clock nor the threads. The build goes on from the same facts.
 */
public final class GraphFacts implements AutoCloseable {
    /** This small a part of a graph is cheap to cut first. */
    private static final int WHOLE_PER_BALL = 16;

    /** No cut through the ball is followed further than this: the whole would take hours. */
    private static final int LARGEST_CUT_OF_BALL = 4000;

    private static final int HIGHEST_DEGREE_COUNTED = 1 << 10;

    /** A prediction from the ball may be this many times too high. */
    private static final double PREDICTION_ERROR = 1.2;

    private final GraphStore graph;
    private final Workers workers;
    private final MemoryScope surveyScope;

    /** The planner holds the tree to the limit by its stated size, before it asks for it. */
    private final MemoryScope treeScope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE));

    private @Nullable GraphShape graphShape;
    private double expectedCut = Double.NaN;
    private @Nullable EliminationTree tree;
    private int largestCutTried = -1;

    /** Whatever the survey goes on to make, for the paper's index, is kept in a child of {@code scope}. */
    public GraphFacts(GraphStore graph, Workers workers, MemoryScope scope) {
        this.graph = graph;
        this.workers = workers;
        surveyScope = scope.child();
    }

    GraphStore graph() {
        return graph;
    }

    int threads() {
        return workers.count();
    }

    GraphShape graphShape() {
        if (graphShape == null) {
            graphShape = graph.isDirected()
                    ? GraphShape.ofDirected(graph, workers, treeScope)
                    : GraphShape.ofUndirected(graph, Survey.of(graph, workers, surveyScope));
        }
        return graphShape;
    }

    /** Returns the survey of the graph without its directions. */
    Survey survey() {
        return graphShape().survey();
    }

    LengthUnits units() {
        return graphShape().units();
    }

    /** Returns the bytes of the graph and its survey. */
    long baseBytes() {
        long shape = graph.isDirected() ? survey().graph().sizeInBytes() : 0;
        return graph.sizeInBytes() + shape + (long) Integer.BYTES * graph.csr().vertexCount();
    }

    long orderBytes() {
        return TreeCost.orderBytes(survey().graph(), threads());
    }

    /**
     * Returns roughly how wide the graph is, from one cut through a ball. A cut that is a power of
     * the ball's size is taken to be the same power of the whole: a half on surfaces, two thirds in solids.
     */
    private double expectedCut() {
        if (Double.isNaN(expectedCut)) {
            expectedCut = Math.max(expectedCut(ball()), survey().hasHubs() ? expectedCut(bestConnected()) : 0);
        }
        return expectedCut;
    }

    private double expectedCut(int[] part) {
        int cut = Dissection.firstCut(survey().graph(), part, LARGEST_CUT_OF_BALL, workers, treeScope);
        double power = StrictMath.log(Math.max(1, cut)) / StrictMath.log(Math.max(2, part.length));
        return cut > LARGEST_CUT_OF_BALL
                ? Double.POSITIVE_INFINITY
                : StrictMath.pow(survey().largestComponent(), power);
    }

    /** A ball in a social graph is nearly a tree. What cannot be cut there is the core of high degree. */
    private int[] bestConnected() {
        CsrGraph shape = survey().graph();
        int[] counts = new int[HIGHEST_DEGREE_COUNTED + 1];
        for (int v = 0; v < shape.vertexCount(); v++) {
            counts[Math.min(HIGHEST_DEGREE_COUNTED, shape.degree(v))]++;
        }
        int degree = HIGHEST_DEGREE_COUNTED;
        for (int taken = counts[degree];
                degree > 0 && taken + counts[degree - 1] <= shape.vertexCount() / WHOLE_PER_BALL; ) {
            taken += counts[--degree];
        }
        int least = degree;
        return IntStream.range(0, shape.vertexCount())
                .filter(v -> shape.degree(v) >= least)
                .limit(shape.vertexCount() / WHOLE_PER_BALL)
                .toArray();
    }

    private int[] ball() {
        Survey survey = survey();
        int start = survey.startOfLargestComponent();
        int end = start;
        long arcs = Math.min(Dissection.MOST_ARCS, survey.graph().arcCount()) / WHOLE_PER_BALL;
        while (end - start < survey.largestComponent() / WHOLE_PER_BALL && arcs > 0) {
            arcs -= survey.graph().degree(survey.vertexAt(end++));
        }
        return survey.verticesAt(start, end);
    }

    /** Returns the costs of an elimination hierarchy, unless it would take a larger cut than this. */
    Optional<TreeCost> hierarchy(int largestCut) {
        CsrGraph shape = survey().graph();
        if (tree == null
                && largestCut > largestCutTried
                && Math.max(shape.vertexCount(), shape.arcCount()) <= Dissection.MOST_ARCS) {
            largestCutTried = largestCut;
            try (MemoryScope temporary = treeScope.child()) {
                tree = Dissection.order(
                                shape, survey().verticesAt(0, shape.vertexCount()), largestCut, workers, temporary)
                        .map(order -> new EliminationTree(shape, order, workers, treeScope))
                        .orElse(null);
            }
        }
        return knownHierarchy();
    }

    Optional<TreeCost> knownHierarchy() {
        return Optional.ofNullable(tree)
                .map(found -> new TreeCost(found.census(), units().laneBytes(), units().ways()));
    }

    /** Returns the least width that the ball or a failed order leaves possible. */
    double leastCut() {
        return Math.max(TreeCost.WIDTH_PER_CUT * (largestCutTried + 1), expectedCut() / PREDICTION_ERROR);
    }

    double likelyCut() {
        return PREDICTION_ERROR * leastCut();
    }

    EliminationTree tree() {
        return Objects.requireNonNull(tree);
    }

    /** Frees the tree, and the shape of a directed graph. */
    void dropTree() {
        tree = null;
        treeScope.close();
    }

    @Override
    public void close() {
        dropTree();
        surveyScope.close();
    }
}
