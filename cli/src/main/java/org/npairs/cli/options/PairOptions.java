package org.npairs.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.npairs.Graph;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.GraphFile;
import org.npairs.io.PairFile;
import org.npairs.io.PairFiles;
import org.npairs.io.PairReader;
import picocli.CommandLine.Option;

/** How a list of pairs is read. */
public final class PairOptions {
    public static final String HEADING = "%nReading the pairs:%n";

    @Option(names = "--pair-source-column", paramLabel = "COL", description = "A column's name, or its number from 1.")
    private Optional<String> sourceColumn = Optional.empty();

    @Option(names = "--pair-target-column", paramLabel = "COL", description = "Likewise.")
    private Optional<String> targetColumn = Optional.empty();

    @Option(names = "--pair-header", paramLabel = "yes|no", description = "Whether the first row names the columns.")
    private Optional<GraphOptions.YesOrNo> header = Optional.empty();

    @Option(
            names = "--pair-delimiter",
            paramLabel = "CHAR",
            converter = OptionConverters.Delimiter.class,
            description = "A punctuation mark, 'tab' or 'space'.")
    private Optional<Character> delimiter = Optional.empty();

    @Option(
            names = "--pair-encoding",
            paramLabel = "NAME",
            converter = OptionConverters.Encoding.class,
            description = "Such as UTF-8 or windows-1252.")
    private Optional<Charset> encoding = Optional.empty();

    @Option(
            names = "--pair-transposed",
            paramLabel = "yes|no",
            description = "Whether there is a line for each column.")
    private Optional<GraphOptions.YesOrNo> transposed = Optional.empty();

    @Option(names = "--pair-comments", paramLabel = "yes|no", description = "Whether a row such as #a,b is a comment.")
    private Optional<GraphOptions.YesOrNo> comments = Optional.empty();

    public static PairReader readerFor(Graph graph, Console console) {
        return PairFiles.reader(graph.names()).onNotice(console::notice);
    }

    /** Returns a reader that also knows the graph file's labels, and expects its encoding. */
    public static PairReader readerFor(GraphFile file, GraphOptions reading, Console console) {
        PairReader reader = readerFor(file.graph(), console);
        file.labels().ifPresent(reader::orLabels);
        reading.encoding.ifPresent(reader::encoding);
        return reader;
    }

    public PairFile open(Path file, PairReader reader, Console console) throws IOException {
        sourceColumn.ifPresent(reader::sourceColumn);
        targetColumn.ifPresent(reader::targetColumn);
        header.ifPresent(choice -> reader.header(choice == GraphOptions.YesOrNo.yes));
        delimiter.ifPresent(reader::delimiter);
        transposed.ifPresent(choice -> reader.transposed(choice == GraphOptions.YesOrNo.yes));
        comments.ifPresent(choice -> reader.comments(choice == GraphOptions.YesOrNo.yes));
        encoding.ifPresent(reader::encoding);
        PairFile pairs = Inputs.isStandard(file) ? reader.open(console.in(), Inputs.name(file)) : reader.open(file);
        console.summarize("pairs", Inputs.name(file) + ": " + pairs.describe());
        return pairs;
    }
}
