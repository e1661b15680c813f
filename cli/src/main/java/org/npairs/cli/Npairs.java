package org.npairs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.npairs.Algorithm;
import org.npairs.Sweep;
import org.npairs.cli.commands.BuildCommand;
import org.npairs.cli.commands.CompletionCommand;
import org.npairs.cli.commands.DemoCommand;
import org.npairs.cli.commands.EmulatorCommand;
import org.npairs.cli.commands.EvaluateCommand;
import org.npairs.cli.commands.GenerateCommand;
import org.npairs.cli.commands.InfoCommand;
import org.npairs.cli.commands.MatrixCommand;
import org.npairs.cli.commands.NearestCommand;
import org.npairs.cli.commands.QueryCommand;
import org.npairs.cli.commands.ReweighCommand;
import org.npairs.cli.commands.SolveCommand;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.streams.Console;
import org.npairs.io.GraphFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;

/** The entry point of the command line. */
@Command(
        name = "npairs",
        mixinStandardHelpOptions = true,
        versionProvider = Npairs.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Distances for many pairs of vertices in a large graph: exact, or with a proven bound.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  npairs demo",
            "  npairs solve roads.gr.gz pairs.csv -o distances.csv",
            "  npairs build roads.gr.gz -o roads.npairs",
            "  npairs query roads.npairs pairs.csv --exact --paths",
            "  npairs evaluate roads.gr.gz -k 3,4,6 --html report.html",
            "",
            "'npairs COMMAND --help' lists a command's options.",
            "Exit status: 0 done, 1 bad input or failure, 2 bad usage."
        })
public final class Npairs implements Subcommand.Root {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            BuildCommand.class,
            ReweighCommand.class,
            QueryCommand.class,
            MatrixCommand.class,
            NearestCommand.class,
            InfoCommand.class,
            EvaluateCommand.class,
            GenerateCommand.class,
            EmulatorCommand.class,
            DemoCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private final Console console;

    private Npairs(Console console) {
        this.console = console;
    }

    @Override
    public Console console() {
        return console;
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // Picocli would load these packages at every start, to convert types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Console console = Console.ofProcess();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(Failures.report(failure, console)));
        // Java decodes arguments by the locale, and what that cannot spell is lost before this point.
        String encoding = System.getProperty("sun.jnu.encoding", UTF_8.name());
        for (String word : args) {
            if (word.indexOf('\uFFFD') >= 0 && !encoding.equals(UTF_8.name())) {
                System.exit(Failures.reportGarbled(word, encoding, console));
            }
        }
        System.exit(run(console, args));
    }

    static int run(Console console, String... args) {
        CommandLine line = new CommandLine(new Npairs(console));
        for (Class<?> command : commandsFor(args)) {
            line.addSubcommand(command);
        }
        line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(26)
                .registerConverter(GraphFormat.class, OptionConverters::format)
                .registerConverter(Algorithm.class, text -> OptionConverters.oneOf(List.of(Algorithm.values()), text))
                .registerConverter(Sweep.class, text -> OptionConverters.oneOf(List.of(Sweep.values()), text))
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true))
                .setParameterExceptionHandler((mistake, all) -> Failures.reportUsage(mistake, console))
                .setExecutionExceptionHandler(
                        (failure, command, parsed) -> Failures.report(Failures.orDamage(failure, parsed), console));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | InternalError failure) {
            return Failures.report(failure, console);
        }
    }

    /** Picocli inspects every option of every command it is given, which a run of one command need not wait for. */
    private static List<Class<?>> commandsFor(String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0
                    && Subcommand.class.isAssignableFrom(command)
                    && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Npairs.class.getPackage().getImplementationVersion();
            return new String[] {"npairs " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
