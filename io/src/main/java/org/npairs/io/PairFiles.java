package org.npairs.io;

import java.io.OutputStream;
import java.util.List;
import org.npairs.VertexNames;
import org.npairs.io.output.CsvOutput;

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
        return new AnswerWriter(new CsvOutput(out, names), List.of());
    }

    /** Returns a writer of a CSV list with the header {@code source,target}. */
    public static PairWriter writer(VertexNames names, OutputStream out) {
        return new PairWriter(new CsvOutput(out, names));
    }
}
