package org.npairs.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Source;
import org.npairs.io.spi.TableLog;

/**
 * The edges or the pairs of a job: its files, or the rows that a table's own reader gives. What they mean is left to
 * {@code npairs-io}, as on the command line.
 *
 * @param parts the files in order; empty if there are {@code rows}
 * @param isFile whether the name is that of the one part, which may then have any format
 */
record JobTable(
        String name,
        List<Source.Part> parts,
        boolean isFile,
        @Nullable Dataset<Row> rows) implements Serializable {
    private record Folder(String name, List<Source.Part> parts) implements Source {}

    /** Takes a file, a folder or a pattern. */
    static JobTable at(SparkSession spark, String name) throws IOException {
        SerializableConfiguration hadoop =
                new SerializableConfiguration(spark.sessionState().newHadoopConf());
        FileSystem files = new Path(name).getFileSystem(hadoop.value());
        FileStatus[] matches = files.globStatus(new Path(name));
        if (matches == null || matches.length == 0) {
            throw new FileNotFoundException(name + ": There is no such file. Check the path.");
        }
        List<Source.Part> parts = new ArrayList<>();
        for (FileStatus match : matches) {
            HadoopSource source = new HadoopSource(
                    matches.length == 1 ? name : match.getPath().toString(),
                    match.getPath().toUri(),
                    hadoop);
            if (match.isFile() && matches.length == 1) {
                return new JobTable(name, List.of(new Source.Part(source, match.getLen(), List.of())), true, null);
            }
            TableLog log = match.isFile() ? null : TableLog.of(source);
            if (log != null && matches.length == 1 && hasReader(format(log))) {
                String table = log == TableLog.ICEBERG ? name.replaceFirst("/data/*$", "") : name;
                return new JobTable(
                        name, List.of(), false, spark.read().format(format(log)).load(table));
            }
            if (log == TableLog.STREAM && source.list(".").contains("_spark_metadata")) {
                parts.addAll(committed(spark, source, collect(files, match, List.of(), hadoop)));
            } else if (!isHidden(match) || matches.length == 1) {
                if (match.isDirectory()) {
                    requirePlain(source, log);
                }
                parts.addAll(collect(files, match, List.of(), hadoop));
            }
        }
        if (parts.isEmpty()) {
            throw new FileNotFoundException(
                    name + ": There is no data here. Names that start with _ or a dot are skipped.");
        }
        parts.sort(Comparator.comparing(part -> Source.Part.sortKey(part.file().name())));
        return new JobTable(name, parts, false, null);
    }

    private static void requirePlain(Source folder, @Nullable TableLog log) throws IOException {
        try {
            TableLog.requirePlain(folder);
        } catch (Refusal e) {
            String reader =
                    log == null || log == TableLog.STREAM ? "" : " Or give spark-submit that library, with --packages.";
            throw new InputException(e.file, 0, e.problem, e.remedy.in((setting, value) -> value) + reader);
        }
    }

    private static String format(TableLog log) {
        return log.name().toLowerCase(Locale.ROOT);
    }

    private static boolean hasReader(String format) {
        return ServiceLoader.load(DataSourceRegister.class).stream()
                .anyMatch(reader -> reader.get().shortName().equalsIgnoreCase(format));
    }

    private static boolean isHidden(FileStatus entry) {
        return entry.getPath().getName().matches("\\..*|_[^=]*");
    }

    private static List<Source.Part> collect(
            FileSystem files, FileStatus entry, List<String> subfolders, SerializableConfiguration hadoop)
            throws IOException {
        if (entry.isFile()) {
            return List.of(new Source.Part(
                    new HadoopSource(entry.getPath().toString(), entry.getPath().toUri(), hadoop),
                    entry.getLen(),
                    subfolders));
        }
        List<Source.Part> parts = new ArrayList<>();
        for (FileStatus inner : files.listStatus(entry.getPath())) {
            String name = inner.getPath().getName();
            if (!isHidden(inner) && inner.isDirectory() && name.indexOf('=') <= 0) {
                throw new IOException(entry.getPath() + ": This is a folder, and '" + name
                        + "' in it is not a part file. Name the folder that holds the parts, or a pattern.");
            }
            if (!isHidden(inner)) {
                parts.addAll(collect(
                        files,
                        inner,
                        inner.isFile()
                                ? subfolders
                                : Stream.concat(subfolders.stream(), Stream.of(name))
                                        .toList(),
                        hadoop));
            }
        }
        return parts;
    }

    /** Returns the parts that a stream's log lists. Their names are unique. */
    private static List<Source.Part> committed(SparkSession spark, HadoopSource sink, List<Source.Part> all)
            throws IOException {
        Set<String> names = new HashSet<>();
        for (String file : spark.read().text(new Path(sink.place()).toString()).inputFiles()) {
            names.add(new Path(URI.create(file)).getName());
        }
        List<Source.Part> parts = all.stream()
                .filter(part -> names.contains(new Path(part.file().name()).getName()))
                .toList();
        if (parts.isEmpty() || parts.size() < names.size()) {
            throw new FileNotFoundException(
                    sink.name()
                            + ": The stream's _spark_metadata lists no files, or some that are not here. Read it where it was written.");
        }
        return parts;
    }

    Source source() {
        return rows != null ? new FrameRows(name, rows) : source(Map.of());
    }

    /** Returns the files, with some of them replaced, by their places. */
    Source source(Map<Integer, Source> replaced) {
        List<Source.Part> own = new ArrayList<>(parts);
        replaced.forEach((place, file) -> own.set(
                place,
                new Source.Part(file, parts.get(place).size(), parts.get(place).subfolders())));
        return isFile ? own.get(0).file() : new Folder(name, own);
    }

    /** Returns a column's name as Spark's parser needs it, with dots and blanks. */
    static String quoted(String column) {
        return "`" + column.replace("`", "``") + "`";
    }
}
