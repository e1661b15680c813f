package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.cli.job.AnswerJob;
import org.npairs.cli.job.PairQueue;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.MatrixOptions;
import org.npairs.cli.options.PairOptions;
import org.npairs.cli.options.SolveOptions;
import org.npairs.cli.streams.Destination;
import org.npairs.io.GraphFile;
import org.npairs.io.PairBatch;
import org.npairs.io.PairReader;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "matrix",
        description = {"Answer every source against every target.", "Writes the same rows as 'solve', source by source."
        },
        footer = {
            "  npairs matrix roads.npairs depots.txt customers.txt -o matrix.csv",
            "  npairs matrix examples/metro.csv examples/stations.csv --exact"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class MatrixCommand extends AnsweringCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A graph or a saved index.")
    private Path file;

    @Parameters(index = "1", paramLabel = "SOURCES", description = "A file with one vertex on each row, or '-'.")
    private Path sourceFile;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TARGETS", description = "Likewise. Default: the sources.")
    private @Nullable Path targetFile;

    @ArgGroup(validate = false, heading = MatrixOptions.HEADING)
    private MatrixOptions lists = new MatrixOptions();

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private SolveOptions building = new SolveOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        asking.check(this);
        building.check(this);
        lists.check(this);
        willRead(file, sourceFile, targetFile);
        try (Destination out = open(output.file)) {
            if (isIndex(file)) {
                try (DistanceOracle oracle = opening.open(file, sweeping, this)) {
                    job(oracle.graph(), PairOptions.readerFor(oracle.graph(), console()), out)
                            .answerFrom(oracle);
                }
            } else {
                try (GraphFile read = reading.read(file, this)) {
                    job(read.graph(), PairOptions.readerFor(read, reading, console()), out)
                            .solve(
                                    read.graph(),
                                    building.builder(read.graph(), reading, sweeping, this),
                                    building.allowsSearch(),
                                    false);
                }
            }
        }
    }

    private AnswerJob job(Graph graph, PairReader reader, Destination out) throws IOException {
        int[] sources = lists.sources(sourceFile, reader, console());
        int[] targets = targetFile == null ? sources : lists.targets(targetFile, reader, console());
        return new AnswerJob(
                this,
                new Cells(sources, targets, asking.paths),
                lists.writer(graph.names(), sources, targets, out),
                out);
    }

    /** The cells of the matrix, row after row, made as they are asked for. */
    private static final class Cells implements PairQueue.Source {
        /** An index shares work among the cells of a batch that is many whole rows. */
        private static final int CELLS_PER_BATCH = 1 << 20;

        private final int[] sources;
        private final int[] targets;
        private final boolean withPaths;
        private long cell;

        Cells(int[] sources, int[] targets, boolean withPaths) {
            this.withPaths = withPaths;
            this.sources = sources;
            this.targets = targets;
        }

        @Override
        public @Nullable PairBatch next(int mostRows) {
            int wholeRows = CELLS_PER_BATCH - CELLS_PER_BATCH % Math.max(1, Math.min(CELLS_PER_BATCH, targets.length));
            int count = (int) Math.min(withPaths ? mostRows : wholeRows, (long) sources.length * targets.length - cell);
            int[] from = new int[count];
            int[] to = new int[count];
            for (int i = 0; i < count; i++, cell++) {
                from[i] = sources[(int) (cell / targets.length)];
                to[i] = targets[(int) (cell % targets.length)];
            }
            return count == 0 ? null : PairBatch.of(from, to);
        }
    }
}
