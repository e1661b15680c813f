package org.npairs.spark;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.npairs.VertexNames;
import org.npairs.io.GraphFiles;
import org.npairs.io.GraphFormat;
import org.npairs.io.GraphReader;
import org.npairs.io.NameMatching;
import org.npairs.io.PairFiles;
import org.npairs.io.PairReader;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The job's options for reading its edges and its pairs, under the names that the command line has for them. */
final class JobInputs implements Serializable {
    private static final long serialVersionUID = 1;

    /** An option. One without a label takes no value. */
    private record Flag<R>(String name, String label, BiConsumer<R, String> apply) {}

    private static final List<Flag<GraphReader>> OF_GRAPH = List.of(
            new Flag<>("--format", "NAME", (reader, name) -> reader.format(GraphFormat.named(name))),
            new Flag<>("--source-column", "COLUMN", GraphReader::sourceColumn),
            new Flag<>("--target-column", "COLUMN", GraphReader::targetColumn),
            new Flag<>("--weight-column", "COLUMN", GraphReader::weightColumn),
            new Flag<>("--unweighted", "", (reader, none) -> reader.unweighted()),
            new Flag<>("--directed", "", (reader, none) -> reader.directed()),
            new Flag<>("--direction-column", "COLUMN", GraphReader::directionColumn),
            new Flag<>("--direction-codes", "LIST", GraphReader::directionCodes),
            new Flag<>("--reverse-column", "COLUMN", GraphReader::reverseColumn),
            either("--closed", "skip|keep", GraphReader::skipClosed),
            either("--header", "yes|no", GraphReader::header),
            new Flag<>("--delimiter", "CHAR", (reader, name) -> reader.delimiter(mark(name))),
            either("--transposed", "yes|no", GraphReader::transposed),
            either("--comments", "yes|no", GraphReader::comments),
            either("--missing", "skip|keep", GraphReader::skipMissing),
            either("--zeros", "skip|keep", GraphReader::skipZeros),
            new Flag<>(
                    "--match-names",
                    "exact|unicode|any-case",
                    (reader, how) -> reader.matchNames(
                            NameMatching.valueOf(how.toUpperCase(Locale.ROOT).replace('-', '_')))),
            either("--decimal-mark", "point|comma", (reader, point) -> reader.decimalMark(point ? '.' : ',')),
            either("--vertex-names", "label|id", GraphReader::labels),
            new Flag<>("--encoding", "NAME", (reader, name) -> reader.encoding(Charset.forName(name))));

    private static final List<Flag<PairReader>> OF_PAIRS = List.of(
            new Flag<>("--pair-source-column", "COLUMN", PairReader::sourceColumn),
            new Flag<>("--pair-target-column", "COLUMN", PairReader::targetColumn),
            either("--pair-header", "yes|no", PairReader::header),
            new Flag<>("--pair-delimiter", "CHAR", (reader, name) -> reader.delimiter(mark(name))),
            either("--pair-transposed", "yes|no", PairReader::transposed),
            either("--pair-comments", "yes|no", PairReader::comments),
            new Flag<>("--pair-encoding", "NAME", (reader, name) -> reader.encoding(Charset.forName(name))),
            new Flag<>("--keep-columns", "", (reader, none) -> reader.keepColumns()));

    private final LinkedHashMap<String, String> given = new LinkedHashMap<>();
    private final boolean blankUnknown;

    static void addTo(CommandSpec command) {
        for (List<? extends Flag<?>> flags : List.of(OF_GRAPH, OF_PAIRS)) {
            for (Flag<?> flag : flags) {
                command.addOption(OptionSpec.builder(flag.name)
                        .paramLabel(flag.label)
                        .type(flag.label.isEmpty() ? boolean.class : String.class)
                        .description("As in 'npairs solve'.")
                        .build());
            }
        }
    }

    /** Tries each value, so that a bad one is refused before any data is read. */
    JobInputs(ParseResult parsed, boolean blankUnknown) {
        this.blankUnknown = blankUnknown;
        for (OptionSpec option : parsed.matchedOptions()) {
            given.put(option.longestName(), String.valueOf(option.<Object>getValue()));
            try {
                graphReader();
                pairReader(new SampledNames(true));
            } catch (IllegalArgumentException e) {
                throw new ParameterException(
                        parsed.commandSpec().commandLine(),
                        option.longestName() + " cannot be '" + option.getValue() + "': " + e.getMessage());
            }
        }
        if (given.containsKey("--unweighted") && given.containsKey("--weight-column")) {
            throw new IllegalArgumentException(
                    "--unweighted and --weight-column contradict each other. Give one of them.");
        }
    }

    boolean keepsColumns() {
        return given.containsKey("--keep-columns");
    }

    GraphReader graphReader() {
        return applied(OF_GRAPH, GraphFiles.reader().splitZones().wording(wording("--")));
    }

    PairReader pairReader(VertexNames names) {
        PairReader reader = applied(OF_PAIRS, PairFiles.reader(names).wording(wording("--pair-")));
        return blankUnknown ? reader.blankUnknown() : reader;
    }

    private <R> R applied(List<Flag<R>> flags, R reader) {
        for (Flag<R> flag : flags) {
            String value = given.get(flag.name);
            if (value != null) {
                flag.apply.accept(reader, value);
            }
        }
        return reader;
    }

    private static Remedy.Wording wording(String prefix) {
        Map<Setting, String> own = Map.of(
                Setting.HEAP,
                "spark-submit's --driver-memory",
                Setting.TEMPORARY_FOLDER,
                "--driver-java-options -Djava.io.tmpdir=FOLDER");
        return (setting, value) -> {
            String name = setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
            boolean prefixed = OF_PAIRS.stream().anyMatch(flag -> flag.name.equals(prefix + name));
            return setting == Setting.UNPACKER
                    ? "first, with '" + value + " FILE'"
                    : own.getOrDefault(setting, ((prefixed ? prefix : "--") + name + " " + value).strip());
        };
    }

    /** The setter gets true for the first of the label's two words. */
    private static <R> Flag<R> either(String name, String label, BiConsumer<R, Boolean> setter) {
        return new Flag<>(name, label, (reader, value) -> {
            int word = List.of(label.split("\\|")).indexOf(value.toLowerCase(Locale.ROOT));
            if (word < 0) {
                throw new IllegalArgumentException("choose " + label.replace("|", " or "));
            }
            setter.accept(reader, word == 0);
        });
    }

    private static char mark(String name) {
        String mark = name.equals("tab") || name.equals("\\t") ? "\t" : name.equals("space") ? " " : name;
        if (mark.length() != 1) {
            throw new IllegalArgumentException("give one punctuation mark, 'tab' or 'space'");
        }
        return mark.charAt(0);
    }
}
