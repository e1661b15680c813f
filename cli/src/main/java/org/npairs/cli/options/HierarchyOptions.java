package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.GraphFiles;
import picocli.CommandLine.Option;

/** The building options that every building command takes. They differ in how they take the algorithm and k. */
public class HierarchyOptions {
    public static final String HEADING = "%nBuilding:%n";

    @Option(
            names = "--hierarchy",
            paramLabel = "KIND",
            converter = OptionConverters.Hierarchy.class,
            description = "How vertices are promoted: auto (the default), random, degree or cover.")
    private Optional<HierarchyKind> hierarchy = Optional.empty();

    @Option(names = "--levels", paramLabel = "FILE", description = "Your own hierarchy, as rows of vertex,level.")
    @Nullable
    Path levelFile;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same answers. Default: fixed.")
    public Optional<Long> seed = Optional.empty();

    private int @Nullable [] levels;

    /** Returns whether the user has said what kind of index to build. */
    public boolean choosesIndex() {
        return hierarchy.isPresent() || levelFile != null;
    }

    public final void check(Subcommand command) throws IOException {
        if (levelFile != null && hierarchy.isPresent()) {
            throw command.badUsage("--levels and --hierarchy both set the hierarchy. Give one of them");
        }
        if (levelFile != null && Inputs.isStandard(levelFile)) {
            throw command.badUsage("--levels needs a file, not '-'");
        }
        command.willRead(levelFile);
    }

    public OracleBuilder builder(Graph graph, GraphOptions reading, Subcommand command) throws IOException {
        OracleBuilder builder = Oracles.builder(graph).pool(command.pool());
        hierarchy.ifPresent(builder::hierarchy);
        seed.ifPresent(builder::seed);
        reading.maxMemory.ifPresent(builder::maxMemory);
        if (levelFile != null) {
            if (levels == null) {
                levels = GraphFiles.readLevels(levelFile, graph, command.console()::notice);
            }
            builder.levels(levels);
        }
        return builder;
    }
}
