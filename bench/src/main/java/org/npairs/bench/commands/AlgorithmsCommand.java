package org.npairs.bench.commands;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.npairs.Algorithm;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import org.npairs.bench.measuring.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "algorithms", description = "Compares the algorithms by error, build time, size and query time.")
public final class AlgorithmsCommand extends RaceCommand {
    @Parameters(paramLabel = "GRAPH", arity = "1..*", description = GRAPHS)
    private List<String> graphs = List.of();

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: the paper's.")
    private List<Algorithm> algorithms = List.copyOf(EnumSet.range(Algorithm.HEAVY_EDGE, Algorithm.THORUP_ZWICK));

    @Option(names = "-k", paramLabel = "K", description = "Levels. Default: each algorithm's own choice.")
    private int k = OracleContender.AUTO_K;

    @Override
    void run() throws IOException, InterruptedException {
        MarkdownTable<Result> table = new MarkdownTable<Result>()
                .column("Algorithm", Result::name)
                .column("Hierarchy", r -> r.figures().choices())
                .column("Guarantee", r -> Units.number(r.figures().stretch()))
                .column("Stretch, random / near / worst", Result::meanStretches)
                .column("Build", r -> Units.time(r.buildSeconds()))
                .column("Bytes a vertex", Result::bytesPerVertex)
                .column("Query mean", r -> Units.time(r.meanQuerySeconds()));
        for (String graph : graphs) {
            Workload workload = workload(graph, SOURCES_FOR_STRETCH);
            Race race = newRace();
            race.run(
                    workload,
                    algorithms.stream().map(a -> OracleContender.of(a, k)).toList(),
                    rules());
            race.report(out(), workload.title(), List.of(table));
        }
    }
}
