package org.npairs.cli.options;

import org.npairs.io.OutputFormat;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;

/** A command that writes a row for each pair. */
public abstract class AnsweringCommand extends Subcommand implements Subcommand.Answering {
    @Mixin
    public OutputOption output = new OutputOption();

    @Mixin
    public SweepOption sweeping = new SweepOption();

    @ArgGroup(validate = false, heading = AnswerOptions.HEADING)
    public AnswerOptions asking = new AnswerOptions();

    @ArgGroup(validate = false, heading = RowOptions.HEADING)
    public RowOptions rows = new RowOptions();

    /** Refuses options that contradict each other or the output's format. */
    protected final void checkAnswers() {
        asking.check(this);
        if (output.format() != OutputFormat.NPY) {
            return;
        }
        if (asking.paths || rows.keepColumns) {
            throw badUsage(
                    "A .npy file holds numbers only. Leave out --paths and --keep-columns, or write CSV or Parquet");
        }
        if (asking.within.isPresent() && rows.onUnknown == RowOptions.OnUnknown.blank) {
            throw badUsage(
                    "A .npy file of true and false has no empty cells. Leave out --on-unknown, or write CSV or Parquet");
        }
    }
}
