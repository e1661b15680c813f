package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.output.ListedVertices;

/**
 * Reads and writes lists of pairs.
 *
 * <pre>{@code
 * try (PairFile pairs = PairFiles.reader(graph.names()).open(Path.of("pairs.csv"))) {
 *     AnswerWriter answers = pairs.answers(System.out);
 *     for (PairBatch batch = pairs.next(65536); batch != null; batch = pairs.next(65536)) {
 *         double[] distances = new double[batch.sources().length];
 *         oracle.distances(batch.sources(), batch.targets(), distances);
 *         answers.write(batch, distances, null, null);
 *     }
 *     answers.finish();
 * }
 * }</pre>
 */
public final class PairFiles {
    private PairFiles() {}

    /** Returns a reader of pairs of these vertices. Their graph must stay open while pairs are read and answered. */
    public static PairReader reader(VertexNames names) {
        return new PairReader(names);
    }

    /** Returns the vertex of an id as a list of pairs may spell it, such as 12.0 for 12, or {@link VertexNames#NOT_FOUND}. */
    public static int vertexOf(VertexNames names, String id) {
        return new VertexLookup(names).find(id);
    }

    /** Returns a writer of the answers to batches made by {@link PairBatch#of}. */
    public static AnswerWriter answers(VertexNames names, OutputStream out) {
        return new AnswerWriter(new CsvOutput(out, names), List.of(), false);
    }

    /** Returns such a writer for any format. */
    public static AnswerWriter answers(VertexNames names, OutputStream out, OutputFormat format) throws IOException {
        return new AnswerWriter(format.answerRows(out, names), List.of(), false);
    }

    /**
     * Returns a writer of a table with a row for each source and a column for each target. Its batches must hold every
     * such pair, source by source. It has no place for lower bounds or paths.
     *
     * @throws IllegalArgumentException for Parquet
     */
    public static AnswerWriter square(
            VertexNames names, int[] sources, int[] targets, OutputStream out, OutputFormat format) {
        return new AnswerWriter(
                format.squareRows(out, names, ListedVertices.of(sources), ListedVertices.of(targets)),
                List.of(),
                false);
    }

    /**
     * Returns a writer of the answers to the matrix of two lists' {@link VertexList#vertices()}, with a row for each cell.
     * Kept columns are called {@code source_NAME} and {@code target_NAME}.
     */
    public static AnswerWriter matrix(
            VertexNames names, VertexList sources, VertexList targets, OutputStream out, OutputFormat format)
            throws IOException {
        return AnswerWriter.ofMatrix(format.answerRows(out, names), sources.rows, targets.rows);
    }

    /**
     * Like {@link #matrix}, with a row for each source and a column for each target, and no place for kept columns.
     *
     * @throws IllegalArgumentException for Parquet
     */
    public static AnswerWriter squareMatrix(
            VertexNames names, VertexList sources, VertexList targets, OutputStream out, OutputFormat format) {
        return AnswerWriter.ofMatrix(
                format.squareRows(out, names, sources.rows, targets.rows), sources.rows, targets.rows);
    }

    /** Returns a writer of a CSV list with the header {@code source,target}. */
    public static PairWriter writer(VertexNames names, OutputStream out) {
        return new PairWriter(new CsvOutput(out, names));
    }

    /** Returns such a writer for CSV or Parquet. */
    public static PairWriter writer(VertexNames names, OutputStream out, OutputFormat format) throws IOException {
        return new PairWriter(format.rows(out, names));
    }
}
