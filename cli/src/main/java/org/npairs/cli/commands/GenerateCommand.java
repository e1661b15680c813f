package org.npairs.cli.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Write a seeded graph or list of pairs as CSV.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "%nKinds:%n",
        subcommands = {
            GenerateGraph.Road.class,
            GenerateGraph.PowerLaw.class,
            GenerateGraph.Dense.class,
            GenerateGraph.NearestNeighbours.class,
            GeneratePairs.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  npairs generate road --vertices 200000 -o roads.csv",
            "  npairs generate pairs roads.csv --count 1e6 -o pairs.csv"
        })
public final class GenerateCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
