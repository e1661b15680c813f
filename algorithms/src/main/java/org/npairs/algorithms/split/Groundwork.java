package org.npairs.algorithms.split;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.npairs.Guarantee;
import org.npairs.VertexNames;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.paper.MemoryEstimate;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.steps.Heights;
import org.npairs.algorithms.steps.Hubs;
import org.npairs.algorithms.steps.Landmarks;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.steps.RowFill;
import org.npairs.algorithms.steps.Step;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.file.IndexReader;
import org.npairs.memory.file.IndexWriter;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.NameTable;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The small part of a build that every task reads (graph, hierarchy and heights), and the steps that tasks take on it.
 * Threads may share one. A step runs on its caller, and gives the same bytes in whatever order its pieces arrive.
 *
 * <pre>
 * clusters ---- by block ---+--- tableParts --- by hub --- TableRows.merge ---+--- the rows of H
 *                           |                                                 |
 *                           |                                             RowLimits
 *                           |                                                 |
 * landmarks --- by block ---+-------------------------------------------------+--- vertexRecords</pre>
 *
 * <p>{@link JoinQuery} answers from the records and the rows.
 */
public final class Groundwork implements AutoCloseable {
    /** A pool of one starts no thread. */
    static final Workers CALLER_ONLY = new Workers(new ForkJoinPool(1));

    /** Gives a block some tens of megabytes of the index. */
    private static final double WORK_PER_BLOCK = 4e6;

    final LayerDesign plan;
    final Heights[] heights;
    final Hubs hubs;
    final Landmarks landmarks;
    final VertexBlocks blocks;

    private final NameTable names;
    private final MemoryScope scope;

    private Groundwork(LayerDesign plan, Heights[] heights, VertexBlocks blocks, NameTable names, MemoryScope scope) {
        this.plan = plan;
        this.heights = heights;
        this.blocks = blocks;
        this.names = names;
        this.scope = scope;
        hubs = new Hubs(plan.survey(), plan.hierarchy(), vertex -> true);
        landmarks = plan.landmarks();
    }

    static Groundwork lay(
            LayerDesign plan, NameTable names, int leastBlocks, BuildProgress progress, MemoryScope scope) {
        Heights[] heights = new LayerBuilder(plan, progress, scope).heights();
        if (RowFill.usesContraction(plan.survey())) {
            // Made here once, and not by every process.
            plan.survey().contraction();
        }
        int blockCount = Math.max(leastBlocks, blocksThatFitTasks(plan));
        return new Groundwork(
                plan, heights, new VertexBlocks(plan.survey().graph(), heights, blockCount, scope), names, scope);
    }

    private static int blocksThatFitTasks(LayerDesign plan) {
        int n = plan.survey().vertexCount();
        double work = (n + plan.survey().graph().arcCount() / 2.0)
                * MemoryEstimate.expectedBunch(plan.hierarchy().sizes());
        return (int) Math.min(n, work / WORK_PER_BLOCK);
    }

    void save(Path file) throws IOException {
        Manifest manifest = new Manifest().needsVersion(2);
        plan.survey().writeTo(manifest, scope);
        Region levels = scope.allocateUnfilled(plan.survey().vertexCount());
        for (int v = 0; v < levels.size(); v++) {
            levels.putByte(v, plan.hierarchy().level(v));
        }
        manifest.add(levels).add(heights.length);
        for (Heights level : heights) {
            level.writeTo(manifest);
        }
        manifest.add(plan.rowUnit());
        blocks.writeTo(manifest);
        names.writeTo(manifest);
        IndexWriter.write(manifest, file);
    }

    /** Verifies and maps a file that {@link SplitBuild#layGroundwork} of the same release wrote. */
    public static Groundwork open(Path file) throws IOException {
        MemoryScope scope = newScope();
        try (IndexReader reader = new IndexReader(file, scope)) {
            reader.verifySections();
            Survey survey = new Survey(reader, CALLER_ONLY, scope);
            Region stored = reader.nextRegion();
            byte[] levels = new byte[survey.vertexCount()];
            for (int v = 0; v < levels.length; v++) {
                levels[v] = (byte) stored.getByte(v);
            }
            Heights[] heights = new Heights[reader.nextInt(1, Guarantee.MAX_K)];
            Hierarchy hierarchy = new Hierarchy(heights.length, levels, survey.components());
            for (int level = 0; level < heights.length; level++) {
                heights[level] = new Heights(survey, reader);
            }
            LayerDesign plan = new LayerDesign(
                    survey,
                    hierarchy,
                    new Landmarks(survey, hierarchy),
                    Set.of(Step.VERTEX, Step.HEAVY_EDGE),
                    reader.nextDouble());
            return new Groundwork(plan, heights, new VertexBlocks(reader), NameTable.readFrom(reader), scope);
        } catch (IOException | RuntimeException | Error e) {
            scope.close();
            throw e;
        }
    }

    /** A task is kept small by the size of its slice, and not by a budget. */
    static MemoryScope newScope() {
        return new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
    }

    Outline outline(Settings settings) {
        return new Outline(
                settings.k(),
                settings.hierarchy(),
                settings.sweep(),
                settings.seed(),
                hubs.count(),
                blocks.count(),
                new LandmarkColumns(this).sliceCount());
    }

    /** Grows the clusters of one of {@code sliceCount} even shares of every level. The pieces are keyed by block. */
    public Stream<Piece> clusters(int slice, int sliceCount) {
        return new ClusterPieces(this).of(slice, sliceCount);
    }

    /** Searches from a slice of the landmarks. The pieces are keyed by block. The caller closes the stream. */
    public Stream<Piece> landmarks(int slice) {
        return new LandmarkColumns(this).search(slice);
    }

    /** Returns what the vertices of a block add to the rows of H, keyed by hub, from all its pieces of clusters. */
    public List<Piece> tableParts(int block, List<byte[]> clusters) {
        try (MemoryScope temporary = newScope()) {
            return new BlockClusters(this, block, clusters, temporary).tableParts();
        }
    }

    /** Returns the record of each vertex of a block, keyed by its number in {@link #names()}. */
    public List<Piece> vertexRecords(int block, List<byte[]> clusters, List<byte[]> columns, RowLimits limits) {
        try (MemoryScope temporary = newScope()) {
            return VertexRecord.ofBlock(
                    this, block, new BlockClusters(this, block, clusters, temporary), columns, limits);
        }
    }

    public VertexNames names() {
        return names;
    }

    /** Unmaps the file. No step may be running. */
    @Override
    public void close() {
        scope.close();
    }
}
