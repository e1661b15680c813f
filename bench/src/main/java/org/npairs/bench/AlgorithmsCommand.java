package org.npairs.bench;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.npairs.Algorithm;
import org.npairs.bench.contenders.Npairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "algorithms", description = "Compares the algorithms by error, build time, size and query time.")
final class AlgorithmsCommand extends RaceCommand {
    @Parameters(paramLabel = "GRAPH", arity = "1..*", description = GRAPHS)
    private List<String> graphs = List.of();

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: the paper's.")
    private List<Algorithm> algorithms = List.copyOf(EnumSet.range(Algorithm.HEAVY_EDGE, Algorithm.THORUP_ZWICK));

    @Option(names = "-k", paramLabel = "K", description = "Levels. Default: each algorithm's own choice.")
    private int k = Npairs.AUTO_K;

    @Override
    void run() throws IOException, InterruptedException {
        Table<Result> table = new Table<Result>()
                .column("Algorithm", Result::name)
                .column("Hierarchy", r -> r.figures().choices())
                .column("Guarantee", r -> Units.number(r.figures().stretch()))
                .column("Stretch, random / near", Result::meanStretches)
                .column("Build", r -> Units.time(r.buildSeconds()))
                .column("Bytes a vertex", Result::bytesPerVertex)
                .column("Query mean", r -> Units.time(r.meanQuerySeconds()));
        for (String graph : graphs) {
            Course course = course(graph, SOURCES_FOR_STRETCH);
            Race race = newRace();
            race.run(course, algorithms.stream().map(a -> Npairs.of(a, k)).toList(), rules());
            race.report(out(), course.title(), List.of(table));
        }
    }
}
