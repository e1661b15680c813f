package org.npairs.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/**
 * Gathers a DataFrame of undirected edges, or of arcs, into a graph on the driver, from which an oracle is built as from any other.
 *
 * <p>The rows are read twice: once for the ids, and once, a partition at a time, for the edges. Vertices are numbered
 * in the order of their ids, so the graph does not depend on how the rows are ordered or partitioned. The ids are
 * numeric if both columns are of an integer type, and text otherwise.
 */
public final class SparkGraphs {
    private SparkGraphs() {}

    /** Like {@link #fromEdges(Dataset, String, String, String)}, with every edge of weight 1. */
    public static Graph fromEdges(Dataset<?> edges, String sourceColumn, String targetColumn) {
        return gather(edges, Ids.column(edges, sourceColumn), Ids.column(edges, targetColumn), lit(1), false);
    }

    /**
     * Returns the graph of these edges, which the caller closes. Of parallel edges the lightest stays.
     *
     * @throws IllegalArgumentException if a row holds a null, or a negative, infinite or NaN weight
     */
    public static Graph fromEdges(Dataset<?> edges, String sourceColumn, String targetColumn, String weightColumn) {
        return gather(
                edges,
                Ids.column(edges, sourceColumn),
                Ids.column(edges, targetColumn),
                edges.col(weightColumn),
                false);
    }

    /** Like {@link #fromArcs(Dataset, String, String, String)}, with every arc of weight 1. */
    public static Graph fromArcs(Dataset<?> arcs, String sourceColumn, String targetColumn) {
        return gather(arcs, Ids.column(arcs, sourceColumn), Ids.column(arcs, targetColumn), lit(1), true);
    }

    /** Like {@link #fromEdges(Dataset, String, String, String)}, but each row leads from its source to its target only. */
    public static Graph fromArcs(Dataset<?> arcs, String sourceColumn, String targetColumn, String weightColumn) {
        return gather(
                arcs, Ids.column(arcs, sourceColumn), Ids.column(arcs, targetColumn), arcs.col(weightColumn), true);
    }

    private static Graph gather(Dataset<?> table, Column source, Column target, Column weight, boolean directed) {
        boolean numeric = Stream.of(source, target).allMatch(id -> Ids.isInteger(Ids.typeOf(table, id)));
        DataType idType = numeric ? DataTypes.LongType : DataTypes.StringType;
        Dataset<Row> edges = table.select(
                source.cast(idType).as("u"),
                target.cast(idType).as("v"),
                weight.cast(DataTypes.DoubleType).as("weight"));
        Dataset<Row> ids =
                edges.select(explode(array(col("u"), col("v")))).na().drop().distinct();
        try (GraphBuilder builder = Graphs.builder()) {
            ToIntFunction<Object> vertexOf = numeric ? numberIds(ids, builder) : numberNames(ids, builder);
            EdgeVisitor sink = directed ? builder.directed()::arc : builder::edge;
            for (Iterator<Row> rows = edges.toLocalIterator(); rows.hasNext(); ) {
                addEdge(rows.next(), vertexOf, sink);
            }
            return builder.build();
        }
    }

    private static ToIntFunction<Object> numberIds(Dataset<Row> ids, GraphBuilder builder) {
        long[] sorted = ids.as(Encoders.LONG()).collectAsList().stream()
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
        builder.ids(sorted);
        return id -> Arrays.binarySearch(sorted, (Long) id);
    }

    private static ToIntFunction<Object> numberNames(Dataset<Row> ids, GraphBuilder builder) {
        String[] sorted =
                ids.as(Encoders.STRING()).collectAsList().stream().sorted().toArray(String[]::new);
        builder.names(List.of(sorted));
        return id -> Arrays.binarySearch(sorted, id);
    }

    private static void addEdge(Row edge, ToIntFunction<Object> vertexOf, EdgeVisitor sink) {
        if (edge.anyNull()) {
            throw new IllegalArgumentException(
                    "The edge " + edge + " holds a null. Fill it in, or drop such rows with na().drop().");
        }
        double weight = edge.getDouble(2);
        if (!(weight >= 0 && weight <= Graph.MAX_WEIGHT)) {
            throw new IllegalArgumentException("The edge " + edge + " needs a weight from 0 to " + Graph.MAX_WEIGHT);
        }
        int u = vertexOf.applyAsInt(edge.get(0));
        int v = vertexOf.applyAsInt(edge.get(1));
        if (u < 0 || v < 0) {
            throw new IllegalArgumentException(
                    "The edge " + edge
                            + " was not there when the ids were read. Call localCheckpoint() on rows that change between reads.");
        }
        sink.visit(u, v, weight);
    }
}
