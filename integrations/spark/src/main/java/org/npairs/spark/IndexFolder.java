package org.npairs.spark;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.IndexFileException;
import org.npairs.IndexFileException.Problem;
import org.npairs.Sweep;
import org.npairs.algorithms.split.JoinQuery;
import org.npairs.algorithms.split.Outline;

/**
 * The files of a partitioned index, on any file system that Spark can write to.
 *
 * <pre>vertices/      Parquet: id, record
 * hubs/          Parquet: hub, shortest, longest, row
 * manifest.json  a {@link Contents}, written last</pre>
 */
final class IndexFolder {
    static final String VERTICES = "vertices";
    static final String HUBS = "hubs";
    static final StructType HUB_COLUMNS = StructType.fromDDL("hub int, shortest double, longest double, row binary");

    private static final String MANIFEST = "manifest.json";
    private static final String KIND = "npairs partitioned index";
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    /** The manifest. The sizes of the tables show whether a copy lost a file, which would look like unknown ids. */
    record Contents(
            String kind,
            int format,
            int k,
            HierarchyKind hierarchy,
            Sweep sweep,
            long seed,
            int vertices,
            long edges,
            boolean weighted,
            boolean numericIds,
            long vertexTableBytes,
            long hubTableBytes) {}

    private final SparkSession spark;
    private final FileSystem files;
    private final Path root;

    IndexFolder(SparkSession spark, String path) throws IOException {
        this.spark = spark;
        files = new Path(path).getFileSystem(spark.sessionState().newHadoopConf());
        root = files.makeQualified(new Path(path));
    }

    static StructType vertexColumns(boolean numericIds) {
        return new StructType()
                .add("id", numericIds ? DataTypes.LongType : DataTypes.StringType)
                .add("record", DataTypes.BinaryType);
    }

    void requireUnused() throws IOException {
        if (root.toUri().getPath().matches(".*[*?\\[\\]{}\\\\].*")) {
            throw new IllegalArgumentException(
                    root + ": Spark would read this name as a pattern. Choose one without * ? [ ] { } or a backslash.");
        }
        if (files.exists(root) && files.listStatus(root).length > 0) {
            throw new FileAlreadyExistsException(
                    root.toString(), null, "An index needs a new or empty folder. Delete this one, or name another.");
        }
    }

    /** Returns whether the folder has an index, or a part of one. */
    boolean looksLikeIndex() throws IOException {
        return files.exists(root) && files.getFileStatus(root).isDirectory() && files.exists(new Path(root, HUBS));
    }

    void delete() throws IOException {
        files.delete(root, true);
    }

    void write(String table, Dataset<Row> rows) {
        // No two values are the same, so a dictionary would be built in vain.
        rows.write().option("parquet.enable.dictionary", false).parquet(new Path(root, table).toString());
    }

    Dataset<Row> read(String table, StructType columns) {
        return spark.read()
                .schema(columns)
                .option("parquet.page.verify-checksum.enabled", true)
                .option("ignoreCorruptFiles", false)
                .option("ignoreMissingFiles", false)
                .parquet(new Path(root, table).toString());
    }

    /** Completes the index, once both tables are written. */
    void writeManifest(Outline outline, Graph graph) throws IOException {
        Contents contents = new Contents(
                KIND,
                JoinQuery.FORMAT,
                outline.k(),
                outline.hierarchy(),
                outline.sweep(),
                outline.seed(),
                graph.vertexCount(),
                graph.edgeCount(),
                graph.isWeighted(),
                graph.names().isNumeric(),
                bytesOf(VERTICES),
                bytesOf(HUBS));
        Path draft = new Path(root, "_" + MANIFEST);
        try (OutputStream out = files.create(draft)) {
            out.write(JSON.writeValueAsBytes(contents));
        }
        if (!files.rename(draft, new Path(root, MANIFEST))) {
            throw new IOException(draft + " cannot be renamed to " + MANIFEST + ". Is another build writing there?");
        }
    }

    Contents readManifest() throws IOException {
        if (!files.exists(root)) {
            throw new FileNotFoundException(root + ": There is no such folder.");
        }
        if (!files.getFileStatus(root).isDirectory() || !files.exists(new Path(root, MANIFEST))) {
            throw looksLikeIndex()
                    ? refusal(
                            Problem.TRUNCATED,
                            "It has no " + MANIFEST + ", so its build did not finish. Delete it and build again.")
                    : foreign();
        }
        Contents contents = parseManifest();
        requireSize(VERTICES, contents.vertexTableBytes());
        requireSize(HUBS, contents.hubTableBytes());
        return contents;
    }

    private Contents parseManifest() throws IOException {
        try (InputStream in = files.open(new Path(root, MANIFEST))) {
            JsonNode manifest = JSON.readTree(in);
            if (!manifest.path("kind").asText().equals(KIND) && !looksLikeIndex()) {
                throw foreign();
            }
            int format = manifest.path("format").asInt();
            if (format > JoinQuery.FORMAT) {
                throw refusal(
                        Problem.NEWER,
                        "Its format is " + format + ", and this release reads up to " + JoinQuery.FORMAT
                                + ". Upgrade npairs.");
            }
            if (format > 0) {
                return JSON.treeToValue(manifest, Contents.class);
            }
            throw damaged("it names no format");
        } catch (JacksonException e) {
            throw damaged(e.getOriginalMessage());
        } catch (ChecksumException e) {
            throw damaged("it fails its checksum");
        }
    }

    private void requireSize(String table, long written) throws IOException {
        long found = bytesOf(table);
        if (found != written) {
            throw refusal(
                    found < written ? Problem.TRUNCATED : Problem.DAMAGED,
                    "Its table " + table + " has " + found + " bytes, but was written with " + written
                            + ". Copy or build it again.");
        }
    }

    /** Counts the files that Spark reads. */
    private long bytesOf(String table) throws IOException {
        long bytes = 0;
        if (files.exists(new Path(root, table))) {
            for (FileStatus file : files.listStatus(
                    new Path(root, table), path -> path.getName().matches("[^._].*"))) {
                bytes += file.getLen();
            }
        }
        return bytes;
    }

    private IndexFileException foreign() {
        return refusal(
                Problem.FOREIGN, "This is not a partitioned index. Name the folder that holds its " + MANIFEST + ".");
    }

    private IndexFileException damaged(String how) {
        return refusal(Problem.DAMAGED, "Its " + MANIFEST + " is damaged: " + how + ". Copy or build it again.");
    }

    private IndexFileException refusal(Problem problem, String causeAndRemedy) {
        return new IndexFileException(problem, root + ": " + causeAndRemedy);
    }
}
