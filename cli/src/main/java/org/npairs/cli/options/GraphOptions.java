package org.npairs.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Inputs;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFiles;
import org.npairs.io.GraphFormat;
import org.npairs.io.GraphReader;
import org.npairs.io.NameMatching;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** How a graph file is read. Whatever is left unset, the reader works out from the file. */
public final class GraphOptions {
    public static final String HEADING = "%nReading a graph (by default, all is detected):%n";

    enum YesOrNo {
        yes,
        no
    }

    enum Handling {
        skip,
        keep
    }

    enum DecimalMark {
        point,
        comma
    }

    enum Naming {
        id,
        label
    }

    static final class Matching implements ITypeConverter<NameMatching> {
        @Override
        public NameMatching convert(String text) {
            return OptionConverters.oneOf(List.of(NameMatching.values()), text);
        }
    }

    @Option(names = "--format", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
    private Optional<GraphFormat> format = Optional.empty();

    @Option(names = "--source-column", paramLabel = "COLUMN", description = "A column's name, or its number from 1.")
    private Optional<String> sourceColumn = Optional.empty();

    @Option(names = "--target-column", paramLabel = "COLUMN", description = "Likewise.")
    private Optional<String> targetColumn = Optional.empty();

    @Option(names = "--weight-column", paramLabel = "COLUMN", description = "Likewise, or the name of an attribute.")
    private Optional<String> weightColumn = Optional.empty();

    @Option(names = "--unweighted", description = "Give every edge the weight 1.")
    private boolean unweighted;

    @Option(
            names = "--directed",
            description = "Follow each edge from source to target only, unless it is declared two-way.")
    private boolean directed;

    @Option(names = "--direction-column", paramLabel = "COLUMN", description = "Which way each row leads, or none.")
    private Optional<String> directionColumn = Optional.empty();

    @Option(
            names = "--direction-codes",
            paramLabel = "LIST",
            description = "Such as F=forward,T=backward,B=both,N=closed.")
    private Optional<String> directionCodes = Optional.empty();

    @Option(names = "--reverse-column", paramLabel = "COLUMN", description = "The cost from target to source, or none.")
    private Optional<String> reverseColumn = Optional.empty();

    @Option(names = "--closed", paramLabel = "skip|keep", description = "What the file marks as not passable.")
    private Optional<Handling> closed = Optional.empty();

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether the first row names the columns.")
    private Optional<YesOrNo> header = Optional.empty();

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            converter = OptionConverters.Delimiter.class,
            description = "A punctuation mark, 'tab' or 'space'.")
    private Optional<Character> delimiter = Optional.empty();

    @Option(names = "--transposed", paramLabel = "yes|no", description = "Whether there is a line for each column.")
    private Optional<YesOrNo> transposed = Optional.empty();

    @Option(names = "--comments", paramLabel = "yes|no", description = "Whether a row such as #a,b is a comment.")
    private Optional<YesOrNo> comments = Optional.empty();

    @Option(names = "--missing", paramLabel = "skip|keep", description = "Rows with NA, NULL or an empty cell.")
    private Optional<Handling> missing = Optional.empty();

    @Option(names = "--zeros", paramLabel = "skip|keep", description = "Edges of weight 0.")
    private Optional<Handling> zeros = Optional.empty();

    @Option(
            names = "--match-names",
            paramLabel = "HOW",
            converter = Matching.class,
            description = "When two names are one vertex: ${COMPLETION-CANDIDATES}.")
    private Optional<NameMatching> matching = Optional.empty();

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    private Optional<DecimalMark> decimalMark = Optional.empty();

    @Option(names = "--vertex-names", paramLabel = "id|label", description = "For GML, GraphML and Pajek.")
    private Optional<Naming> naming = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = OptionConverters.Encoding.class,
            description = "Such as UTF-8 or windows-1252.")
    Optional<Charset> encoding = Optional.empty();

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            converter = OptionConverters.Size.class,
            description = "Limit for graph and index, such as 8g. Default: most of the machine's memory.")
    public Optional<Long> maxMemory = Optional.empty();

    /** Reads a graph and adds it to the summary. */
    public GraphFile read(Path file, Subcommand command) throws IOException {
        Console console = command.console();
        long start = System.nanoTime();
        GraphFile graph = readSilently(file, command);
        console.summarize("file", Inputs.name(file) + ": " + graph.describe());
        console.summarize("graph", Figures.shape(graph.graph()), start);
        return graph;
    }

    @SuppressWarnings("try") // The bar only has to be open.
    public GraphFile readSilently(Path file, Subcommand command) throws IOException {
        Console console = command.console();
        if (unweighted && weightColumn.isPresent()) {
            throw command.badUsage("--unweighted and --weight-column contradict each other. Give one of them");
        }
        if (Inputs.isIndex(file)) {
            throw new IOException(
                    file + ": This is an index, not a graph. To answer pairs from it, use 'npairs query'.");
        }
        GraphReader reader = reader(command);
        try (Progress bar = console.progress("Reading")) {
            return Inputs.isStandard(file) ? reader.read(console.in(), Inputs.name(file)) : reader.read(file);
        }
    }

    /** Reads the graph of an index that has directions, whether or not they were asked for again. */
    public void followDirections() {
        directed = true;
    }

    public GraphReader reader(Subcommand command) {
        GraphReader reader = GraphFiles.reader().onNotice(command.console()::notice);
        format.ifPresent(reader::format);
        sourceColumn.ifPresent(reader::sourceColumn);
        targetColumn.ifPresent(reader::targetColumn);
        weightColumn.ifPresent(reader::weightColumn);
        header.ifPresent(choice -> reader.header(choice == YesOrNo.yes));
        delimiter.ifPresent(reader::delimiter);
        transposed.ifPresent(choice -> reader.transposed(choice == YesOrNo.yes));
        comments.ifPresent(choice -> reader.comments(choice == YesOrNo.yes));
        missing.ifPresent(choice -> reader.skipMissing(choice == Handling.skip));
        zeros.ifPresent(choice -> reader.skipZeros(choice == Handling.skip));
        matching.ifPresent(reader::matchNames);
        decimalMark.ifPresent(mark -> reader.decimalMark(mark == DecimalMark.point ? '.' : ','));
        naming.ifPresent(choice -> reader.labels(choice == Naming.label));
        encoding.ifPresent(reader::encoding);
        maxMemory.ifPresent(reader::maxMemory);
        directionColumn.ifPresent(reader::directionColumn);
        directionCodes.ifPresent(reader::directionCodes);
        reverseColumn.ifPresent(reader::reverseColumn);
        closed.ifPresent(choice -> reader.skipClosed(choice == Handling.skip));
        // A saved graph may be asked by a program that does not know of split zones.
        if (command instanceof Subcommand.Answering) {
            reader.splitZones();
        }
        if (directed) {
            reader.directed();
        }
        if (unweighted) {
            reader.unweighted();
        }
        return reader;
    }
}
