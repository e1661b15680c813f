package org.npairs.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.package$;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.IndexFileException;
import org.npairs.MemoryLimitException;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphReader;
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
    private static final int LEAST_SPARK = 4;

    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "A graph file or folder, a saved .npairs index, or the folder of a partitioned one.")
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

    private final Set<String> said = new HashSet<>();
    private @Nullable JobPairs pairs;

    private SolveJob() {}

    /** Runs the job. The exit status is 2 for options that cannot be parsed, and 1 for any other failure. */
    public static void main(String[] args) {
        String version = package$.MODULE$.SPARK_VERSION();
        if (Integer.parseInt(version.substring(0, version.indexOf('.'))) < LEAST_SPARK) {
            System.err.println(
                    "npairs: This is Spark " + version + ", and the job needs Spark " + LEAST_SPARK + ".0 or later.");
            System.exit(1);
        }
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
        JobInputs.addTo(line.getCommandSpec());
        try {
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return CommandLine.ExitCode.OK;
            }
            JobInputs inputs = new JobInputs(parsed, job.index.blanksUnknown());
            job.solve(session.get().newSession(), inputs, message -> {
                if (job.said.add(message)) {
                    messages.println(message);
                }
            });
            return CommandLine.ExitCode.OK;
        } catch (CommandLine.ParameterException e) {
            messages.println("npairs: " + e.getMessage() + ". See --help.");
            return CommandLine.ExitCode.USAGE;
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            explain(
                    job.graphPath.endsWith(".npairs")
                            ? IndexFileException.ofContradiction(job.graphPath, e)
                                    .map(Exception.class::cast)
                                    .orElse(e)
                            : e,
                    messages);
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

    private void solve(SparkSession spark, JobInputs inputs, Consumer<String> messages)
            throws IOException, InterruptedException {
        Path answers = new Path(output);
        FileSystem files = answers.getFileSystem(spark.sessionState().newHadoopConf());
        if (files.exists(answers)) {
            throw new FileAlreadyExistsException(
                    output, null, "The output exists already. Delete it, or name another.");
        }
        index.check(spark);
        JobTable table = JobTable.at(spark, pairsPath);
        String scratch = answers + ".index-" + UUID.randomUUID();
        try {
            JobIndex.Ready ready = prepare(
                    spark, inputs, scratch, messages, ids -> pairs = new JobPairs(spark, table, inputs, ids, messages));
            JobPairs asked = Objects.requireNonNull(pairs);
            messages.accept("pairs: " + asked);
            messages.accept("index: " + ready.description());
            List<String> added = List.of(index.wanted.columns().fieldNames());
            Dataset<Row> rows = asked.rows(spark, added);
            // The answers follow the two ends, as on the command line.
            List<String> columns = new ArrayList<>(List.of(rows.columns()));
            columns.addAll(2, added);
            Observation gaps = new Observation();
            write(
                    ready.withAnswers()
                            .apply(rows)
                            .select(columns.stream()
                                    .map(name -> col(JobTable.quoted(name)))
                                    .toArray(Column[]::new))
                            .observe(
                                    gaps,
                                    count_if(col("source")
                                                    .isNull()
                                                    .or(col("target").isNull()))
                                            .as("rows"))
                            .write(),
                    files,
                    answers);
            asked.notices().forEach(messages);
            if (gaps.getAsJava().get("rows") instanceof Long count && count > 0) {
                messages.accept("warning: " + pairsPath + ": A vertex is missing from " + count
                        + " rows, which get no answer.");
            }
            messages.accept("answers: " + output);
        } finally {
            new IndexFolder(spark, scratch).delete();
        }
    }

    private JobIndex.Ready prepare(
            SparkSession spark, JobInputs inputs, String scratch, Consumer<String> messages, JobIndex.IdListener ids)
            throws IOException {
        if (new IndexFolder(spark, graphPath).looksLikeIndex()) {
            return index.openFolder(spark, graphPath, ids);
        }
        if (graphPath.endsWith(".npairs")) {
            return index.openFile(spark, graphPath, ids);
        }
        GraphReader reader = inputs.graphReader().onNotice(notice -> messages.accept(notice.toString()));
        try (GraphFile file = reader.read(JobTable.at(spark, graphPath).source())) {
            Graph graph = file.graph();
            messages.accept("file: " + graphPath + ": " + file.describe());
            messages.accept("graph: " + graph.vertexCount() + " vertices, " + graph.edgeCount()
                    + (graph.isWeighted() ? " weighted" : " unweighted") + (graph.isDirected() ? " arcs" : " edges"));
            ids.take(SampledNames.Lookup.of(graph.names()));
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
