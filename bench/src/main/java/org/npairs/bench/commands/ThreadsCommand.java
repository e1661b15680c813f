package org.npairs.bench.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import org.npairs.bench.measuring.Workload;
import org.npairs.bench.measuring.WrongAnswerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "threads", description = "Compares --threads threads with one, in the build and in the batch.")
public final class ThreadsCommand extends RaceCommand {
    private record Comparison(Result one, Result many) {}

    @Parameters(paramLabel = "GRAPH", arity = "1..*", description = GRAPHS)
    private List<String> graphs = List.of();

    @Override
    void run() throws IOException, InterruptedException {
        List<Comparison> rows = new ArrayList<>();
        for (String graph : graphs) {
            rows.add(compare(workload(graph, SOURCES_FOR_CHECKING)));
        }
        String many = rules().threads() + " threads";
        out().println(new MarkdownTable<Comparison>()
                .column("Graph", c -> c.one.graphName())
                .column("Build, 1 thread", c -> Units.time(c.one.buildSeconds()))
                .column(many, c -> Units.time(c.many.buildSeconds()))
                .column("Speed-up", c -> Units.times(c.one.buildSeconds() / c.many.buildSeconds()))
                .column("Batch, a pair, 1 thread", c -> Units.time(c.one.secondsPerPair()))
                .column(many, c -> Units.time(c.many.secondsPerPair()))
                .column("Speed-up", c -> Units.times(c.one.secondsPerPair() / c.many.secondsPerPair()))
                .render(rows));
    }

    private Comparison compare(Workload workload) throws IOException, InterruptedException {
        Race race = newRace();
        race.run(workload, List.of(OracleContender.defaults()), rules().withThreads(1));
        race.run(workload, List.of(OracleContender.defaults()), rules());
        List<Result> results = race.results();
        if (results.size() < 2) {
            throw new IOException("npairs did not finish, so there is nothing to compare");
        }
        double[] one = results.get(0).figures().job().answers();
        double[] many = results.get(1).figures().job().answers();
        int both = Math.min(one.length, many.length);
        if (!Arrays.equals(one, 0, both, many, 0, both)) {
            throw new WrongAnswerException("The answers on " + workload.source().name() + " depend on the threads");
        }
        return new Comparison(results.get(0), results.get(1));
    }
}
