package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.npairs.VertexNames;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.output.NpyOutput;
import org.npairs.io.output.RowOutput;
import org.npairs.io.output.SquareOutput;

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

    /** Returns a writer of the answers to batches made by {@link PairBatch#of}. */
    public static AnswerWriter answers(VertexNames names, OutputStream out) {
        return new AnswerWriter(new CsvOutput(out, names), List.of(), false);
    }

    /** Returns such a writer for CSV or Parquet. */
    public static AnswerWriter answers(VertexNames names, OutputStream out, OutputFormat format) throws IOException {
        return new AnswerWriter(format.rows(out, names), List.of(), false);
    }

    /**
     * Returns a writer of a table with a row for each source and a column for each target. Its batches must hold every
     * such pair, source by source. It has no place for lower bounds or paths.
     *
     * @throws IllegalArgumentException for Parquet
     */
    public static AnswerWriter square(
            VertexNames names, int[] sources, int[] targets, OutputStream out, OutputFormat format) {
        if (format == OutputFormat.PARQUET) {
            throw new IllegalArgumentException("A square table is written as CSV or .npy, not as Parquet.");
        }
        RowOutput table =
                format == OutputFormat.NPY ? new NpyOutput(out, names, sources.length) : new CsvOutput(out, names);
        return new AnswerWriter(new SquareOutput(table, sources, targets), List.of(), false);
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
