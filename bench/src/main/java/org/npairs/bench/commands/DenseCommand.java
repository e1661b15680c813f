package org.npairs.bench.commands;

import java.io.IOException;
import java.util.List;
import org.npairs.Algorithm;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "dense", description = "Builds emulator and heavy-edge on generated graphs of ever more edges.")
public final class DenseCommand extends RaceCommand {
    @Option(names = "--vertices", paramLabel = "N", description = "Default: 20000.")
    private int vertices = 20_000;

    @Option(names = "--edges", split = ",", paramLabel = "M", description = "Default: 1250000,5000000,20000000.")
    private List<Long> edges = List.of(1_250_000L, 5_000_000L, 20_000_000L);

    @Option(names = "-k", paramLabel = "K", description = "Levels of both algorithms. Default: 3.")
    private int k = 3;

    @Override
    void run() throws IOException, InterruptedException {
        MarkdownTable<Result> table = new MarkdownTable<Result>()
                .column("Algorithm", Result::name)
                .column("Edges", r -> Units.count(r.workload().edges()))
                .column("Build", r -> Units.time(r.buildSeconds()))
                .column(
                        "Build, an edge",
                        r -> Units.time(r.buildSeconds() / r.workload().edges()))
                .column("Job", r -> r.marked(Units.time(r.figures().jobSeconds())))
                .column("Guarantee", r -> Units.number(r.figures().stretch()))
                .column("Stretch, random / near / worst", Result::meanStretches);
        raceOnAll(
                        edges.stream().map(m -> "dense:" + vertices + ":" + m).toList(),
                        List.of(OracleContender.of(Algorithm.EMULATOR, k), OracleContender.of(Algorithm.HEAVY_EDGE, k)))
                .report(out(), source("dense:" + vertices).name() + ", k = " + k, List.of(table));
    }
}
