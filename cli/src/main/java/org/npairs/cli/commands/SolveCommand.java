package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.npairs.cli.job.AnswerJob;
import org.npairs.cli.job.PairList;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.PairOptions;
import org.npairs.cli.options.SolveOptions;
import org.npairs.cli.streams.Destination;
import org.npairs.io.GraphFile;
import org.npairs.io.PairFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = {
            "Answer a list of pairs on a graph.",
            "Writes source,target,distance: one row for each pair, in order."
        },
        footer = {
            "  npairs solve roads.gr.gz pairs.csv -o distances.csv",
            "  npairs solve edges.csv trips.csv --weight-column minutes --keep-columns",
            "  npairs solve edges.csv trips.csv --tolerance 1.1 --bounds --paths",
            "  echo 'Harbour,Stadium' | npairs solve examples/metro.csv - --within 15"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class SolveCommand extends AnsweringCommand {

    @Parameters(index = "0", paramLabel = "GRAPH", description = "A graph file, compressed or not, or '-'.")
    private Path graphFile;

    @Parameters(
            index = "1",
            paramLabel = "PAIRS",
            description = "A file with a source and a target on each row, or '-'.")
    private Path pairFile;

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private SolveOptions building = new SolveOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @ArgGroup(validate = false, heading = PairOptions.HEADING)
    private PairOptions listing = new PairOptions();

    @Override
    public void run() throws IOException {
        checkAnswers();
        building.check(this);
        willRead(graphFile, pairFile);
        try (Destination out = output.open(this);
                GraphFile file = reading.read(graphFile, this);
                PairFile pairs = listing.open(
                        pairFile, rows.applyTo(PairOptions.readerFor(file, reading, console())), console())) {
            new AnswerJob(this, new PairList(pairs, file.graph().vertexCount()), pairs.answers(out, out.format()), out)
                    .solve(building.builder(file.graph(), reading, sweeping, this), building.allowsSearch());
        }
    }
}
