package org.npairs.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.PairFile;
import org.npairs.io.PairReader;
import org.npairs.io.spi.Source;

/**
 * The pairs of a job. The command line's reader decides on the driver which columns are the ends. Spark then reads a
 * typed table, so that kept columns keep their types; text, and Parquet that Spark refuses, go through that same reader
 * in tasks.
 */
final class JobPairs implements Serializable {
    private static final long serialVersionUID = 1;

    private final JobTable table;
    private final JobInputs inputs;
    private final SampledNames names;
    private final ArrayList<String> columns;
    private final CollectionAccumulator<String> notices;
    private final String description;

    JobPairs(SparkSession spark, JobTable table, JobInputs inputs, SampledNames.Lookup graph, Consumer<String> messages)
            throws IOException {
        this.table = table;
        this.inputs = inputs;
        names = new SampledNames(graph.numeric());
        notices = spark.sparkContext().collectionAccumulator();
        Source source = table.source();
        do {
            try {
                inputs.pairReader(names).open(source).close();
            } catch (InputException mayComeOfAGuessedId) {
                // If it does not, it comes again below.
            }
        } while (names.learn(graph));
        try (PairFile file = inputs.pairReader(names)
                .onNotice(notice -> messages.accept(notice.toString()))
                .open(source)) {
            columns = new ArrayList<>(file.columns());
            description = table.name() + ": " + file.describe();
        }
    }

    /** Returns what the tasks had to say, once they have run. */
    List<String> notices() {
        return notices.value();
    }

    @Override
    public String toString() {
        return description;
    }

    /** Returns {@code source}, {@code target} and the kept columns, of which none is named like one of the answers. */
    Dataset<Row> rows(SparkSession spark, List<String> answers) throws IOException {
        Dataset<Row> typed = typed(spark);
        Set<String> taken = new HashSet<>(answers);
        List<String> titles = new ArrayList<>();
        Dataset<Row> rows = typed != null ? typed : text(spark);
        for (String name : rows.columns()) {
            String title = titles.size() < 2
                    ? List.of("source", "target").get(titles.size())
                    : typed != null ? name : columns.get(titles.size());
            while (!taken.add(title.toLowerCase(Locale.ROOT))) {
                title = "input_" + title;
            }
            titles.add(title);
        }
        return rows.toDF(titles.toArray(String[]::new));
    }

    private @Nullable Dataset<Row> typed(SparkSession spark) throws IOException {
        Dataset<Row> all = table.rows() != null ? table.rows() : parquet(spark);
        if (all == null) {
            return null;
        }
        List<String> top = List.of(all.columns());
        List<Column> chosen = new ArrayList<>();
        for (String end : columns.subList(0, 2)) {
            String column = top.contains(end) ? JobTable.quoted(end) : end;
            boolean usable = (top.contains(end) || end.contains(".")) && Ids.canName(Ids.typeOf(all, col(column)));
            if (!usable && table.rows() == null) {
                return null;
            }
            chosen.add(usable ? col(column) : col(column).cast("string"));
        }
        for (String other : inputs.keepsColumns() ? top : List.<String>of()) {
            if (!columns.subList(0, 2).contains(other)) {
                chosen.add(col(JobTable.quoted(other)));
            }
        }
        return all.select(chosen.toArray(Column[]::new));
    }

    private @Nullable Dataset<Row> parquet(SparkSession spark) throws IOException {
        try (InputStream in = ((HadoopSource) table.parts().get(0).file()).raw()) {
            if (!new String(in.readNBytes(5), ISO_8859_1).matches("PAR1[\\x00-\\x08\\x0e-\\x1f]")) {
                return null;
            }
        }
        try {
            return spark.read().option("mergeSchema", true).parquet(table.name());
        } catch (Exception e) { // Spark has no type for times of day or nanoseconds, nor one for all parts' types.
            if (e instanceof SparkThrowable) {
                return null;
            }
            throw e;
        }
    }

    private Dataset<Row> text(SparkSession spark) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        long total = table.parts().stream().mapToLong(Source.Part::size).sum();
        long least = spark.sessionState().conf().filesOpenCostInBytes();
        long pieceBytes = Math.min(
                spark.sessionState().conf().filesMaxPartitionBytes(),
                Math.max(least, total / context.defaultParallelism()));
        // A .p2p file declares a count, which a piece would not meet.
        List<TextPiece> pieces =
                TextPiece.of(context, table.parts(), description.endsWith("DIMACS queries") ? total : pieceBytes);
        int tasks = (int) Math.min(pieces.size(), 1 + (total + least * pieces.size()) / pieceBytes);
        StructField[] fields = new StructField[columns.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = DataTypes.createStructField("_" + i, DataTypes.StringType, true);
        }
        return spark.createDataFrame(context.parallelize(pieces, tasks).flatMap(this::read), new StructType(fields));
    }

    private Iterator<Row> read(TextPiece piece) throws IOException {
        boolean cut = piece.isCut(table.parts().get(piece.part()).size());
        PairReader reader =
                inputs.pairReader(names).onNotice(notice -> notices.add(piece.inWholeFile(notice.toString())));
        PairFile file = reader.open(table.source(cut ? Map.of(piece.part(), piece) : Map.of()));
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(file));
        return Stream.iterate(next(file, piece), Objects::nonNull, last -> next(file, piece))
                .iterator();
    }

    private static @Nullable Row next(PairFile file, TextPiece piece) {
        try {
            String[] cells = file.nextCells(piece.part(), piece.headLines());
            if (cells == null) {
                close(file);
                return null;
            }
            Object[] values = new Object[cells.length];
            for (int i = 0; i < cells.length; i++) {
                values[i] = cells[i].isEmpty() ? null : cells[i];
            }
            return RowFactory.create(values);
        } catch (IOException e) {
            throw new IllegalArgumentException(piece.inWholeFile(String.valueOf(e.getMessage())));
        }
    }

    private static void close(PairFile file) {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
