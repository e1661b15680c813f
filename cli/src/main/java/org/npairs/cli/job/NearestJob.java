package org.npairs.cli.job;

import java.io.IOException;
import org.npairs.Nearest;
import org.npairs.algorithms.TargetSet;
import org.npairs.algorithms.TargetSetBuilder;
import org.npairs.cli.options.NearestOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.io.NearestWriter;

/** Takes sources to a set of targets, and what they find to its rows. One block is written while the next is found. */
public final class NearestJob {
    private final Subcommand command;
    private final NearestOptions finding;
    private final NearestWriter writer;
    private final Destination out;
    private long found;
    private long empty;

    public NearestJob(Subcommand command, NearestOptions finding, NearestWriter writer, Destination out) {
        this.command = command;
        this.finding = finding;
        this.writer = finding.applyTo(writer);
        this.out = out;
    }

    public void run(TargetSetBuilder builder, int[] sources) throws IOException {
        long start = System.nanoTime();
        TargetSet targets;
        try (Progress bar = command.console().building()) {
            targets =
                    finding.applyTo(builder).pool(command.pool()).progress(bar).prepareFor(sources);
        }
        try (targets;
                Progress bar = out.mayBeTerminal()
                        ? Progress.HIDDEN
                        : command.console().progress("Answering");
                WriteBehind writes = new WriteBehind(command.pool())) {
            if (finding.wantsTotals()) {
                targets.totals(sources, finding.radii(), (totals, first) -> {
                    writes.add(totals.length, () -> writer.writeTotals(totals));
                    bar.onRows(first);
                });
            } else {
                targets.nearest(sources, block -> {
                    writes.add(block.targets().length, () -> writer.write(block));
                    count(block);
                    bar.onRows(found);
                });
            }
        }
        writer.finish();
        out.commit();
        String asked = Figures.count(sources.length, "source", "sources");
        String counts = Figures.count(found, "pair", "pairs") + " for " + asked + ", " + Figures.count(empty)
                + " with nothing in reach";
        command.console().summarize("answers", finding.wantsTotals() ? "totals for " + asked : counts, start);
        command.console().summarize("guarantee", "every answer is exact");
    }

    private void count(Nearest block) {
        found += block.targets().length;
        for (int row = 0; row < block.count(); row++) {
            empty += block.starts()[row] == block.starts()[row + 1] ? 1 : 0;
        }
    }
}
