package org.npairs.cli.commands;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Write the tab completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(npairs completion)"})
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .println(AutoComplete.bash("npairs", spec.root().commandLine()));
    }
}
