package org.npairs.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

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

    @Option(
            names = "--directed",
            description = "Follow each row from source to target only, and back at its reverse_cost.")
    private boolean directed;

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
        Column length = weights.map(name -> col(JobTable.quoted(name))).orElse(lit(1));
        List<Column> ends = ends(table);
        Dataset<Row> edges = directed
                ? arcs(table, weights, length)
                : table.rows.select(ends.get(0), ends.get(1), length.as("weight"));
        if (table.text) {
            edges = withCheckedText(edges, table);
        }
        return directed
                ? SparkGraphs.fromArcs(edges, "source", "target", "weight")
                : SparkGraphs.fromEdges(edges, "source", "target", "weight");
    }

    /** A row is one arc or, in a pgRouting table, one for each of its two costs that is not negative. */
    private static Dataset<Row> arcs(JobTable table, Optional<String> weights, Column length) {
        Column from = ends(table).get(0);
        Column to = ends(table).get(1);
        for (String cost : Stream.concat(weights.stream(), table.otherColumn("cost").stream())
                .toList()) {
            Optional<String> reverse = table.otherColumn("reverse_" + cost);
            if (reverse.isPresent()) {
                Column costBack = col(JobTable.quoted(reverse.get()));
                return oneWay(table, from, to, col(JobTable.quoted(cost)), length)
                        .union(oneWay(
                                table, to, from, costBack, weights.equals(Optional.of(cost)) ? costBack : length));
            }
        }
        // Only OSMnx, which has an osmid, is known to give a two-way street a row each way.
        Optional<String> marks = Stream.of("oneway", "one_way", "directed")
                .flatMap(name -> table.otherColumn(name).stream())
                .findFirst();
        if (marks.isPresent() && table.otherColumn("osmid").isEmpty()) {
            throw table.refusal(
                    "The job takes each row for one arc, whatever its column " + marks.get()
                            + " says. List each direction as a row and drop that column, or give the job an index from 'npairs build --directed'.");
        }
        return table.rows.select(from, to, length.as("weight"));
    }

    /** A way that does not exist becomes a loop, which keeps its vertex in the graph. */
    private static Dataset<Row> oneWay(JobTable table, Column from, Column to, Column cost, Column length) {
        Column absent = cost.cast("double").lt(0);
        return table.rows.select(
                from.as("source"),
                when(absent, from).otherwise(to).as("target"),
                when(absent, 0).otherwise(length.cast("double")).as("weight"));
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
