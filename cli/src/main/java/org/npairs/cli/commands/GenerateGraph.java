package org.npairs.cli.commands;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.OutputOption;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFiles;
import org.npairs.verify.RandomGraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The kinds of graph that {@code generate} writes. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class GenerateGraph extends Subcommand {
    @Option(
            names = {"-n", "--vertices", "--points"},
            paramLabel = "N",
            required = true,
            converter = OptionConverters.Positive.class,
            description = "The number of vertices.")
    int vertices;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same graph. Default: 1.")
    long seed = 1;

    @Mixin
    private OutputOption output;

    abstract Graph generate();

    @Override
    public final void run() throws IOException {
        long start = System.nanoTime();
        try (Destination out = output.open(this);
                Graph graph = generateOrRefuse()) {
            GraphFiles.write(graph, out, out.format());
            out.commit();
            console().summarize("graph", Figures.shape(graph), start);
        }
    }

    @SuppressWarnings("try") // The bar only has to be open.
    private Graph generateOrRefuse() {
        try (Progress bar = console().progress("Generating")) {
            return generate();
        } catch (IllegalArgumentException impossibleCounts) {
            throw badUsage(String.valueOf(impossibleCounts.getMessage()));
        }
    }

    @Command(
            name = "road",
            description = "A road network with travel times.",
            footer = "  npairs generate road --vertices 200000 -o roads.csv")
    static final class Road extends GenerateGraph {
        @Override
        Graph generate() {
            return RandomGraphs.roadLike(vertices, seed);
        }
    }

    @Command(
            name = "knn",
            aliases = "nearest-neighbours",
            description = "Uniform points in a unit cube, each joined to its nearest at their distance.",
            footer = "  npairs generate knn --vertices 200000 --dimensions 3 --neighbours 8 -o cloud.csv")
    static final class NearestNeighbours extends GenerateGraph {
        @Option(
                names = "--dimensions",
                paramLabel = "D",
                converter = OptionConverters.Positive.class,
                description = "Of the cube. Default: 3.")
        int dimensions = 3;

        @Option(
                names = {"--neighbours", "--neighbors"},
                paramLabel = "K",
                converter = OptionConverters.Positive.class,
                description = "How many each point picks. Default: 8.")
        int neighbours = 8;

        @Override
        Graph generate() {
            return RandomGraphs.nearestNeighbours(vertices, dimensions, neighbours, seed);
        }
    }

    /** A kind whose number of edges and weights are free. */
    abstract static class WithEdges extends GenerateGraph {
        @Option(
                names = {"-m", "--edges"},
                paramLabel = "M",
                converter = OptionConverters.Count.class,
                description = "The number of edges.")
        @Nullable
        Long edges;

        @Option(
                names = "--max-weight",
                paramLabel = "W",
                converter = OptionConverters.Positive.class,
                description = "Whole weights from 1 to W. Default: unweighted.")
        int maxWeight = 1;

        final long allPairs() {
            return vertices * (vertices - 1L) / 2;
        }
    }

    @Command(
            name = "power-law",
            description = {"A social network with hubs and triangles.", "By default it has four edges for each vertex."
            },
            footer = "  npairs generate power-law --vertices 1e6 --edges 5e6 -o friends.csv")
    static final class PowerLaw extends WithEdges {
        @Override
        Graph generate() {
            return RandomGraphs.powerLaw(
                    vertices, edges != null ? edges : Math.min(4L * vertices, allPairs()), maxWeight, seed);
        }
    }

    @Command(
            name = "dense",
            description = {"Edges spread evenly over all pairs.", "By default a quarter of the pairs are edges."},
            footer = "  npairs generate dense --vertices 3000 --max-weight 100 -o dense.csv")
    static final class Dense extends WithEdges {
        @Override
        Graph generate() {
            return RandomGraphs.dense(vertices, edges != null ? edges : allPairs() / 4, maxWeight, seed);
        }
    }
}
