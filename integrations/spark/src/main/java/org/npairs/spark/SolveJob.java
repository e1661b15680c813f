package org.npairs.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scala.jdk.javaapi.OptionConverters;

/** The main class of {@code npairs-job.jar}: what {@code npairs solve} does, for {@code spark-submit}. */
@Command(
        name = "spark-submit npairs-job.jar",
        description = "Answer a table of pairs on a graph. Writes source, target and distance, in no set order.",
        abbreviateSynopsis = true,
        sortOptions = false)
public final class SolveJob {
    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "Edges in Parquet or CSV, a saved .npairs index, or the folder of a partitioned one.")
    private String graphPath = "";

    @Parameters(
            index = "1",
            paramLabel = "PAIRS",
            description = "A source and a target on each row, in Parquet or CSV.")
    private String pairsPath = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "A new folder for the answers: CSV if its name ends in .csv, else Parquet.")
    private String output = "";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Picocli reads it.
    private boolean help;

    @Mixin
    private final JobIndex index = new JobIndex();

    @Mixin
    private final JobInputs inputs = new JobInputs();

    private SolveJob() {}

    /** Runs the job. The exit status is 2 for options that cannot be parsed, and 1 for any other failure. */
    public static void main(String[] args) {
        int status;
        try {
            status = run(
                    () -> SparkSession.builder().getOrCreate(),
                    new PrintWriter(System.err, true, Charset.defaultCharset()),
                    args);
        } finally {
            OptionConverters.toJava(SparkSession.getDefaultSession()).ifPresent(SparkSession::stop);
        }
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(Supplier<SparkSession> session, PrintWriter messages, String... args) {
        SolveJob job = new SolveJob();
        CommandLine line = new CommandLine(job).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            if (CommandLine.printHelpIfRequested(line.parseArgs(args))) {
                return CommandLine.ExitCode.OK;
            }
            job.solve(session.get().newSession(), messages);
            return CommandLine.ExitCode.OK;
        } catch (CommandLine.ParameterException e) {
            messages.println("npairs: " + e.getMessage() + ". See --help.");
            return CommandLine.ExitCode.USAGE;
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            explain(e, messages);
            return CommandLine.ExitCode.SOFTWARE;
        }
    }

    /** Prints the causes that speak of the user's data. Only a fault of the program gets a stack trace. */
    private static void explain(Exception failure, PrintWriter messages) {
        List<String> causes = ExceptionUtils.getThrowableList(failure).stream()
                .filter(cause -> cause instanceof SparkThrowable known
                        ? known.getCondition() != null
                                && !known.getCondition()
                                        .matches("FAILED_EXECUTE_UDF|TASK_WRITE_FAILED|INTERNAL_ERROR.*")
                        : cause instanceof IllegalArgumentException
                                || cause instanceof IOException
                                || cause instanceof MemoryLimitException)
                // Spark appends the place in our code.
                .map(cause ->
                        "npairs: " + String.valueOf(cause.getMessage()).replaceFirst("(?s)\n== DataFrame ==.*", ""))
                .distinct()
                .toList();
        causes.forEach(messages::println);
        if (causes.isEmpty()) {
            failure.printStackTrace(messages);
        }
    }

    private void solve(SparkSession spark, PrintWriter messages) throws IOException {
        // A row with too many cells must be noticed, a bad number named, and any encoding taken.
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        spark.conf().set("spark.sql.ansi.enabled", true);
        spark.conf().set("spark.sql.legacy.javaCharsets", true);
        Path answers = new Path(output);
        FileSystem files = answers.getFileSystem(spark.sessionState().newHadoopConf());
        if (files.exists(answers)) {
            throw new FileAlreadyExistsException(
                    output, null, "The output exists already. Delete it, or name another.");
        }
        index.check(spark);
        Dataset<Row> pairs = inputs.pairs(spark, pairsPath);
        String scratch = answers + ".index-" + UUID.randomUUID();
        try {
            JobIndex.Ready ready = prepare(spark, scratch, messages);
            messages.println("index: " + ready.description());
            // The distance is the third column, as on the command line.
            List<String> columns = new ArrayList<>(List.of(pairs.columns()));
            columns.add(2, "distance");
            write(
                    ready.withDistance()
                            .apply(pairs)
                            .select(columns.stream()
                                    .map(name -> col(JobTable.quoted(name)))
                                    .toArray(Column[]::new))
                            .write(),
                    files,
                    answers);
            messages.println("answers: " + output);
        } finally {
            new IndexFolder(spark, scratch).delete();
        }
    }

    private JobIndex.Ready prepare(SparkSession spark, String scratch, PrintWriter messages) throws IOException {
        if (new IndexFolder(spark, graphPath).looksLikeIndex()) {
            return index.openFolder(spark, graphPath);
        }
        if (graphPath.endsWith(".npairs")) {
            return index.openFile(spark, graphPath);
        }
        try (Graph graph = inputs.graph(spark, graphPath)) {
            messages.println("graph: " + graph.vertexCount() + " vertices, " + graph.edgeCount()
                    + (graph.isWeighted() ? " weighted" : " unweighted") + (graph.isDirected() ? " arcs" : " edges"));
            return index.build(spark, graph, scratch);
        }
    }

    private void write(DataFrameWriter<Row> writer, FileSystem files, Path answers) throws IOException {
        try {
            save(writer);
        } catch (Exception e) {
            // Spark removes its files but leaves their folder, which would stop the next attempt.
            if (files.exists(answers) && files.listStatus(answers).length == 0) {
                files.delete(answers, false);
            }
            throw e;
        }
    }

    private void save(DataFrameWriter<Row> writer) {
        if (new Path(output).getName().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            writer.option("header", true)
                    .option("escape", "\"")
                    .option("ignoreLeadingWhiteSpace", false)
                    .option("ignoreTrailingWhiteSpace", false)
                    .csv(output);
        } else {
            writer.parquet(output);
        }
    }
}
