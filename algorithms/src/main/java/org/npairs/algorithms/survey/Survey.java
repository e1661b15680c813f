package org.npairs.algorithms.survey;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.contraction.Contractor;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.Components;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LengthArray;

/** A graph, and what one breadth-first pass tells about it: its kind, the size of its distances, and a local order. */
public final class Survey {
    /** Below this, sums of a few distances are exact in a double. */
    public static final double LARGEST_EXACT_DISTANCE = 0x1p50;

    /** Social and web graphs are at most this many times log2(n) hops deep; roads and meshes are far deeper. */
    private static final double SMALL_WORLD_DEPTH = 2.5;

    /** A step of 64 searches run as one costs about a quarter of one plain search, so they gain up to this depth. */
    private static final int SHALLOW_DEPTH = 255;

    private final CsrGraph graph;
    private final boolean mayContract;
    private final Components components;
    private final Workers workers;
    private final MemoryScope scope;
    private final int[] order;
    private final int[] componentStarts;
    private Renumbering renumbering = Renumbering.NONE;
    private Components userComponents;
    private WeightUnit unit = WeightUnit.AS_GIVEN;
    private int largestComponent;
    private int startOfLargest;
    private int depthOfLargest;
    private double longestTreePath;
    private @Nullable Contraction contraction;

    /** Surveys a graph. Its contraction, if anyone asks for it, is kept in {@code scope}. */
    public Survey(CsrGraph graph, Components components, Workers workers, MemoryScope scope) {
        this.graph = graph;
        mayContract = Contractor.canGain(graph);
        this.components = components;
        userComponents = components;
        this.workers = workers;
        this.scope = scope;
        order = new int[graph.vertexCount()];
        componentStarts = new int[components.count() + 1];
        boolean[] seen = new boolean[order.length];
        double[] treePaths = new double[order.length];
        Lookahead lookahead = new Lookahead(graph);
        for (int root = 0, component = 0; root < order.length; root++) {
            if (!seen[root]) {
                visit(component++, root, seen, treePaths, lookahead);
            }
        }
    }

    /** Surveys a user's graph, with decimal weights counted in their last decimal. */
    public static Survey of(GraphStore graph, Workers workers, MemoryScope scope) {
        if (graph.isDirected()) {
            throw new IllegalArgumentException(
                    "The paper's index, whole or partitioned, holds on undirected graphs only. Use exact labels.");
        }
        Survey survey = new Survey(graph.csr().inLastDecimal(), graph.components(), workers, scope);
        survey.unit = new WeightUnit(graph.csr().decimalScale(), 0);
        return survey;
    }

    /** Returns the survey of a copy in {@code copyScope} that is numbered for a quick build, in its own unit or one that rounds. */
    public Survey renumbered(WeightUnit copyUnit, ArcCopy.Filter filter, MemoryScope copyScope) {
        return new Survey(this, new Renumbering(LocalOrder.of(this)), copyUnit, filter, copyScope);
    }

    private Survey(Survey user, Renumbering renumbering, WeightUnit unit, ArcCopy.Filter filter, MemoryScope scope) {
        this.renumbering = renumbering;
        this.scope = scope;
        workers = user.workers;

        graph = renumbering.apply(user.graph, unit, filter, workers, scope);
        mayContract = Contractor.canGain(graph);
        components = user.components.renumbered(renumbering.userVertices(), scope);
        userComponents = user.components;
        // The new numbers keep each component together, and are as local an order as any.
        order = IntStream.range(0, user.order.length).toArray();
        componentStarts = user.componentStarts;
        this.unit = unit;
        largestComponent = user.largestComponent;
        startOfLargest = user.startOfLargest;
        depthOfLargest = user.depthOfLargest;
        longestTreePath = unit.rounds()
                ? Math.ceil(user.longestTreePath * unit.scale() * (1 + unit.inflation()) * (1 + 1e-6))
                : user.longestTreePath;
    }

    /** Reads what {@link #writeTo} wrote of a {@link #renumbered} survey. */
    public Survey(Manifest.Cursor cursor, Workers workers, MemoryScope scope) throws IOException {
        graph = CsrGraph.readFrom(cursor);
        mayContract = Contractor.canGain(graph);
        components = Components.readFrom(cursor);
        this.workers = workers;
        this.scope = scope;
        userComponents = Components.readFrom(cursor);
        renumbering = new Renumbering(new IntArray(cursor.nextRegion()).toArray());
        order = IntStream.range(0, graph.vertexCount()).toArray();
        componentStarts = new IntArray(cursor.nextRegion()).toArray();
        largestComponent = cursor.nextInt(0, order.length);
        depthOfLargest = cursor.nextInt(0, order.length);
        unit = WeightUnit.readFrom(cursor);
        longestTreePath = cursor.nextDouble();
        contraction = cursor.nextFlag() ? Contraction.readFrom(cursor) : null;
    }

    /** Lists the graph and all that is known of it, for another process. Copies go into {@code temporary}. */
    public void writeTo(Manifest manifest, MemoryScope temporary) {
        graph.writeTo(manifest);
        components.writeTo(manifest);
        userComponents.writeTo(manifest);
        manifest.add(IntArray.copyOf(renumbering.userVertices(), temporary).bytes());
        manifest.add(IntArray.copyOf(componentStarts, temporary).bytes());
        manifest.add(largestComponent).add(depthOfLargest);
        unit.writeTo(manifest);
        manifest.add(longestTreePath).add(contraction != null);
        if (contraction != null) {
            contraction.writeTo(manifest, temporary);
        }
    }

    private void visit(int component, int root, boolean[] seen, double[] treePaths, Lookahead lookahead) {
        int start = componentStarts[component];
        int tail = start;
        order[tail++] = root;
        seen[root] = true;
        int depth = 0;
        for (int head = start, levelEnd = tail; head < tail; head++) {
            if (head == levelEnd) {
                depth++;
                levelEnd = tail;
            }
            lookahead.beforeReading(order, head, tail);
            int vertex = order[head];
            longestTreePath = treePaths[head] > longestTreePath ? treePaths[head] : longestTreePath;
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                int next = graph.head(arc);
                if (!seen[next]) {
                    seen[next] = true;
                    treePaths[tail] = treePaths[head] + graph.weight(arc);
                    order[tail++] = next;
                }
            }
        }
        componentStarts[component + 1] = tail;
        if (tail - start > largestComponent) {
            largestComponent = tail - start;
            startOfLargest = start;
            depthOfLargest = depth;
        }
    }

    public CsrGraph graph() {
        return graph;
    }

    public WeightUnit unit() {
        return unit;
    }

    /** Returns what the user's weights were multiplied by. */
    public double scale() {
        return unit.scale();
    }

    public Renumbering renumbering() {
        return renumbering;
    }

    /** Returns the components by the user's numbers. */
    public Components userComponents() {
        return userComponents;
    }

    public Components components() {
        return components;
    }

    public int threadCount() {
        return workers.count();
    }

    public int vertexCount() {
        return order.length;
    }

    /** Returns the vertex at a place of the breadth-first order, in which neighbours in the graph come close. */
    public int vertexAt(int place) {
        return order[place];
    }

    public int[] verticesAt(int fromPlace, int toPlace) {
        return Arrays.copyOfRange(order, fromPlace, toPlace);
    }

    /** Returns the first place of a component; it ends where the next starts. */
    public int componentStart(int component) {
        return componentStarts[component];
    }

    public int startOfLargestComponent() {
        return startOfLargest;
    }

    public int largestComponent() {
        return largestComponent;
    }

    public boolean isSmallWorld() {
        return depthOfLargest <= SMALL_WORLD_DEPTH * Math.log(Math.max(1, largestComponent)) / Math.log(2);
    }

    /** Returns whether the graph is unweighted, and no component is too deep for its searches to run as one. */
    public boolean isShallow() {
        return !graph.isWeighted() && longestTreePath <= SHALLOW_DEPTH;
    }

    /** Returns whether the end of a random edge has, on average, over twice the mean degree. */
    public boolean hasHubs() {
        double squares = 0;
        for (int v = 0; v < order.length; v++) {
            double degree = graph.degree(v);
            squares += degree * degree;
        }
        return squares * order.length > 2 * Math.pow((double) graph.arcCount(), 2);
    }

    /** Returns whether distances are whole numbers that add up without rounding. */
    public boolean isExact() {
        return graph.weights().whole() && 2 * longestTreePath < LARGEST_EXACT_DISTANCE;
    }

    /** Returns a value that no finite distance exceeds, however it is rounded. */
    public double longestDistance() {
        return (isExact() ? 2 : 3) * longestTreePath;
    }

    /** Returns how far rounding can move the difference of two distances. */
    public double roundingSlack() {
        return isExact() ? 0 : longestDistance() * (order.length + 64.0) * Math.ulp(1.0);
    }

    public int laneBytes() {
        return LengthArray.laneBytes(longestDistance(), isExact());
    }

    /** Returns whether the graph has enough vertices of low degree to try a contraction on. */
    public boolean mayContract() {
        return mayContract;
    }

    /** Returns whether the graph is deep and has no thin parts, as grids, meshes and point clouds in few dimensions. */
    public boolean isMesh() {
        return !isSmallWorld() && !mayContract;
    }

    public Contraction contraction() {
        if (contraction == null) {
            contraction = Contractor.contract(graph, longestDistance(), workers, scope);
        }
        return contraction;
    }
}
