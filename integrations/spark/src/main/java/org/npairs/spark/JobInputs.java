package org.npairs.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import picocli.CommandLine.Option;

/** The job's options for reading its edges and its pairs, under the names that the command line has for them. */
final class JobInputs {
    enum YesOrNo {
        yes,
        no
    }

    @Option(names = "--source-column", paramLabel = "COLUMN", description = "A column's name, or its number from 1.")
    private @Nullable String source;

    @Option(names = "--target-column", paramLabel = "COLUMN", description = "Likewise.")
    private @Nullable String target;

    @Option(names = "--weight-column", paramLabel = "COLUMN", description = "Likewise.")
    private @Nullable String weight;

    @Option(names = "--unweighted", description = "Give every edge the weight 1.")
    private boolean unweighted;

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether the first row of CSV names the columns.")
    private @Nullable YesOrNo header;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "A punctuation mark, 'tab' or 'space'.")
    private @Nullable String delimiter;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1252.")
    private @Nullable Charset encoding;

    @Option(names = "--pair-source-column", paramLabel = "COLUMN", description = "The same, for the pairs.")
    private @Nullable String pairSource;

    @Option(names = "--pair-target-column", paramLabel = "COLUMN")
    private @Nullable String pairTarget;

    @Option(names = "--pair-header", paramLabel = "yes|no")
    private @Nullable YesOrNo pairHeader;

    @Option(names = "--pair-delimiter", paramLabel = "CHAR")
    private @Nullable String pairDelimiter;

    @Option(names = "--pair-encoding", paramLabel = "NAME")
    private @Nullable Charset pairEncoding;

    @Option(names = "--keep-columns", description = "Carry the other columns of the pairs through to the output.")
    private boolean keepColumns;

    /** Returns the pairs, with the columns {@code source} and {@code target} first. */
    Dataset<Row> pairs(SparkSession spark, String path) throws IOException {
        JobTable table = new JobTable(
                spark,
                path,
                new JobTable.Hints(
                        "--pair-", pairSource, pairTarget, isYes(pairHeader), mark(pairDelimiter), pairEncoding));
        List<Column> columns = new ArrayList<>(ends(table));
        for (String other : keepColumns ? table.otherColumns() : List.<String>of()) {
            if (Stream.of("source", "target", "distance").anyMatch(other::equalsIgnoreCase)) {
                throw table.refusal("Its column " + other
                        + " has the name of a column of the answers. Rename it, or leave out --keep-columns.");
            }
            columns.add(col(JobTable.quoted(other)));
        }
        return table.rows.select(columns.toArray(Column[]::new));
    }

    Graph graph(SparkSession spark, String path) throws IOException {
        if (unweighted && weight != null) {
            throw new IllegalArgumentException(
                    "--unweighted and --weight-column contradict each other. Give one of them.");
        }
        JobTable table = new JobTable(
                spark, path, new JobTable.Hints("--", source, target, isYes(header), mark(delimiter), encoding));
        Optional<String> weights = weight != null
                ? Optional.of(table.column(weight))
                : unweighted ? Optional.empty() : table.usualWeight();
        if (weights.filter(List.of(table.source, table.target)::contains).isPresent()) {
            throw table.refusal("The weight column is also a vertex column. Name three different columns.");
        }
        List<Column> ends = ends(table);
        Dataset<Row> edges = table.rows.select(
                ends.get(0),
                ends.get(1),
                weights.map(name -> col(JobTable.quoted(name))).orElse(lit(1)).as("weight"));
        if (table.text) {
            edges = withCheckedText(edges, table);
        }
        return SparkGraphs.fromEdges(edges, "source", "target", "weight");
    }

    /** Makes the ids numbers if all are, which numbers the vertices as the command line does. */
    private static Dataset<Row> withCheckedText(Dataset<Row> edges, JobTable table) {
        Column isNumber = col("id").try_cast("bigint").cast("string").eqNullSafe(col("id"));
        Dataset<Row> words = edges.select(
                        explode(array(col("source"), col("target"))).as("id"))
                .where(not(isNumber));
        if (words.isEmpty()) {
            return edges.select(col("source").cast("bigint"), col("target").cast("bigint"), col("weight"));
        }
        // Spark puts this mark for bytes that it cannot decode, which would make one vertex of several.
        for (Row garbled : words.where(col("id").contains("\uFFFD")).takeAsList(1)) {
            throw table.refusal("The id " + garbled.get(0) + " has bytes of another encoding. Give --encoding.");
        }
        return edges;
    }

    private static List<Column> ends(JobTable table) {
        return List.of(
                Ids.column(table.rows, JobTable.quoted(table.source)).as("source"),
                Ids.column(table.rows, JobTable.quoted(table.target)).as("target"));
    }

    private static @Nullable Boolean isYes(@Nullable YesOrNo choice) {
        return choice == null ? null : choice == YesOrNo.yes;
    }

    private static @Nullable String mark(@Nullable String name) {
        return "tab".equals(name) || "\\t".equals(name) ? "\t" : "space".equals(name) ? " " : name;
    }
}
