package org.npairs.bench.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.npairs.bench.contenders.Contender;
import org.npairs.bench.measuring.GraphSource;
import org.npairs.bench.measuring.Race;
import org.npairs.bench.measuring.Rules;
import org.npairs.bench.measuring.Workload;
import org.npairs.memory.region.Region;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and first steps that the commands share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class RaceCommand implements Callable<Integer> {
    static final String GRAPHS = "A graph file, or for N vertices " + GraphSource.KINDS + ".";

    /** Sources of known pairs where stretch is reported, and where answers only need checking. */
    static final int SOURCES_FOR_STRETCH = 60;

    static final int SOURCES_FOR_CHECKING = 2;

    @Spec
    private CommandSpec spec;

    @Option(names = "--weights", description = "Replace the weights by seeded random ones from 1 to 100.")
    private boolean randomWeights;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of graphs, weights and pairs. Default: 1.")
    private long seed = 1;

    @Option(names = "--pairs", paramLabel = "N", description = "Pairs in the job. Default: one for each vertex.")
    private int pairs = Workload.ONE_PAIR_A_VERTEX;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of every method. Default: all processors.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--builds", paramLabel = "N", description = "Builds to take the fastest of. Default: 3.")
    private int builds = 3;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Give a build up after this. Default: 30.")
    private double timeLimit = 30;

    @Option(
            names = "--sample-time",
            paramLabel = "SECONDS",
            description = "Extrapolate a batch that would take longer than this. Default: 3.")
    private double sampleTime = 3;

    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        if (pairs < 0) {
            throw new IllegalArgumentException("--pairs must be above 0, but is " + pairs);
        }
        out().printf(
                        "Java %s, threads: %d, seed: %d, Agrona's flag: %s, Vector API: %s%n%n",
                        Runtime.version(),
                        rules().threads(),
                        seed,
                        Region.AGRONA ? "on" : "off",
                        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? "on" : "off");
        run();
        return 0;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final Rules rules() {
        return new Rules(threads, builds, timeLimit, sampleTime);
    }

    final GraphSource source(String graph) {
        return new GraphSource(graph, randomWeights, seed);
    }

    final Workload workload(String graph, int knownSources) {
        return workload(source(graph), knownSources);
    }

    final Workload workload(GraphSource source, int knownSources) {
        return Workload.lay(source, pairs, knownSources);
    }

    final Race newRace() {
        return new Race(err());
    }

    /** Runs the same contenders on each of the graphs, for one table of them all. */
    final Race raceOnAll(List<String> graphs, List<? extends Contender> contenders)
            throws IOException, InterruptedException {
        Race race = newRace();
        for (String graph : graphs) {
            race.run(workload(graph, SOURCES_FOR_CHECKING), contenders, rules());
        }
        return race;
    }
}
