package org.npairs.bench.commands;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Shows time and memory a vertex on generated graphs of growing size.")
public final class ScaleCommand extends RaceCommand {
    @Option(names = "--vertices", split = ",", paramLabel = "N", description = "Default: 300000,3000000.")
    private List<Integer> sizes = List.of(300_000, 3_000_000);

    @Option(names = "--kinds", split = ",", paramLabel = "KIND", description = "Default: road,power-law.")
    private List<String> kinds = List.of("road", "power-law");

    @Override
    void run() throws IOException, InterruptedException {
        for (String kind : kinds) {
            Race race =
                    raceOnAll(sizes.stream().map(n -> kind + ":" + n).toList(), List.of(OracleContender.defaults()));
            race.report(out(), kind, List.of(table(race.results())));
        }
    }

    private static MarkdownTable<Result> table(List<Result> results) {
        ToDoubleFunction<Result> time =
                r -> r.figures().jobSeconds() / r.workload().vertices();
        ToDoubleFunction<Result> peak = r ->
                (double) r.figures().build().peak().heldBytes() / r.workload().vertices();
        return new MarkdownTable<Result>()
                .column("Graph", Result::graphName)
                .column("Hierarchy", r -> r.figures().choices())
                .column("Build", r -> Units.time(r.buildSeconds()))
                .column("Job", r -> r.marked(Units.time(r.figures().jobSeconds())))
                .column("Job, a vertex", r -> r.marked(Units.time(time.applyAsDouble(r))))
                .column("Growth", r -> Units.times(time.applyAsDouble(r) / time.applyAsDouble(results.get(0))))
                .column("Index bytes a vertex", Result::bytesPerVertex)
                .column("Peak bytes a vertex", r -> Units.number(peak.applyAsDouble(r)))
                .column("Growth", r -> Units.times(peak.applyAsDouble(r) / peak.applyAsDouble(results.get(0))));
    }
}
