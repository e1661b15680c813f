package org.npairs.cli.commands;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.IndexInfo;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.GraphFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Describe a graph or a saved index.",
        footer = {"  npairs info roads.gr.gz", "  npairs info roads.npairs --json --check"})
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class InfoCommand extends Subcommand {
    private static final int LEAST_KEY_WIDTH = 16;

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, String> shownValues = new LinkedHashMap<>();

    @Parameters(paramLabel = "FILE", description = "A graph, an index, or '-'.")
    private Path file;

    @Option(names = "--json", description = "Write one JSON object.")
    private boolean json;

    @Option(names = "--check", description = "Read all of the file, and exit with 1 at any fault. This is the default.")
    private boolean check;

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        if (check && opening.quickCheck) {
            throw badUsage("--check and --quick-check contradict each other. Give one of them");
        }
        willRead(file);
        try (Destination out = open(null)) {
            add("file", Inputs.name(file));
            if (isIndex(file)) {
                describeIndex();
            } else {
                describeGraphFile();
            }
            out.print(
                    json
                            ? new GsonBuilder()
                                            .setPrettyPrinting()
                                            .disableHtmlEscaping()
                                            .create()
                                            .toJson(values) + "\n"
                            : asText());
            out.commit();
        }
    }

    private void describeGraphFile() throws IOException {
        try (GraphFile read = reading.readSilently(file, this)) {
            add("kind", "graph");
            add("format", read.format().toString());
            read.sourceColumn().ifPresent(column -> add("source_column", column));
            read.targetColumn().ifPresent(column -> add("target_column", column));
            read.weightColumn().ifPresent(column -> add("weight_column", column));
            describe(read.graph());
            describeEdges(read.graph());
            addSize(read.graph().sizeInBytes());
        }
    }

    private void describeIndex() throws IOException {
        try (DistanceOracle oracle = opening.openSilently(file, new SweepOption(), this)) {
            IndexInfo info = oracle.info();
            add("kind", "index");
            describe(oracle.graph());
            add("algorithm", info.algorithm().toString());
            info.exact().ifPresent(this::describe);
            add("k", info.k());
            add("hierarchy", info.hierarchy().toString());
            add("sweep", info.sweep().toString());
            add("seed", info.seed());
            add("guarantee", oracle.guarantee().toString());
            if (Double.isFinite(oracle.guarantee().stretch())) {
                addNumber("stretch", oracle.guarantee().stretch());
            }
            addCount("landmarks", info.landmarks());
            addCount("bunch_entries", info.bunchEntries());
            addCount("table_entries", info.tableEntries());
            addSize(info.sizeInBytes());
            add("fingerprint", HexFormat.of().toHexDigits(info.fingerprint()));
            add("checksums", opening.quickCheck ? "not verified" : "verified");
        }
    }

    private void describe(IndexInfo.Exact exact) {
        add("method", exact.shortcuts() > 0 ? "exact: an elimination hierarchy" : "exact: labels alone");
        addCount("shortcuts", exact.shortcuts());
        addCount("tree_height", exact.height());
        addCount("labels", exact.labelledVertices());
        exact.queryNanos()
                .ifPresent(nanos -> add("query_ns", Math.round(nanos), "about " + Figures.count(Math.round(nanos))));
    }

    private void describe(Graph graph) {
        addCount("vertices", graph.vertexCount());
        addCount("edges", graph.edgeCount());
        addCount("components", graph.componentCount());
        if (graph.isDirected()) {
            addCount("strong_components", graph.strongComponentCount());
            add("directed", true, "yes");
        }
        add("weighted", graph.isWeighted(), graph.isWeighted() ? "yes" : "no");
        add("ids", graph.names().isNumeric() ? "numbers" : "text");
    }

    /** Left out for an index, which can be described without reading its graph. */
    private void describeEdges(Graph graph) {
        DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
        graph.forEachEdge((u, v, weight) -> weights.accept(weight));
        if (weights.getCount() > 0) {
            addNumber("min_weight", weights.getMin());
            addNumber("max_weight", weights.getMax());
        }
        int maxDegree = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            maxDegree = Math.max(maxDegree, graph.degree(v));
        }
        addCount("max_degree", maxDegree);
    }

    private void addCount(String key, long count) {
        add(key, count, Figures.count(count));
    }

    private void addNumber(String key, double number) {
        add(key, number, Figures.plain(number));
    }

    private void addSize(long bytes) {
        add("bytes", bytes, Figures.count(bytes) + " (" + Figures.bytes(bytes) + ")");
    }

    private void add(String key, Object value) {
        add(key, value, value.toString());
    }

    private void add(String key, Object value, String shown) {
        values.put(key, value);
        shownValues.put(key.replace('_', ' '), shown);
    }

    private String asText() {
        int width =
                shownValues.keySet().stream().mapToInt(key -> key.length() + 2).reduce(LEAST_KEY_WIDTH, Math::max);
        StringBuilder text = new StringBuilder();
        shownValues.forEach((key, shown) -> text.append(key)
                .append(" ".repeat(width - key.length()))
                .append(shown)
                .append('\n'));
        return text.toString();
    }
}
