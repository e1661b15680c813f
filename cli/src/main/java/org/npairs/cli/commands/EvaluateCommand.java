package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Evaluation;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = {
            "Measure error and speed on your own graph.",
            "Compares answers with exact search, on random pairs and on near pairs."
        },
        footer = {
            "  npairs evaluate roads.gr.gz -k 3,4,6 --html report.html",
            "  npairs evaluate friends.txt --algorithm heavy-edge,thorup-zwick -k 4",
            "  npairs evaluate roads.npairs"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class EvaluateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A graph, a saved index, or '-'.")
    private Path file;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
    private @Nullable Path page;

    @Option(
            names = "--sources",
            paramLabel = "N",
            converter = OptionConverters.Positive.class,
            description = "Sources of each sample; each costs one search. Default: ${DEFAULT-VALUE}.")
    private int sources = 60;

    @Option(
            names = "--targets",
            paramLabel = "N",
            converter = OptionConverters.Positive.class,
            description = "Targets for each source. Default: ${DEFAULT-VALUE}.")
    private int targets = 200;

    @Mixin
    private SweepOption sweeping;

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private Candidates candidates = new Candidates();

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    static final class Candidates extends HierarchyOptions {
        @Option(
                names = "-k",
                paramLabel = "N",
                split = ",",
                converter = OptionConverters.K.class,
                description = "Numbers of levels to compare. Default: the one that 'build' would choose.")
        private List<Integer> ks = new ArrayList<>();

        @Option(
                names = "--algorithm",
                paramLabel = "NAME",
                split = ",",
                description = "Algorithms to compare, the paper's at every k: ${COMPLETION-CANDIDATES}.")
        private List<Algorithm> algorithms = new ArrayList<>();

        List<Candidate> all(Graph graph) {
            Algorithm usual =
                    graph.isDirected() && ks.isEmpty() && !choosesIndex() ? Algorithm.AUTO : Algorithm.HEAVY_EDGE;
            List<Candidate> all = new ArrayList<>();
            for (Algorithm algorithm : algorithms.isEmpty() ? List.of(usual) : algorithms) {
                if (ks.isEmpty()
                        || algorithm == Algorithm.EXACT_LABELS
                        || algorithm == Algorithm.AUTO
                        || algorithm == Algorithm.LANDMARKS) {
                    all.add(new Candidate(algorithm, null));
                } else {
                    ks.forEach(k -> all.add(new Candidate(algorithm, k)));
                }
            }
            return all.stream().distinct().toList();
        }
    }

    private record Candidate(Algorithm algorithm, @Nullable Integer k) {
        @Override
        public String toString() {
            return k == null ? algorithm.toString() : algorithm + ", k = " + k;
        }
    }

    @Override
    public void run() throws IOException {
        if (page != null && (Inputs.isStandard(page) || page.equals(Destination.STANDARD_OUTPUT))) {
            throw badUsage("Standard output gets the tables. Give --html the name of a file");
        }
        candidates.check(this);
        willRead(file);
        try (Destination html = page == null ? null : open(page)) {
            if (isIndex(file)) {
                try (DistanceOracle oracle = opening.open(file, sweeping, this)) {
                    Evaluation evaluation = sample(oracle.graph());
                    evaluation.measure(oracle, OptionalLong.empty());
                    publish(evaluation, html);
                }
            } else {
                try (GraphFile read = reading.read(file, this)) {
                    publish(compare(read.graph()), html);
                }
            }
        }
    }

    @SuppressWarnings("try") // The bar only has to be open.
    private Evaluation sample(Graph graph) {
        String name = Inputs.name(Objects.requireNonNullElse(file.getFileName(), file));
        try (Progress bar = console().progress("Sampling")) {
            return Evaluation.sample(name, graph, sources, targets, candidates.seed.orElse(1L), pool());
        }
    }

    private Evaluation compare(Graph graph) throws IOException {
        Evaluation evaluation = sample(graph);
        List<Candidate> all = candidates.all(graph);
        for (Candidate candidate : all) {
            try (Progress bar = console().progress(candidate.toString())) {
                if (all.size() > 1 && evaluation.isEmpty()) {
                    // Or the first would be timed on a cold JVM and the others on a warm one.
                    builder(graph, candidate).build().close();
                }
                OracleBuilder builder = builder(graph, candidate).progress(bar);
                long start = System.nanoTime();
                try (DistanceOracle oracle = builder.build()) {
                    evaluation.measure(oracle, OptionalLong.of(System.nanoTime() - start));
                }
            } catch (MemoryLimitException e) {
                if (evaluation.isEmpty() && candidate.equals(all.get(all.size() - 1))) {
                    throw e;
                }
                console().warn(candidate + " is left out. " + e.getMessage());
            }
        }
        return evaluation;
    }

    private OracleBuilder builder(Graph graph, Candidate candidate) throws IOException {
        OracleBuilder builder = candidates.builder(graph, reading, this).algorithm(candidate.algorithm);
        sweeping.sweep.ifPresent(builder::sweep);
        return candidate.k == null ? builder : builder.k(candidate.k);
    }

    /** The page comes first, so that it is not lost to a closed pipe. */
    private void publish(Evaluation evaluation, @Nullable Destination html) throws IOException {
        if (html != null) {
            html.print(evaluation.asHtml());
            html.commit();
            console().summarize("page", String.valueOf(page));
        }
        try (Destination out = open(null)) {
            out.print(evaluation.asText());
            out.commit();
        }
    }
}
