package org.npairs.bench.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.measuring.GraphSource;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import org.npairs.io.GraphFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "directed", description = "Compares exact labels on a graph and on a copy with one-way streets.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DirectedCommand extends RaceCommand {
    @Parameters(paramLabel = "GRAPH", description = GRAPHS)
    private String graph;

    @Option(names = "--save-arcs", paramLabel = "FILE", description = "Write the copy as CSV, for other programs.")
    private @Nullable Path arcFile;

    @Override
    void run() throws IOException, InterruptedException {
        GraphSource directed = source(graph).withOneWayStreets();
        if (arcFile != null) {
            try (Graph arcs = directed.open();
                    OutputStream out = Files.newOutputStream(arcFile)) {
                GraphFiles.write(arcs, out);
            }
        }
        Race race = newRace();
        for (GraphSource source : List.of(source(graph), directed)) {
            race.run(
                    workload(source, SOURCES_FOR_CHECKING),
                    List.of(OracleContender.of(Algorithm.EXACT_LABELS, OracleContender.AUTO_K)),
                    rules());
        }
        List<Result> results = race.results();
        if (results.size() < 2) {
            throw new IOException("Exact labels did not finish, so there is nothing to compare");
        }
        List<Measure> measures = List.of(
                time("First build", r -> r.figures().build().first().seconds()),
                time("Build", Result::buildSeconds),
                time("Job", r -> r.figures().jobSeconds()),
                time("Job, CPU", r -> r.figures().jobCpuSeconds()),
                time("Median query", Result::medianQuerySeconds),
                size("Index with graph", r -> (double) r.figures().sizeInBytes()),
                size("Peak with the heap", r ->
                        (double) r.figures().build().peak().heldBytes()));
        out().println("**" + results.get(0).workload().title() + "**\n");
        out().println(new MarkdownTable<Measure>()
                .column("Exact labels", Measure::name)
                .column("Undirected", m -> m.shown(results.get(0)))
                .column("Directed", m -> m.shown(results.get(1)))
                .column(
                        "Ratio",
                        m -> Units.times(m.value.applyAsDouble(results.get(1)) / m.value.applyAsDouble(results.get(0))))
                .render(measures));
    }

    private record Measure(String name, ToDoubleFunction<Result> value, DoubleFunction<String> unit) {
        String shown(Result result) {
            return unit.apply(value.applyAsDouble(result));
        }
    }

    private static Measure time(String name, ToDoubleFunction<Result> seconds) {
        return new Measure(name, seconds, Units::time);
    }

    private static Measure size(String name, ToDoubleFunction<Result> bytes) {
        return new Measure(name, bytes, value -> Units.megabytes((long) value));
    }
}
