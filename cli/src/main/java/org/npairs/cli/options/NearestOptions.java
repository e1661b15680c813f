package org.npairs.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.TargetSetBuilder;
import org.npairs.cli.report.Figures;
import org.npairs.io.NearestWriter;
import org.npairs.io.OutputFormat;
import org.npairs.io.PairReader;
import picocli.CommandLine.Option;

/** Which targets each source is to find, and what is written of them. */
public final class NearestOptions {
    public static final String HEADING = "%nFinding:%n";

    @Option(
            names = "--count",
            paramLabel = "K",
            converter = OptionConverters.Positive.class,
            description = "The K nearest targets; of two as near, the earlier in the list.")
    public Optional<Integer> count = Optional.empty();

    @Option(
            names = "--radius",
            paramLabel = "R",
            split = ",",
            converter = OptionConverters.Distance.class,
            description = "Only targets at R or less. --total takes several.")
    private List<Double> radii = new ArrayList<>();

    @Option(names = "--reverse", description = "Measure from the target to the source.")
    public boolean reverse;

    @Option(names = "--keep-empty", description = "Give a source with nothing in reach a blank row.")
    private boolean keepEmpty;

    @Option(
            names = "--total",
            arity = "0..1",
            fallbackValue = "",
            paramLabel = "COLUMN",
            description = "Write one row for a source: the number of targets in reach, or the sum of their COLUMN.")
    private @Nullable String total;

    @Option(names = "--raw", description = "Do not guard names that look like spreadsheet formulas.")
    private boolean raw;

    public void check(Subcommand command, OutputOption output, boolean listsTargets) {
        if (count.isEmpty() && radii.isEmpty() && total == null) {
            throw command.badUsage("Give --count K, --radius R or both. For every distance, use 'matrix'");
        }
        if (radii.size() > 1 && total == null) {
            throw command.badUsage("Only --total takes several radii. Give one, with a point for any decimals");
        }
        if (radii.stream().distinct().count() < radii.size()) {
            throw command.badUsage("A radius is given twice");
        }
        if (valueColumn().isPresent() && !listsTargets) {
            throw command.badUsage("--total " + total + " adds up a column of the targets, but they have no file."
                    + " Name one; to count them, put --total last");
        }
        if (output.format() == OutputFormat.NPY) {
            throw command.badUsage("A .npy file holds numbers only, and no ids. Write CSV or Parquet");
        }
    }

    public boolean wantsTotals() {
        return total != null;
    }

    public Optional<String> valueColumn() {
        return Optional.ofNullable(total).filter(column -> !column.isEmpty());
    }

    /** Returns the radii as given, or one without a limit. */
    public double[] radii() {
        return radii.isEmpty()
                ? new double[] {Double.POSITIVE_INFINITY}
                : radii.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Targets that share a vertex are told apart by their columns alone, so those are always kept. */
    public PairReader ofTargets(PairReader reader) {
        valueColumn().ifPresent(reader::valueColumn);
        return wantsTotals() ? reader : reader.keepColumns();
    }

    public TargetSetBuilder applyTo(TargetSetBuilder builder) {
        count.ifPresent(builder::count);
        radii.stream().max(Double::compare).ifPresent(builder::radius);
        return reverse ? builder.reverse() : builder;
    }

    public NearestWriter applyTo(NearestWriter writer) {
        if (wantsTotals()) {
            String name = valueColumn().orElse("count");
            writer.asTotals(
                    radii.isEmpty()
                            ? List.of(name)
                            : radii.stream()
                                    .map(radius -> name + "_within_" + Figures.plain(radius))
                                    .toList());
        }
        if (keepEmpty) {
            writer.keepEmpty();
        }
        return raw ? writer.raw() : writer;
    }
}
