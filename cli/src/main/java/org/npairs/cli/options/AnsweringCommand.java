package org.npairs.cli.options;

import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;

/** A command that writes a row for each pair. */
public abstract class AnsweringCommand extends Subcommand {
    @Mixin
    public OutputOption output = new OutputOption();

    @Mixin
    public SweepOption sweeping = new SweepOption();

    @ArgGroup(validate = false, heading = AnswerOptions.HEADING)
    public AnswerOptions asking = new AnswerOptions();
}
