package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.npairs.DistanceOracle;
import org.npairs.cli.job.AnswerJob;
import org.npairs.cli.job.PairList;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.PairOptions;
import org.npairs.cli.streams.Destination;
import org.npairs.io.PairFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = {
            "Answer a list of pairs from a saved index.",
            "The list may be of any length; rows are answered as they arrive."
        },
        footer = {
            "  npairs query roads.npairs pairs.csv -o distances.csv",
            "  npairs query roads.npairs pairs.csv --exact --paths",
            "  cut -f 2,3 trips.tsv | npairs query roads.npairs - --on-unknown blank"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class QueryCommand extends AnsweringCommand {
    @Parameters(index = "0", paramLabel = "INDEX", description = "A file from 'npairs build'.")
    private Path indexFile;

    @Parameters(
            index = "1",
            paramLabel = "PAIRS",
            description = "A file with a source and a target on each row, or '-'.")
    private Path pairFile;

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = PairOptions.HEADING)
    private PairOptions listing = new PairOptions();

    @Override
    public void run() throws IOException {
        checkAnswers();
        willRead(indexFile, pairFile);
        try (Destination out = output.open(this);
                DistanceOracle oracle = opening.open(indexFile, sweeping, this);
                PairFile pairs = listing.open(
                        pairFile, rows.applyTo(PairOptions.readerFor(oracle.graph(), console())), console())) {
            new AnswerJob(
                            this,
                            new PairList(pairs, oracle.graph().vertexCount()),
                            pairs.answers(out, out.format()),
                            out)
                    .answerFrom(oracle);
        }
    }
}
