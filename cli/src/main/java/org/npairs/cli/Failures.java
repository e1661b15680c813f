package org.npairs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.npairs.IndexFileException;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.Oracles;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.FileTrouble;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. Only a fault of the program gets a stack trace. */
public final class Failures {
    private static final int FAILED = 1;

    private Failures() {}

    static int reportUsage(ParameterException mistake, Console console) {
        CommandLine command = mistake.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(mistake instanceof UnmatchedArgumentException)) {
            console.say(command.getUsageMessage().stripTrailing());
            return ExitCode.USAGE;
        }
        console.say("npairs: " + mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            List<String> guesses = unmatched.getSuggestions();
            if (!guesses.isEmpty()) {
                console.say("Did you mean " + String.join(" or ", guesses) + "?");
            }
        }
        console.say("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    static int reportGarbled(String argument, String encoding, Console console) {
        console.say("npairs: '" + argument.replace('\uFFFD', '?') + "' has characters that the locale's encoding, "
                + encoding + ", lacks. Run with LC_ALL=C.UTF-8.");
        return FAILED;
    }

    /** Returns the damage in an index that explains a failure, or else the failure. */
    static Throwable orDamage(Throwable failure, @Nullable ParseResult parsed) {
        ParseResult command = parsed == null ? null : parsed.subcommand();
        if (command == null
                || failure instanceof IOException
                || command.matchedPositionals().isEmpty()
                || !(command.matchedPositionals().get(0).<Object>getValue() instanceof Path file)) {
            return failure;
        }
        try {
            if (!Files.isRegularFile(file) || !Oracles.isIndex(file)) {
                return failure;
            }
            if (command.hasMatchedOption("--quick-check")) {
                Oracles.open(file).close();
            }
        } catch (IOException damage) {
            return damage;
        } catch (RuntimeException again) {
            failure.addSuppressed(again);
        }
        return IndexFileException.ofContradiction(file.toString(), failure)
                .map(Throwable.class::cast)
                .orElse(failure);
    }

    static int report(Throwable failure, Console console) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Destination.ClosedPipeException) {
                return ExitCode.OK;
            }
            if (cause instanceof OutOfMemoryError) {
                console.say("npairs: Java ran out of memory (" + cause.getMessage() + ") with a heap limit of "
                        + Figures.bytes(Runtime.getRuntime().maxMemory())
                        + ". Raise it, for example with JAVA_OPTS=-Xmx" + suggestedHeapGibibytes()
                        + "g, or use fewer --threads.");
                return FAILED;
            }
        }
        console.say("npairs: " + explain(failure));
        return FAILED;
    }

    private static long suggestedHeapGibibytes() {
        return 1 + (Runtime.getRuntime().maxMemory() >> 29);
    }

    private static String explain(Throwable failure) {
        if ((failure instanceof UncheckedIOException || failure instanceof CompletionException)
                && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (failure instanceof FileSystemException about) {
            return about.getFile() + ": " + FileTrouble.reason(about);
        }
        if (failure instanceof IOException
                || failure instanceof IllegalArgumentException
                || failure instanceof MemoryLimitException) {
            // A fork-join pool rethrows a worker's exception as a copy without a message.
            return failure.getMessage() == null && failure.getCause() != null
                    ? explain(failure.getCause())
                    : String.valueOf(failure.getMessage());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "internal error. Please report it with the command and these lines:\n" + trace;
    }
}
