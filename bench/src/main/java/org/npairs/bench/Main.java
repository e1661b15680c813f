package org.npairs.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.npairs.MemoryLimitException;
import org.npairs.bench.commands.AlgorithmsCommand;
import org.npairs.bench.commands.DenseCommand;
import org.npairs.bench.commands.DirectedCommand;
import org.npairs.bench.commands.HierarchyCommand;
import org.npairs.bench.commands.MemoryCommand;
import org.npairs.bench.commands.NearestCommand;
import org.npairs.bench.commands.PeersCommand;
import org.npairs.bench.commands.PlannerCommand;
import org.npairs.bench.commands.RowCommand;
import org.npairs.bench.commands.ScaleCommand;
import org.npairs.bench.commands.SwapCommand;
import org.npairs.bench.commands.ThreadsCommand;
import org.npairs.bench.measuring.WrongAnswerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/race}. Tables go to standard output as Markdown, and progress to standard error. */
@Command(
        name = "race",
        description = "Measures npairs. Run `race jmh -h` for the microbenchmarks.",
        subcommands = {
            PeersCommand.class,
            PlannerCommand.class,
            AlgorithmsCommand.class,
            DenseCommand.class,
            DirectedCommand.class,
            ThreadsCommand.class,
            ScaleCommand.class,
            MemoryCommand.class,
            HierarchyCommand.class,
            RowCommand.class,
            NearestCommand.class,
            SwapCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine()
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::explain);
    }

    private static int explain(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException
                || failure instanceof MemoryLimitException
                || failure instanceof WrongAnswerException) {
            command.getErr().println("race: " + failure.getMessage());
            return 1;
        }
        throw failure;
    }
}
