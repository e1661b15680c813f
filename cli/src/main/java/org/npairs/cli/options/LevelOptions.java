package org.npairs.cli.options;

import java.io.IOException;
import java.util.Optional;
import org.npairs.Graph;
import org.npairs.algorithms.OracleBuilder;
import picocli.CommandLine.Option;

/** A hierarchy with one number of levels. */
public class LevelOptions extends HierarchyOptions {
    @Option(
            names = "-k",
            paramLabel = "N",
            converter = OptionConverters.K.class,
            description = "Levels, 1 to 32. More make it smaller and less accurate. Default: chosen from the graph.")
    private Optional<Integer> k = Optional.empty();

    @Override
    public boolean choosesIndex() {
        return k.isPresent() || super.choosesIndex();
    }

    @Override
    public OracleBuilder builder(Graph graph, GraphOptions reading, Subcommand command) throws IOException {
        OracleBuilder builder = super.builder(graph, reading, command);
        k.ifPresent(builder::k);
        return builder;
    }
}
