package org.npairs.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The edges or the pairs of a job: Parquet or CSV by the first file's content, and which columns are the ends. Spark
 * reads the rows; where the layout is in doubt, this asks for an option and does not guess.
 */
final class JobTable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final List<String> END_NAMES =
            List.of("source", "target", "src", "dst", "u", "v", "origin", "destination", "from", "to");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.,]+([eE][-+]?[0-9]+)?");

    /** What the user said about a table. The names of its options start with {@code prefix}. */
    record Hints(
            String prefix,
            @Nullable String source,
            @Nullable String target,
            @Nullable Boolean header,
            @Nullable String delimiter,
            @Nullable Charset encoding) {}

    final String path;
    final Dataset<Row> rows;
    final String source;
    final String target;
    /** Whether the table is CSV, in which every cell is text. */
    final boolean text;

    private final Hints hints;
    private boolean named = true;

    JobTable(SparkSession spark, String path, Hints hints) throws IOException {
        this.path = path;
        this.hints = hints;
        byte[] head = head(spark, path);
        text = !new String(head, ISO_8859_1).startsWith("PAR1");
        rows = text ? csv(spark, head) : spark.read().parquet(path);
        List<String> ends = usualEnds();
        source = hints.source() != null ? column(hints.source()) : end(ends, 0);
        target = hints.target() != null ? column(hints.target()) : end(ends, 1);
        if (source.equals(target)) {
            throw refusal("The source and the target are both the column " + source + ". Check " + endOptions() + ".");
        }
    }

    /** Returns the first bytes of the first file that has any, decompressed. */
    private static byte[] head(SparkSession spark, String path) throws IOException {
        Configuration hadoop = spark.sessionState().newHadoopConf();
        for (String name :
                Stream.of(spark.read().text(path).inputFiles()).sorted().toList()) {
            Path file = new Path(URI.create(name));
            CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
            try (InputStream raw = file.getFileSystem(hadoop).open(file);
                    InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
                byte[] head = in.readNBytes(HEAD_BYTES);
                if (head.length > 0) {
                    return head;
                }
            }
        }
        throw new FileNotFoundException(
                path + ": There is no data here. Spark skips names that start with _ or a dot.");
    }

    private Dataset<Row> csv(SparkSession spark, byte[] head) {
        boolean wide = Stream.of("\u00FF\u00FE", "\u00FE\u00FF").anyMatch(new String(head, ISO_8859_1)::startsWith);
        Charset encoding = wide ? UTF_16 : Objects.requireNonNullElse(hints.encoding(), UTF_8);
        String first = new String(head, encoding)
                .replace("\uFEFF", "")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElseThrow(() -> refusal("It has no rows."));
        if (first.chars().anyMatch(c -> c < ' ' && c != '\t')) {
            throw refusal("This is neither Parquet nor text in " + encoding + ". If it is text, give " + hints.prefix()
                    + "encoding.");
        }
        String delimiter = hints.delimiter() != null ? hints.delimiter() : delimiterOf(first);
        List<String> cells = Stream.of(first.split(Pattern.quote(delimiter), -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
        named = hints.header() != null ? hints.header() : isHeader(cells);
        return spark.read()
                .option("header", named)
                .option("sep", delimiter)
                .option("encoding", encoding.name())
                // Only so does Spark decode a file before it looks for the ends of lines; one task then reads it.
                .option("multiLine", "\n".getBytes(encoding).length > 1)
                .option("comment", "#")
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true)
                // Otherwise Spark checks that all files have this header, but fails on a column without a name.
                .option("enforceSchema", cells.contains(""))
                .option("mode", "FAILFAST")
                .csv(path)
                .filter((FilterFunction<Row>)
                        row -> IntStream.range(0, row.size()).anyMatch(i -> !row.isNullAt(i)));
    }

    private String delimiterOf(String line) {
        String unquoted = line.strip().replaceAll("\"[^\"]*\"", "");
        return Stream.of("\t", ";", "|", ",", " ")
                .filter(unquoted::contains)
                .findFirst()
                .orElseThrow(() -> refusal("Its first row has one cell: " + line + ". Remove that row, or give "
                        + hints.prefix() + "delimiter."));
    }

    private boolean isHeader(List<String> cells) {
        boolean byName = Stream.of(hints.source(), hints.target())
                .anyMatch(column -> column != null && !NUMBER.matcher(column).matches());
        if (byName || !knownEnds(cells).isEmpty()) {
            return true;
        }
        if (cells.stream().noneMatch(NUMBER.asMatchPredicate())) {
            throw refusal("Its first row may be a header or data: " + cells + ". Give " + hints.prefix()
                    + "header yes or no.");
        }
        return false;
    }

    private static List<String> knownEnds(List<String> columns) {
        for (int i = 0; i < END_NAMES.size(); i += 2) {
            List<String> ends = END_NAMES.subList(i, i + 2).stream()
                    .flatMap(name -> find(columns, name).stream())
                    .toList();
            if (ends.size() == 2) {
                return ends;
            }
        }
        return List.of();
    }

    private static Optional<String> find(List<String> columns, String name) {
        return columns.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private List<String> usualEnds() {
        List<String> columns = List.of(rows.columns());
        List<String> known = knownEnds(columns);
        return known.isEmpty() && (!named || columns.size() == 2) ? columns : known;
    }

    private String end(List<String> ends, int which) {
        if (ends.size() < 2) {
            throw refusal("Which of " + List.of(rows.columns()) + " hold the two ends is unclear. Give " + endOptions()
                    + ".");
        }
        return ends.get(which);
    }

    /** Returns the column of a name in any letter case, or of a number from 1. */
    String column(String wanted) {
        List<String> columns = List.of(rows.columns());
        int number = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : 0;
        return find(columns, wanted)
                .or(() -> number >= 1 && number <= columns.size()
                        ? Optional.of(columns.get(number - 1))
                        : Optional.empty())
                .orElseThrow(() -> refusal("It has no column " + wanted + ", only " + columns + "."));
    }

    Optional<String> otherColumn(String name) {
        return find(otherColumns(), name);
    }

    List<String> otherColumns() {
        List<String> others = new ArrayList<>(List.of(rows.columns()));
        others.removeAll(List.of(source, target));
        return others;
    }

    /** Returns the column that holds weights unless the user says otherwise, or none if there are only the ends. */
    Optional<String> usualWeight() {
        List<String> others = otherColumns();
        Optional<String> weight = Stream.of("weight", "length", "cost", "distance")
                .flatMap(name -> find(others, name).stream())
                .findFirst()
                .or(() -> !named && others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty());
        if (weight.isEmpty() && !others.isEmpty()) {
            throw refusal(
                    "Whether one of " + others + " holds weights is unclear. Give --weight-column or --unweighted.");
        }
        return weight;
    }

    /** Returns a column's name as Spark's parser needs it, with dots and blanks. */
    static String quoted(String column) {
        return "`" + column.replace("`", "``") + "`";
    }

    private String endOptions() {
        return hints.prefix() + "source-column and " + hints.prefix() + "target-column";
    }

    IllegalArgumentException refusal(String causeAndRemedy) {
        return new IllegalArgumentException(path + ": " + causeAndRemedy);
    }
}
