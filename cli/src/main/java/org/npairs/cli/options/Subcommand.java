package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: the console, the threads, and the checks on file names that come before any long work. */
@Command(abbreviateSynopsis = true, sortOptions = false, parameterListHeading = "%n", footerHeading = "%nExamples:%n")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public abstract class Subcommand implements Callable<Integer> {
    /** The command that all others belong to. */
    public interface Root {
        Console console();
    }

    /** A command that answers from a graph, and saves nothing of it. */
    public interface Answering {}

    private final List<Path> inputs = new ArrayList<>();
    private @Nullable ForkJoinPool pool;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = OptionConverters.Threads.class,
            description = "Threads to use. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            description = "Say only warnings and errors.")
    private boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        if (quiet) {
            console().beQuiet();
        }
        try {
            run();
            return ExitCode.OK;
        } finally {
            if (pool != null) {
                pool.shutdown();
            }
        }
    }

    public final Console console() {
        return ((Root) spec.root().userObject()).console();
    }

    public final ForkJoinPool pool() {
        if (pool == null) {
            pool = new ForkJoinPool(threads);
        }
        return pool;
    }

    /** Declares the files that the command will read, and fails if one cannot be. */
    public final void willRead(@Nullable Path... files) throws IOException {
        for (Path file : files) {
            if (file != null) {
                if (Inputs.isStandard(file) && inputs.contains(file)) {
                    throw badUsage("Only one input can be '-', standard input");
                }
                Inputs.requireReadable(file);
                inputs.add(file);
            }
        }
    }

    /** Fails unless this file may be replaced. Call it after {@link #willRead}. */
    public final void willWrite(Path file) throws IOException {
        if (Inputs.include(inputs, file)) {
            throw badUsage(file + " is an input of this command, and is left as it is. Name another output");
        }
        if (Files.isRegularFile(file) && !Files.isWritable(file)) {
            throw new IOException(file + ": The file is write-protected. Remove it, or name another output.");
        }
    }

    /** Opens a file for results, or standard output if there is none. */
    public final Destination open(@Nullable Path file) throws IOException {
        Path path = file == null || Inputs.isStandard(file) ? Destination.STANDARD_OUTPUT : file;
        if (!path.equals(Destination.STANDARD_OUTPUT)) {
            willWrite(path);
            return Destination.file(path);
        }
        if (Inputs.include(inputs, path)) {
            throw badUsage("Standard output is redirected to an input of this command. Name another output");
        }
        return Destination.standard(console());
    }

    /** Tells an index from a graph, and refuses the options that would be ignored for the one it is. */
    public final boolean isIndex(Path file) throws IOException {
        boolean isIndex = Inputs.isIndex(file);
        List<String> unfit =
                isIndex ? List.of(GraphOptions.HEADING, HierarchyOptions.HEADING) : List.of(IndexOptions.HEADING);
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (option.group() != null
                    && unfit.contains(Objects.toString(option.group().heading()))) {
                throw badUsage(option.longestName() + " does not apply, because " + Inputs.name(file) + " is "
                        + (isIndex ? "an index" : "not an index"));
            }
        }
        return isIndex;
    }

    public final ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
