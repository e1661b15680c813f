package org.npairs.bench.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.npairs.bench.contenders.Contender;
import org.npairs.bench.contenders.GraphHopperHierarchy;
import org.npairs.bench.contenders.JGraphT;
import org.npairs.bench.contenders.OracleContender;
import org.npairs.bench.contenders.SearchContender;
import org.npairs.bench.measuring.MarkdownTable;
import org.npairs.bench.measuring.QueryTimer;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Result;
import org.npairs.bench.measuring.Units;
import org.npairs.bench.measuring.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peers", description = "Races npairs against exact methods, and plots error against time.")
public final class PeersCommand extends RaceCommand {
    enum Peer {
        SEARCH,
        GRAPHHOPPER,
        JGRAPHT,
        JGRAPHT_CH,
        NONE;

        List<Contender> contenders() {
            return switch (this) {
                case SEARCH -> List.of(new SearchContender());
                case GRAPHHOPPER -> List.of(new GraphHopperHierarchy());
                case JGRAPHT -> List.of(new JGraphT(false));
                case JGRAPHT_CH -> List.of(new JGraphT(true));
                case NONE -> List.of();
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Parameters(paramLabel = "GRAPH", arity = "1..*", description = GRAPHS)
    private List<String> graphs = List.of();

    @Option(
            names = "--peers",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: search,graphhopper,jgrapht.")
    private List<Peer> peers = List.of(Peer.SEARCH, Peer.GRAPHHOPPER, Peer.JGRAPHT);

    @Option(names = "-k", split = ",", paramLabel = "K", description = "Further rows of npairs. Default: 4,6,10.")
    private List<Integer> levels = List.of(4, 6, 10);

    @Option(
            names = "--tolerances",
            split = ",",
            paramLabel = "X",
            description = "Further rows of npairs; 1 is exact mode. Default: 1.1,1.")
    private List<Double> tolerances = List.of(1.1, 1.0);

    @Option(names = "--brief", description = "Leave out the further rows of npairs.")
    private boolean brief;

    @Option(names = "--plots", paramLabel = "FOLDER", description = "Where the plots go. Default: target/race.")
    private Path plots = Path.of("target", "race");

    @Override
    void run() throws IOException, InterruptedException {
        for (String graph : graphs) {
            Workload workload = workload(graph, SOURCES_FOR_STRETCH);
            Race race = newRace();
            race.run(workload, List.of(OracleContender.defaults()), rules());
            if (race.results().isEmpty()) {
                throw new IOException("npairs did not finish, so there is nothing to compare with");
            }
            race.run(workload, others(), rules());
            List<Result> results = race.results();
            race.report(out(), workload.title(), List.of(jobTable(results.get(0)), queryTable(results)));
            out().println("Plot: " + Plot.write(results, plots) + "\n");
        }
    }

    private List<Contender> others() {
        List<Contender> contenders = new ArrayList<>();
        if (!brief) {
            contenders.add(OracleContender.auto());
            levels.forEach(k -> contenders.add(OracleContender.withK(k)));
            tolerances.forEach(tolerance -> contenders.add(OracleContender.withTolerance(tolerance)));
        }
        peers.forEach(peer -> contenders.addAll(peer.contenders()));
        return contenders.stream().distinct().toList();
    }

    private static MarkdownTable<Result> jobTable(Result ours) {
        return new MarkdownTable<Result>()
                .column("Method", r -> r.equals(ours) ? "npairs (" + r.figures().choices() + ")" : r.name())
                .column(
                        "First build",
                        r -> buildTime(r.figures().build().first().seconds()))
                .column("Build", r -> buildTime(r.buildSeconds()))
                .column("Batch, a pair", r -> Units.time(r.secondsPerPair()))
                .column("Job", r -> r.marked(Units.time(r.figures().jobSeconds())))
                .column("Job, CPU", r -> r.marked(Units.time(r.figures().jobCpuSeconds())))
                .column(
                        "Job / npairs",
                        r -> r.marked(Units.times(
                                r.figures().jobSeconds() / ours.figures().jobSeconds())))
                .column(
                        "Break-even pairs",
                        r -> r.contender() instanceof OracleContender ? Units.NONE : breakEven(ours, r))
                .column("Bytes a vertex", Result::bytesPerVertex);
    }

    private static MarkdownTable<Result> queryTable(List<Result> results) {
        Result ours = results.get(0);
        double searchSeconds = results.stream()
                .filter(r -> r.contender() instanceof SearchContender)
                .mapToDouble(Result::meanQuerySeconds)
                .findFirst()
                .orElse(Double.NaN);
        return new MarkdownTable<Result>()
                .column("Method", Result::name)
                .column("Query mean", r -> Units.time(r.meanQuerySeconds()))
                .column("Median", r -> QueryTimer.percentile(r.figures().latency(), 50))
                .column("p99.9", r -> QueryTimer.percentile(r.figures().latency(), 99.9))
                .column("Median / npairs", r -> Units.times(r.medianQuerySeconds() / ours.medianQuerySeconds()))
                .column("Search's mean / mean", r -> Units.times(searchSeconds / r.meanQuerySeconds()))
                .column("Stretch, random / near / worst", Result::meanStretches)
                .column("Guarantee", r -> Units.number(r.figures().stretch()));
    }

    /** A method without an index takes only the time that it needs to say so. */
    private static String buildTime(double seconds) {
        return seconds < 1e-3 ? "< 1 ms" : Units.time(seconds);
    }

    /** Returns the number of pairs from which npairs stays ahead of the peer, builds included. */
    private static String breakEven(Result ours, Result peer) {
        double gainPerPair = peer.secondsPerPair() - ours.secondsPerPair();
        double headStart = Math.max(0, ours.buildSeconds() - peer.buildSeconds());
        return gainPerPair > 0 ? Units.number(Math.ceil(headStart / gainPerPair)) : "never";
    }
}
