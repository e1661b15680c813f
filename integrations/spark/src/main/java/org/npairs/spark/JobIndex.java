package org.npairs.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.OracleOpener;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.split.SplitBuild;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The job's options for building and asking its index, and its choice between a shipped and a partitioned one. */
final class JobIndex {
    enum Placement {
        auto,
        shipped,
        partitioned
    }

    enum UnknownId {
        fail,
        blank
    }

    /** An index that is ready to be asked. */
    record Ready(String description, UnaryOperator<Dataset<Row>> withAnswers) {}

    /** Is told the graph's ids as soon as they are known. */
    interface IdListener {
        void take(SampledNames.Lookup ids) throws IOException;
    }

    @Mixin
    final Wanted wanted = new Wanted();

    @Option(names = "-k", paramLabel = "N", description = "Levels, 1 to 32. Default: chosen from the graph.")
    private @Nullable Integer k;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}. Default: auto.")
    private @Nullable Algorithm algorithm;

    @Option(names = "--hierarchy", paramLabel = "KIND", description = "auto (the default), random, degree or cover.")
    private @Nullable HierarchyKind hierarchy;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same answers. Default: fixed.")
    private @Nullable Long seed;

    @Option(
            names = "--sweep",
            paramLabel = "full|pivots",
            description = "pivots probes less, for slightly longer answers.")
    private @Nullable Sweep sweep;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "Search until each answer is at most X times the true distance.")
    private @Nullable Double tolerance;

    @Option(names = "--exact", description = "True distances; the same as --tolerance 1.")
    private boolean exact;

    @Option(
            names = "--on-unknown",
            paramLabel = "fail|blank",
            description = "At a vertex that the graph lacks, stop (the default) or leave the answer empty.")
    private UnknownId onUnknown = UnknownId.fail;

    @Option(
            names = "--layout",
            paramLabel = "KIND",
            description = "shipped, partitioned, or auto (the default): shipped if the index fits.")
    private Placement layout = Placement.auto;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            converter = ByteCount.class,
            description =
                    "Limit for graph and index in one process, such as 8g. Default: an executor's memory overhead.")
    private @Nullable Long maxMemory;

    @Option(
            names = "--save-index",
            paramLabel = "FOLDER",
            description = "Partition the index and keep it there, to be the GRAPH of later jobs.")
    private @Nullable String savedIndex;

    static final class ByteCount implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Matcher size =
                    Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?").matcher(text.toLowerCase(Locale.ROOT));
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size such as 512m or 8g");
            }
            return (long) Math.scalb(
                    Double.parseDouble(size.group(1)),
                    size.group(2) == null ? 0 : 10 + 10 * "kmgt".indexOf(size.group(2)));
        }
    }

    /** Refuses options that are wrong or cannot go together, before any data is read. */
    void check(SparkSession spark) throws IOException {
        refuseIf(exact && tolerance != null, "--exact and --tolerance contradict each other. Give one of them.");
        refuseIf(hierarchy == HierarchyKind.GIVEN, "--hierarchy must be auto, random, degree or cover.");
        wanted.check(tolerance != null);
        if (exact || wanted.isExact()) {
            tolerance = DistanceReader.EXACT;
        } else if (tolerance != null) {
            SparkOracle.checkTolerance(tolerance);
        }
        if (savedIndex != null) {
            refuseIf(
                    layout == Placement.shipped,
                    "--save-index keeps a partitioned index, so leave out --layout shipped.");
            new IndexFolder(spark, savedIndex).requireUnused();
            layout = Placement.partitioned;
        }
        if (layout == Placement.partitioned) {
            refuseSearches();
        }
    }

    private void refuseSearches() {
        refuseIf(
                tolerance != null || !wanted.isOnlyDistance(),
                "A partitioned index gives estimates only. For --exact, --tolerance, --bounds, --paths or --within, ship an index.");
    }

    boolean blanksUnknown() {
        return onUnknown == UnknownId.blank;
    }

    private void refuseBuilding(Placement found) {
        refuseIf(
                Stream.of(k, algorithm, hierarchy, seed, savedIndex).anyMatch(Objects::nonNull),
                "GRAPH is an index already. Leave out -k, --algorithm, --hierarchy, --seed and --save-index, or give the edges.");
        refuseIf(
                layout != Placement.auto && layout != found,
                "This index can only be " + found + ". Leave out --layout, or give the edges.");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalArgumentException(message);
        }
    }

    Ready openFolder(SparkSession spark, String path, IdListener ids) throws IOException {
        refuseBuilding(Placement.partitioned);
        refuseSearches();
        PartitionedOracle oracle = PartitionedOracle.open(spark, path);
        ids.take(oracle.ids());
        return ready(oracle);
    }

    Ready openFile(SparkSession spark, String path, IdListener ids) throws IOException {
        refuseBuilding(Placement.shipped);
        java.nio.file.Path local = BroadcastFile.scratchFile(spark.sparkContext());
        try {
            new Path(path)
                    .getFileSystem(spark.sessionState().newHadoopConf())
                    .copyToLocalFile(false, new Path(path), new Path(local.toUri()), true);
            OracleOpener opener = Oracles.opener(local);
            ifGiven(sweep, opener::sweep);
            try (DistanceOracle oracle = opener.open()) {
                ids.take(SampledNames.Lookup.of(oracle.graph().names()));
                return ship(spark, oracle);
            }
        } finally {
            Files.deleteIfExists(local);
        }
    }

    /** Builds the index. One that is partitioned and not to be kept goes into {@code scratchFolder}. */
    Ready build(SparkSession spark, Graph graph, String scratchFolder) throws IOException {
        OracleBuilder builder = Oracles.builder(graph);
        ifGiven(k, builder::k);
        builder.algorithm(Objects.requireNonNullElse(algorithm, Algorithm.AUTO));
        ifGiven(tolerance, builder::tolerance);
        ifGiven(hierarchy, builder::hierarchy);
        ifGiven(seed, builder::seed);
        ifGiven(sweep, builder::sweep);
        ifGiven(maxMemory, builder::maxMemory);
        SplitBuild request = builder.splitBuild();
        long room = maxMemory != null
                ? maxMemory
                : roomOnEachMachine(spark.sparkContext().getConf());
        boolean free = layout == Placement.auto && request.canBeSplit() && tolerance == null && wanted.isOnlyDistance();
        if (layout == Placement.partitioned || (free && !request.fitsIn(room))) {
            return ready(
                    PartitionedOracle.build(spark, builder, Objects.requireNonNullElse(savedIndex, scratchFolder)));
        }
        // Exact labels, which auto prefers, must fit there too.
        return ship(spark, (free || graph.isDirected() ? builder.maxMemory(room) : builder).build());
    }

    /** A shipped index lies outside the heap, where a cluster manager grants an executor only its overhead. */
    static long roomOnEachMachine(SparkConf conf) {
        if (conf.get("spark.master").matches("local(\\[.*)?")) {
            return SplitBuild.defaultMemoryLimit();
        }
        double share = conf.getDouble("spark.executor.memoryOverheadFactor", 0.1);
        long usual = Math.max(conf.getSizeAsMb("spark.executor.minMemoryOverhead", "384m"), (long)
                (share * conf.getSizeAsMb("spark.executor.memory", "1g")));
        return Math.min(
                SplitBuild.defaultMemoryLimit(), conf.getSizeAsMb("spark.executor.memoryOverhead", usual + "m") << 20);
    }

    private static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    private Ready ship(SparkSession spark, DistanceOracle oracle) throws IOException {
        try (oracle) {
            SparkOracle shipped = SparkOracle.ship(spark, oracle);
            shipped = tolerance == null ? shipped : shipped.tolerance(tolerance);
            shipped = onUnknown == UnknownId.blank ? shipped.unknownIdsAsNull() : shipped;
            Question question = shipped.question();
            return new Ready("shipped " + oracle.info(), pairs -> PairBatches.withAnswers(pairs, question, wanted));
        }
    }

    private Ready ready(PartitionedOracle opened) {
        PartitionedOracle oracle = sweep == null ? opened : opened.sweep(sweep);
        oracle = onUnknown == UnknownId.blank ? oracle.unknownIdsAsNull() : oracle;
        return new Ready(oracle.toString(), oracle::withDistance);
    }
}
